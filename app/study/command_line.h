#pragma once

#include <QWidget>

class QLabel;

namespace stepbound::app {

/// Shows the command that does what the window did, with a button that copies it.
class CommandLine : public QWidget {
    Q_OBJECT

public:
    explicit CommandLine(QWidget* parent = nullptr);

    void setCommand(const QString& command);

private:
    QString m_command;
    QLabel* m_label;
};

} // namespace stepbound::app
