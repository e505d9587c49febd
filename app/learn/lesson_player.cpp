#include "app/learn/lesson_player.h"

#include "app/area/panel_area.h"
#include "app/editor/field_edit.h"
#include "app/files/document_file.h"
#include "app/learn/lesson_reader.h"
#include "app/learn/lesson_view.h"
#include "app/panels/response/response_panel.h"

namespace stepbound::app {

LessonPlayer::LessonPlayer(ViewState& state, DocumentFile& file, PanelArea& panels, QObject* parent)
    : QObject(parent), m_state(state), m_document(state.document()), m_file(file), m_panels(panels) {
    connect(&m_document, &Document::setChanged, this, &LessonPlayer::followSet);
    connect(&state, &ViewState::answersHiddenChanged, this, &LessonPlayer::followAnswers);
    connect(&file, &DocumentFile::takenBack, this, &LessonPlayer::finish);
}

void LessonPlayer::start(Lesson lesson, std::size_t step) {
    if (!playing()) {
        m_restoreViews = [this, view = m_panels.view(), hidden = m_state.answersHidden(), window = m_state.timeWindow(),
                          shown = m_state.shownCase()] {
            m_state.setAnswersHidden(hidden);
            m_state.setEmphasis({});
            m_state.showCase(shown);
            static_cast<RequestsPanel&>(m_panels.panel(PanelId::Requests)).showCurves(RequestsPanel::firstCurves);
            for (const PanelId id : {PanelId::Requests, PanelId::Response, PanelId::Demand}) {
                m_panels.panel(id).setUnfolded(false);
            }
            static_cast<ResponsePanel&>(m_panels.panel(PanelId::Response)).setInterference({});
            m_panels.setView(view);
            m_state.setTimeWindow(window);
        };
    }
    m_index = 0;
    m_lesson = std::move(lesson);
    m_changes.reset();
    enter(step);
}

void LessonPlayer::end() {
    m_file.takeBack();
}

void LessonPlayer::finish() {
    if (!playing()) {
        return;
    }
    m_goalJob.cancel();
    m_lesson.reset();
    std::exchange(m_restoreViews, {})();
    emit moved();
}

void LessonPlayer::goTo(std::size_t index) {
    noteChanges();
    enter(index);
}

void LessonPlayer::restore() {
    m_changes.reset();
    enter(m_index);
}

void LessonPlayer::noteChanges() {
    FieldEdit::commitFocused();
    // A step that shows what it was given adds nothing, and may be about other tasks.
    if (!written().challenge &&
        *m_document.set() != (m_changes ? m_changes->carriedInto(written().set) : written().set)) {
        m_changes = {written().set, *m_document.set()};
    }
}

void LessonPlayer::takeSet(const TaskSet& set) {
    m_step = set == written().set ? written() : readStepWith(m_lesson->heading.path, m_index, set).value_or(written());
    m_file.lend(set);
}

void LessonPlayer::enter(std::size_t index) {
    m_index = std::min(index, m_lesson->steps.size() - 1);
    m_revealed = false;
    takeSet(m_changes && !written().challenge ? m_changes->carriedInto(written().set) : written().set);
    m_goalJob.cancel();
    m_goalReached = false;
    m_state.setAnswersHidden(awaitsPrediction() || step().view.hidesAnswers);
    show(step().view);
    emit moved();
}

void LessonPlayer::reveal() {
    if (awaitsPrediction()) {
        m_revealed = true;
        noteChanges();
        takeSet(m_changes ? m_changes->carriedInto(written().set) : written().set);
        // The answer and the picture have to be of one set.
        if (!textIsCurrent()) {
            takeSet(written().set);
        }
        m_state.setAnswersHidden(step().prediction->view.hidesAnswers);
        show(step().prediction->view);
        emit progressed();
    }
}

void LessonPlayer::showSolution() {
    const TaskSet& solution = *step().challenge->solution;
    m_document.edit(tr("Show the solution"), [&](TaskSet& set) { set = solution; });
    if (step().view.panel == PanelId::Requests) {
        // The solution's scenario has to be seen, whichever curves the step shows.
        auto& panel = static_cast<RequestsPanel&>(m_panels.panel(PanelId::Requests));
        panel.showActiveScenario();
    }
}

void LessonPlayer::show(LessonView view) {
    if (view.panel == PanelId::Schedule && *m_document.set() != written().set) {
        // It was chosen for other numbers.
        view.until.reset();
    }
    m_panels.showOnly(view.panel);
    applyView(view, m_state, view.panel ? &m_panels.panel(*view.panel) : nullptr);
}

void LessonPlayer::followSet() {
    if (!playing()) {
        return;
    }
    m_goalJob.cancel();
    if (const auto& challenge = step().challenge; challenge && !challenge->goal.empty() && !m_goalReached && edited()) {
        m_goalJob.start(
            [set = m_document.set(), goal = challenge->goal](const std::stop_token&) {
                return reaches(*set, goal, Deadline::clock::now() + std::chrono::seconds(5));
            },
            [this](bool reached) {
                m_goalReached = reached;
                emit progressed();
            });
    }
    emit progressed();
}

void LessonPlayer::followAnswers() {
    if (playing() && !m_state.answersHidden()) {
        reveal();
    }
}

} // namespace stepbound::app
