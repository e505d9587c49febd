#pragma once

#include "app/study/settings.h"

#include <QDialog>

namespace stepbound::app {

class CommandLine;
class SettingsForm;

/// Asks for the shape of a random task set.
class GeneratorDialog : public QDialog {
    Q_OBJECT

public:
    explicit GeneratorDialog(QWidget* parent);

    [[nodiscard]] TaskSet generated() const;
    /// Only once every field is good.
    void accept() override;

private:
    void showCommand();

    SettingsForm* m_form;
    CommandLine* m_command;
};

} // namespace stepbound::app
