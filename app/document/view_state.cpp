#include "app/document/view_state.h"

#include "core/analysis/analyse.h"

namespace stepbound::app {
namespace {

bool ownCaseWasEdited(const TaskSet& before, const TaskSet& after) {
    const auto untouched = [](const Task& old, const Task& now) {
        return old.name != now.name || old.frames.size() != now.frames.size() ||
               std::tie(old.scenarios, old.activeScenario, old.offset, old.delays) ==
                   std::tie(now.scenarios, now.activeScenario, now.offset, now.delays);
    };
    return before.tasks.size() == after.tasks.size() && !std::ranges::equal(before.tasks, after.tasks, untouched);
}

} // namespace

ViewState::ViewState(Document& document) : m_document(document), m_set(document.set()) {
    connect(&document, &Document::wasReset, this, &ViewState::startAfresh);
    connect(&document, &Document::setChanged, this, &ViewState::followSet);
    connect(&document, &Document::selectionChanged, this, &ViewState::followSelection);
    followSelection();
}

void ViewState::setCursor(std::optional<Decimal> instant) {
    if (std::exchange(m_cursor, instant) != instant) {
        emit cursorChanged();
    }
}

void ViewState::setTimeWindow(std::optional<TimeWindow> window) {
    if (std::exchange(m_timeWindow, window) != window) {
        emit timeWindowChanged();
    }
}

void ViewState::setAnswersHidden(bool hidden) {
    if (std::exchange(m_answersHidden, hidden) != hidden) {
        m_document.setResultsSteerSelection(!hidden);
        emit answersHiddenChanged();
    }
}

void ViewState::setShowsBacklog(bool shown) {
    if (std::exchange(m_showsBacklog, shown) != shown) {
        emit showsBacklogChanged();
    }
}

void ViewState::setEmphasis(std::shared_ptr<const Emphasis> emphasis) {
    m_emphasis = std::move(emphasis);
    emit emphasisChanged();
}

Case ViewState::shownCase() const {
    const Traits& traits = m_document.traits();
    const auto results = m_document.bestAnalysis();
    // With offsets, the first miss of a periodic schedule may lie far out.
    const bool missesLate = traits.plain() && traits.exactArrivals && traits.offsets && !m_answersHidden && results &&
                            results->verdict == Verdict::Unschedulable;
    const bool isOwn = (traits.ownCase || traits.plain()) && !missesLate;
    return m_picked ? Case::Picked : m_chosenCase.value_or(isOwn ? Case::Own : Case::Worst);
}

void ViewState::showCase(Case shown) {
    m_picked.reset();
    m_chosenCase = shown == Case::Own ? Case::Own : Case::Worst;
    emit caseChosen();
}

void ViewState::showWorstCase(FrameRef frame) {
    m_document.selectFrame(frame);
    const auto results = m_document.bestAnalysis();
    if (results && !results->frame(frame).witness && !results->frame(frame).overloaded) {
        m_document.searchLonger();
    }
    setTimeWindow({});
    showCase(Case::Worst);
    requestPanel(PanelId::Schedule);
}

void ViewState::showPicked(FrameRef frame, const Witness& witness) {
    m_document.selectFrame(frame);
    m_picked = std::make_shared<const Witness>(witness);
    emit caseChosen();
    requestPanel(PanelId::Schedule);
}

void ViewState::keepShownCase(const QString& gesture) {
    const std::optional<FrameRef> frame = m_document.focusFrame();
    if (!frame || shownCase() == Case::Own) {
        return;
    }
    const auto results = m_document.bestAnalysis();
    const FrameResult result = m_picked || !results ? FrameResult{.witness = m_picked} : results->frame(*frame);
    try {
        const WorstCase shown = worstCaseOf(*m_document.timed(), *frame, result);
        m_document.edit(tr("Keep the case"), [&](TaskSet& set) { set = withReleasesOf(std::move(set), shown); },
                        {.gesture = gesture});
        showCase(Case::Own);
        if (!shown.options.executions.empty()) {
            m_document.announce(tr("A set cannot say that a job ends early, so the jobs now take their full WCETs."));
        } else if (!shown.options.alternatives.empty()) {
            m_document.announce(tr("A set cannot say which alternative a job takes, so the blocking may now differ."));
        }
    } catch (const TimeOverflow&) {
        m_document.announce(tr("The times of this case are too large to keep."));
    }
}

void ViewState::startAfresh() {
    m_chosenCase.reset();
    m_selectedTask.reset();
    setCursor({});
}

// The document's other listeners hear of these changes next, so they need no signal of ours.
void ViewState::followSet() {
    dropPicked();
    if (ownCaseWasEdited(*std::exchange(m_set, m_document.set()), *m_document.set())) {
        m_chosenCase.reset();
    }
}

void ViewState::followSelection() {
    dropPicked();
    const std::optional<Selection> selection = m_document.selection();
    const auto task = selection ? std::optional(m_document.keyOf(selection->task)) : std::nullopt;
    if (std::exchange(m_selectedTask, task) != task) {
        setTimeWindow({});
        emit subjectChanged();
    }
}

void ViewState::dropPicked() {
    if (std::exchange(m_picked, nullptr)) {
        m_chosenCase = Case::Worst;
    }
}

} // namespace stepbound::app
