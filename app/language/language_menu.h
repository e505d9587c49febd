#pragma once

#include "app/language/language.h"

#include <QMenu>

namespace stepbound::app {

class LanguageMenu : public QMenu {
    Q_OBJECT

public:
    explicit LanguageMenu(QWidget* parent);

    /// Ticks an entry. Nothing stands for the system's language.
    void setCurrent(const std::optional<Language>& language);

signals:
    void chosen(const std::optional<stepbound::app::Language>& language);

private:
    void offer(const QString& text, const std::optional<Language>& language);

    QActionGroup* m_choices;
};

} // namespace stepbound::app
