#include "app/study/generator_dialog.h"

#include "app/study/command_line.h"
#include "app/study/settings_form.h"
#include "app/theme/widgets.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

/// Short enough to read, and long enough for whole WCETs to meet the utilisation closely.
StudySettings readableSets() {
    return {.generator = {.tasks = 4, .frames = 3, .shortestBase = 100, .longestBase = 1000}};
}

} // namespace

GeneratorDialog::GeneratorDialog(QWidget* parent)
    : QDialog(parent),
      m_form(new SettingsForm({Option::Tasks, Option::Frames, Option::Order, Option::Utilisation,
                               Option::ShortestPeriod, Option::LongestPeriod, Option::DeadlineRatio, Option::Seed},
                              4, readableSets())),
      m_command(new CommandLine) {
    setWindowTitle(tr("Generate a task set"));
    QLabel* intro = plainLabel("generatorIntro");
    intro->setText(tr("The utilisation is shared out at random among the tasks, and shorter deadlines get higher "
                      "priorities. Another seed gives another set."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("&Generate"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &GeneratorDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &GeneratorDialog::reject);
    connect(m_form, &SettingsForm::changed, this, &GeneratorDialog::showCommand);

    auto* column = new QVBoxLayout(this);
    column->setSpacing(12);
    column->addWidget(intro);
    column->addWidget(m_form);
    column->addStretch();
    column->addWidget(m_command);
    column->addWidget(buttons);
    showCommand();
    const int wide = 38 * fontMetrics().height();
    // With a line to spare for an error.
    resize(wide, heightForWidth(wide) + fontMetrics().height());
}

TaskSet GeneratorDialog::generated() const {
    return labelledSet(m_form->settings().generator);
}

void GeneratorDialog::accept() {
    if (m_form->commit()) {
        QDialog::accept();
    }
}

void GeneratorDialog::showCommand() {
    m_command->setCommand(generateCommand(m_form->settings().generator));
}

} // namespace stepbound::app
