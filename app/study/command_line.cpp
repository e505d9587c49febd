#include "app/study/command_line.h"

#include "app/panels/controls.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QToolButton>

namespace stepbound::app {

CommandLine::CommandLine(QWidget* parent) : QWidget(parent), m_label(plainLabel("command", Role::Muted)) {
    m_label->setToolTip(plainToolTip(tr("This command does the same in a terminal.")));
    QToolButton* copy = iconButton(QStringLiteral("copy"), tr("Copy the command"), this);
    copy->setObjectName(QStringLiteral("copyCommand"));
    connect(copy, &QToolButton::clicked, this, [this] { QGuiApplication::clipboard()->setText(m_command); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(copy);
    row->addWidget(m_label, 1);
}

void CommandLine::setCommand(const QString& command) {
    m_command = command;
    // The word joiner keeps a line from breaking inside an option.
    m_label->setText(QString(command).replace(u'-', QStringLiteral("-\u2060")));
}

} // namespace stepbound::app
