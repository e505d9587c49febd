#include "app/document/document.h"

#include "app/document/analyser.h"

#include <QUndoStack>

namespace stepbound::app {
namespace {

FrameIndex worstFrame(const Analysis* analysis, TaskIndex task) {
    if (analysis == nullptr) {
        return 0;
    }
    const auto& frames = analysis->tasks[task].frames;
    return static_cast<FrameIndex>(std::ranges::max_element(frames, {}, &FrameResult::verdict) - frames.begin());
}

void load(const Scenario& scenario, Task& task, TaskMark& mark) {
    const auto equal = std::ranges::find(task.scenarios, scenario);
    if (equal != task.scenarios.end()) {
        task.activeScenario = static_cast<std::size_t>(equal - task.scenarios.begin());
        return;
    }
    if (!mark.loadedScenario) {
        mark.loadedScenario = task.scenarios.size();
        task.scenarios.emplace_back();
    }
    task.activeScenario = *mark.loadedScenario;
    task.scenarios[task.activeScenario] = scenario;
}

} // namespace

/// Every edit is one of these. It is made after the fact, so its first redo() does nothing.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, UndoStep step, QString gesture = {})
        : QUndoCommand(step.text), m_document(document), m_patch(std::move(step.patch)),
          m_before(std::move(step.before)), m_after(std::move(step.after)), m_gesture(std::move(gesture)),
          m_gestureNumber(document.m_gestureNumber) {}

    [[nodiscard]] UndoStep step() const { return {text(), m_patch, m_before, m_after}; }

    [[nodiscard]] int id() const override { return m_gesture.isEmpty() ? -1 : 0; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = static_cast<const Command&>(*other);
        if (next.m_gesture != m_gesture || next.m_gestureNumber != m_gestureNumber) {
            return false;
        }
        TaskSet start = *m_document.m_set;
        next.m_patch.revert(start);
        m_patch.revert(start);
        m_patch = Patch(start, *m_document.m_set);
        m_after = next.m_after;
        setText(next.text());
        setObsolete(m_patch.empty());
        return true;
    }

    void undo() override {
        if (!m_document.m_unshelving) {
            TaskSet set = *m_document.m_set;
            m_patch.revert(set);
            restore(std::move(set), m_before);
        }
    }

    void redo() override {
        if (!std::exchange(m_fresh, false)) {
            TaskSet set = *m_document.m_set;
            m_patch.apply(set);
            restore(std::move(set), m_after);
        }
    }

private:
    void restore(TaskSet set, const Context& context) {
        m_document.endGesture();
        TimedSet timedSet = stepbound::timed(set);
        m_document.notify(m_document.install(std::move(set), std::move(timedSet), context));
    }

    Document& m_document;
    Patch m_patch;
    Context m_before;
    Context m_after;
    QString m_gesture;
    std::size_t m_gestureNumber;
    bool m_fresh = true;
};

struct Document::Shelved {
    std::shared_ptr<const TaskSet> set;
    Context context;
    std::vector<UndoStep> history;
    int stepsDone = 0;
    /// After how many steps the set was saved; -1 if after none of them.
    int savedAt = 0;
};

Document::Document(TaskSet set, QObject* parent)
    : QObject(parent), m_undoStack(std::make_unique<QUndoStack>()), m_analyser(std::make_unique<Analyser>()) {
    connect(m_analyser.get(), &Analyser::changed, this, &Document::takeResults);
    connect(m_analyser.get(), &Analyser::failed, this,
            [this](const QString& cause) { announce(tr("The analysis could not finish: %1").arg(cause)); });
    reset(std::move(set));
}

Document::~Document() {
    // The stack signals as it empties itself.
    m_undoStack->disconnect();
}

std::shared_ptr<const Analysis> Document::analysis() const {
    return m_analyser->test();
}

std::shared_ptr<const SearchProgress> Document::search() const {
    return m_analyser->search();
}

std::shared_ptr<const Analysis> Document::bestAnalysis() const {
    const auto progress = search();
    return progress ? std::shared_ptr<const Analysis>(progress, &progress->analysis) : analysis();
}

bool Document::searching() const {
    return m_analyser->searching();
}

void Document::stopSearch() {
    m_analyser->stopSearch();
}

void Document::searchLonger() {
    m_analyser->searchLonger();
}

void Document::reset(TaskSet set, std::vector<io::Unused> unused) {
    TimedSet timedSet = stepbound::timed(set);
    // The lowest task is the one that all others act on.
    Context fresh{carryMarks({}, {}, set), Selection{set.tasks.size() - 1, 0},
                  std::make_shared<const std::vector<io::Unused>>(std::move(unused))};
    install(std::move(set), std::move(timedSet), std::move(fresh));
    m_undoStack->clear();
    emit wasReset();
    notify({.results = true, .selection = true});
    selectMissOnceKnown();
}

std::shared_ptr<const Document::Shelved> Document::shelve() const {
    Shelved shelved{m_set, context(), {}, m_undoStack->index(), m_undoStack->cleanIndex()};
    for (int index = 0; index < m_undoStack->count(); ++index) {
        shelved.history.push_back(static_cast<const Command*>(m_undoStack->command(index))->step());
    }
    return std::make_shared<const Shelved>(std::move(shelved));
}

