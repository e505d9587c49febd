#include "app/study/command_line.h"

#include "app/panels/controls.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QToolButton>

namespace stepbound::app {

CommandLine::CommandLine(QWidget* parent) : QWidget(parent), m_command(plainLabel("command", Role::Muted)) {
    m_command->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_command->setToolTip(plainToolTip(tr("This command does the same in a terminal.")));
    QToolButton* copy = iconButton(QStringLiteral("copy"), tr("Copy the command"), this);
    copy->setObjectName(QStringLiteral("copyCommand"));
    connect(copy, &QToolButton::clicked, this, [this] { QGuiApplication::clipboard()->setText(m_command->text()); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(copy);
    row->addWidget(m_command, 1);
}

void CommandLine::setCommand(const QString& command) {
    m_command->setText(command);
}

} // namespace stepbound::app
