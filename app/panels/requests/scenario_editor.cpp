#include "app/panels/requests/scenario_editor.h"

#include "app/document/document.h"
#include "app/panels/controls.h"
#include "app/panels/requests/chip_row.h"
#include "app/theme/style.h"
#include "app/theme/text.h"
#include "core/request/scenarios.h"

#include <QComboBox>
#include <QGridLayout>
#include <QMenu>
#include <QRandomGenerator>
#include <QToolButton>

namespace stepbound::app {

ScenarioEditor::ScenarioEditor(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_chooser(chooser(tr("The scenario that is edited, and that the schedule runs"), this)),
      m_jobs(new ChipRow(ChipRow::Kind::Sequence, this)), m_repeat(iconButton("repeat", tr("Repeat the jobs"), this)),
      m_offers(new ChipRow(ChipRow::Kind::Offers, this)),
      m_random(iconButton("random", tr("Draw this scenario at random"), this)),
      m_add(iconButton("add", tr("New scenario"), this)),
      m_delete(iconButton("delete", tr("Delete this scenario"), this)), m_next(new QLabel(tr("Next job"), this)) {
    m_chooser->setObjectName("scenarioChooser");
    m_jobs->setObjectName("scenarioJobs");
    m_offers->setObjectName("scenarioOffers");
    m_repeat->setObjectName("repeatScenario");
    m_random->setObjectName("randomScenario");
    m_add->setObjectName("addScenario");
    m_delete->setObjectName("deleteScenario");
    m_jobs->setAccessibleName(tr("Jobs of the scenario"));
    m_jobs->setContextMenuPolicy(Qt::CustomContextMenu);
    m_offers->setAccessibleName(tr("Frames that may come next"));
    m_repeat->setMenu(new QMenu(m_repeat));
    m_repeat->setPopupMode(QToolButton::InstantPopup);
    m_next->setIndent(9);
    setRole(m_next, Role::Muted);
    auto* offers = new QHBoxLayout;
    offers->addWidget(m_next);
    offers->addWidget(m_offers, 1);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setVerticalSpacing(1);
    layout->setHorizontalSpacing(4);
    layout->addWidget(m_chooser, 0, 0);
    layout->addWidget(m_jobs, 0, 1, 1, 3);
    layout->addWidget(m_repeat, 0, 4);
    layout->addLayout(offers, 1, 0, 1, 2);
    layout->addWidget(m_random, 1, 2);
    layout->addWidget(m_add, 1, 3);
    layout->addWidget(m_delete, 1, 4);
    layout->setColumnStretch(1, 1);

    connect(m_chooser, &QComboBox::activated, this, &ScenarioEditor::activate);
    connect(m_jobs, &ChipRow::moveWanted, this, &ScenarioEditor::moveJob);
    connect(m_jobs, &ChipRow::removalWanted, this, &ScenarioEditor::removeJob);
    connect(m_jobs, &ChipRow::customContextMenuRequested, this, &ScenarioEditor::openJobMenu);
    connect(m_offers, &ChipRow::picked, this, &ScenarioEditor::appendOffer);
    connect(m_repeat->menu(), &QMenu::aboutToShow, this, [this] { fillRepeatMenu(*m_repeat->menu()); });
    connect(m_random, &QToolButton::clicked, this, &ScenarioEditor::randomise);
    connect(m_add, &QToolButton::clicked, this, &ScenarioEditor::addScenario);
    connect(m_delete, &QToolButton::clicked, this, &ScenarioEditor::deleteScenario);
}

void ScenarioEditor::resizeEvent(QResizeEvent* /*event*/) {
    m_next->setVisible(width() > 22 * fontMetrics().height());
}

void ScenarioEditor::showTask(const Scene& scene, TaskIndex task, const Look& look) {
    m_timed = scene.timed;
    m_task = task;
    const Task& shown = scene.set->tasks.at(task);
    m_scenario = shown.activeScenario < shown.scenarios.size() ? shown.scenarios[shown.activeScenario] : Scenario();
    QStringList names;
    for (std::size_t index = 0; index < std::max<std::size_t>(shown.scenarios.size(), 1); ++index) {
        names.append(tr("Scenario %1").arg(index + 1));
    }
    setChoices(*m_chooser, names, shown.activeScenario);
    m_delete->setEnabled(!shown.scenarios.empty());
    m_repeat->setEnabled(!m_scenario.frames.empty());
    showJobs(scene, look);
    showOffers(scene, look);
}

void ScenarioEditor::showJobs(const Scene& scene, const Look& look) {
    const Scenario legal = timedTask().legalPart(m_scenario);
    std::vector<Chip> kinds;
    kinds.reserve(timedTask().frames.size());
    for (FrameIndex frame = 0; frame < timedTask().frames.size(); ++frame) {
        kinds.push_back({.text = scene.frameLabel({m_task, frame}), .colour = look.frame(scene.hues[m_task], frame)});
    }
    const QString once = tr("Drag to move this job (Shift+Left or Right). Click its cross to remove it (Del).");
    const QString repeated = tr("The underlined jobs repeat for ever.") + u'\n' + once;
    const QString forbidden = tr("The task's frame order does not allow this job here.");
    std::vector<Chip> chips;
    for (const FrameIndex frame : m_scenario.frames) {
        Chip chip = kinds.at(frame);
        chip.forbidden = chips.size() >= legal.frames.size();
        chip.repeats = legal.repeatFrom && chips.size() >= *legal.repeatFrom;
        chip.toolTip = chip.forbidden ? forbidden : chip.repeats ? repeated : once;
        chips.push_back(std::move(chip));
    }
    m_jobs->setChips(std::move(chips), tr("Click frames below to build it."));
}

void ScenarioEditor::showOffers(const Scene& scene, const Look& look) {
    const Scenario legal = timedTask().legalPart(m_scenario);
    m_offered = timedTask().successors(legal.frames.empty() ? std::nullopt : std::optional(legal.frames.back()));
    std::vector<Chip> chips;
    for (const FrameIndex frame : m_offered) {
        const TimedFrame& numbers = timedTask().frames[frame];
        const QString name = scene.frameLabel({m_task, frame});
        chips.push_back({QStringLiteral("+ ") + name,
                         tr("Add a job of %1: WCET %2, separation %3")
                             .arg(plain(scene.set->frame({m_task, frame}).name), scene.quantity(numbers.wcet),
                                  scene.quantity(numbers.separation)),
                         look.frame(scene.hues[m_task], frame)});
    }
    m_offers->setChips(std::move(chips), tr("A dead end: no frame may follow."));
}

void ScenarioEditor::fillRepeatMenu(QMenu& menu) {
    menu.clear();
    const auto offer = [&](const QString& text, std::optional<std::size_t> from) {
        const Scenario wanted{m_scenario.frames, from};
        QAction* action = menu.addAction(text, this, [this, from] { repeatFrom(from); });
        action->setCheckable(true);
        action->setChecked(m_scenario.repeatFrom == from);
        action->setEnabled(!from || timedTask().legalPart(wanted) == wanted);
    };
    const std::size_t last = m_scenario.frames.size() - 1;
    offer(tr("Repeat &all jobs"), 0);
    if (const std::optional<std::size_t> job = m_jobs->currentChip(); job && *job > 0 && *job < last) {
        offer(tr("Repeat &from job %1").arg(*job + 1), job);
    }
    if (last > 0) {
        offer(tr("Repeat the &last job"), last);
    }
    offer(tr("&Stop after the last job"), std::nullopt);
}

void ScenarioEditor::openJobMenu(QPoint place) {
    const std::optional<std::size_t> job = m_jobs->currentChip();
    if (!job) {
        return;
    }
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillRepeatMenu(*menu);
    menu->addSeparator();
    menu->addAction(tr("&Remove job %1").arg(*job + 1), this, [this, job] { removeJob(*job); });
    menu->popup(m_jobs->mapToGlobal(place));
}

void ScenarioEditor::activate(int scenario) {
    editTask(tr("Choose scenario"),
             [scenario](Task& task) { task.activeScenario = static_cast<std::size_t>(scenario); });
}

void ScenarioEditor::addScenario() {
    editTask(tr("New scenario"), [](Task& task) {
        task.activeScenario = task.scenarios.size();
        task.scenarios.emplace_back();
    });
}

void ScenarioEditor::deleteScenario() {
    editTask(tr("Delete scenario"), [](Task& task) {
        if (task.activeScenario < task.scenarios.size()) {
            task.scenarios.erase(task.scenarios.begin() + static_cast<std::ptrdiff_t>(task.activeScenario));
        }
        task.activeScenario = std::max<std::size_t>(std::min(task.activeScenario, task.scenarios.size()), 1) - 1;
    });
}

void ScenarioEditor::randomise() {
    constexpr std::size_t jobs = 8;
    store(tr("Random scenario"), randomScenario(timedTask(), jobs, QRandomGenerator::global()->generate64()));
}

void ScenarioEditor::appendOffer(std::size_t offer) {
    Scenario scenario = timedTask().legalPart(m_scenario);
    scenario.frames.push_back(m_offered.at(offer));
    store(tr("Add job"), timedTask().legalPart(scenario));
    m_jobs->setCurrentChip(scenario.frames.size() - 1);
}

void ScenarioEditor::moveJob(std::size_t from, std::size_t to) {
    Scenario scenario = m_scenario;
    const FrameIndex frame = scenario.frames.at(from);
    scenario.frames.erase(scenario.frames.begin() + static_cast<std::ptrdiff_t>(from));
    scenario.frames.insert(scenario.frames.begin() + static_cast<std::ptrdiff_t>(to), frame);
    const Scenario legal = timedTask().legalPart(scenario);
    if (legal.frames != scenario.frames) {
        m_document.announce(tr("The task's frame order does not allow that move."));
        return;
    }
    store(tr("Move job"), legal);
    m_jobs->setCurrentChip(to);
}

void ScenarioEditor::removeJob(std::size_t job) {
    Scenario scenario = m_scenario;
    if (job >= scenario.frames.size()) {
        return;
    }
    scenario.frames.erase(scenario.frames.begin() + static_cast<std::ptrdiff_t>(job));
    if (scenario.repeatFrom > job) {
        --*scenario.repeatFrom;
    }
    if (scenario.repeatFrom >= scenario.frames.size()) {
        scenario.repeatFrom.reset();
    }
    store(tr("Remove job"), scenario);
}

void ScenarioEditor::repeatFrom(std::optional<std::size_t> job) {
    store(tr("Repeat jobs"), {m_scenario.frames, job});
}

void ScenarioEditor::editTask(const QString& text, const std::function<void(Task&)>& change) {
    // What is shown may lag one event behind the document, and its numbers then mean nothing.
    if (m_timed == m_document.timed()) {
        m_document.edit(text, [&](TaskSet& set) { change(set.tasks.at(m_task)); });
        emit edited();
    }
}

void ScenarioEditor::store(const QString& text, const Scenario& scenario) {
    editTask(text, [&](Task& task) {
        if (task.activeScenario >= task.scenarios.size()) {
            task.activeScenario = task.scenarios.size();
            task.scenarios.emplace_back();
        }
        task.scenarios[task.activeScenario] = scenario;
    });
}

} // namespace stepbound::app