void Document::unshelve(const Shelved& shelved) {
    reset(*shelved.set);
    const Effects effects = install(*m_set, *m_timed, shelved.context);
    if (shelved.savedAt != 0) {
        m_undoStack->resetClean();
    }
    for (const UndoStep& step : shelved.history) {
        m_undoStack->push(new Command(*this, step));
        if (m_undoStack->index() == shelved.savedAt) {
            m_undoStack->setClean();
        }
    }
    m_unshelving = true;
    m_undoStack->setIndex(shelved.stepsDone);
    m_unshelving = false;
    notify(effects);
}

std::optional<Problem> Document::edit(const QString& text, const Change& change, const EditOptions& options) {
    TaskSet set = *m_set;
    change(set);
    std::vector<TaskMark> marks = carryMarks(*m_set, m_marks, set);
    return commit(text, std::move(set), std::move(marks), options);
}

std::optional<Problem> Document::commit(const QString& text, TaskSet set, std::vector<TaskMark> marks,
                                        const EditOptions& options) {
    Patch patch(*m_set, set);
    const bool changesUnused = options.unused && *options.unused != *m_unused;
    if (patch.empty() && !changesUnused) {
        return std::nullopt;
    }
    TimedSet timedSet;
    try {
        timedSet = stepbound::timed(set);
    } catch (const InvalidTaskSet& invalid) {
        return invalid.problem;
    }
    Context before = context();
    const auto selection = options.select ? options.select : carriedSelection(marks);
    const auto unused = changesUnused ? std::make_shared<const std::vector<io::Unused>>(*options.unused) : m_unused;
    const Effects effects = install(std::move(set), std::move(timedSet), {std::move(marks), selection, unused});
    m_undoStack->push(new Command(*this, {text, std::move(patch), std::move(before), context()}, options.gesture));
    notify(effects);
    return std::nullopt;
}

bool Document::moreTimeMayHelp() const {
    const auto progress = search();
    return analysis() &&
           (!progress || (progress->closed < progress->frames && (searching() || progress->analysis.outOfTime)));
}

Document::Effects Document::install(TaskSet set, TimedSet timedSet, Context context) {
    const bool stale = !m_timed || !sameAnalysis(*m_timed, timedSet);
    m_set = std::make_shared<const TaskSet>(std::move(set));
    m_timed = std::make_shared<const TimedSet>(std::move(timedSet));
    m_traits = Traits::of(*m_set);
    m_awaitsMiss = false;
    m_marks = std::move(context.marks);
    m_hues.resize(m_marks.size());
    std::ranges::transform(m_marks, m_hues.begin(), &TaskMark::hue);
    m_unused = std::move(context.unused);
    if (stale) {
        m_analyser->setFocus(std::nullopt);
        m_analyser->analyse(m_timed);
    } else {
        m_analyser->followOwnSchedule(m_timed);
    }
    return {.results = stale, .selection = placeSelection(context.selection)};
}

void Document::notify(Effects effects) {
    emit setChanged();
    if (effects.results) {
        emit resultsChanged();
    }
    if (effects.selection) {
        emit selectionChanged();
    }
}

std::optional<Selection> Document::carriedSelection(const std::vector<TaskMark>& marks) const {
    if (!m_selection) {
        return Selection{};
    }
    const auto kept = std::ranges::find(marks, keyOf(m_selection->task), &TaskMark::key);
    if (kept == marks.end()) {
        return Selection{m_selection->task};
    }
    return Selection{static_cast<TaskIndex>(kept - marks.begin()), m_selection->frame};
}

bool Document::placeSelection(std::optional<Selection> selection) {
    const auto before = std::pair(m_selection, focusFrame());
    if (m_set->tasks.empty()) {
        m_selection.reset();
    } else {
        Selection next = selection.value_or(Selection{});
        next.task = std::min(next.task, m_set->tasks.size() - 1);
        const FrameIndex last = m_set->tasks[next.task].frames.size() - 1;
        if (next.frame) {
            m_focusFrame = *(next.frame = std::min(*next.frame, last));
        } else {
            m_focusFrame = next == m_selection ? std::min(m_focusFrame, last)
                                               : worstFrame(m_resultsSteer ? analysis().get() : nullptr, next.task);
        }
        m_selection = next;
    }
    m_analyser->setFocus(focusFrame());
    return before != std::pair(m_selection, focusFrame());
}

std::optional<FrameRef> Document::focusFrame() const {
    return m_selection ? std::optional(FrameRef{m_selection->task, m_focusFrame}) : std::nullopt;
}

void Document::selectMissOnceKnown() {
    m_awaitsMiss = true;
    if (const auto results = bestAnalysis(); m_resultsSteer && results && results->verdict == Verdict::Unschedulable) {
        selectFrame(*results->frameAtFault());
    }
}

void Document::takeResults() {
    emit resultsChanged();
    if (m_awaitsMiss) {
        selectMissOnceKnown();
    }
}

void Document::select(Selection selection) {
    m_awaitsMiss = false;
    if (placeSelection(selection)) {
        emit selectionChanged();
    }
}

void Document::loadScenarios(const QString& text, const std::map<TaskIndex, Scenario>& scenarios) {
    TaskSet set = *m_set;
    std::vector<TaskMark> marks = m_marks;
    for (const auto& [task, scenario] : scenarios) {
        load(scenario, set.tasks.at(task), marks.at(task));
    }
    commit(text, std::move(set), std::move(marks), {});
}

} // namespace stepbound::app
