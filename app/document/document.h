#pragma once

#include "app/document/revision.h"
#include "core/response/exact_search.h"

#include <QObject>

class QUndoStack;

namespace stepbound::app {

class Analyser;

enum class PanelId { Requests, Response, Schedule, Pessimism, Algorithm };

/// A stretch of a time axis in the set's unit, for display only.
struct TimeWindow {
    double from = 0;
    double until = 0;

    friend bool operator==(const TimeWindow&, const TimeWindow&) = default;
};

struct EditOptions {
    /// Edits in a row with the same gesture are one undo step, until endGesture().
    QString gesture;
    /// What to select afterwards. Without it the selection stays with its task.
    std::optional<Selection> select;
};

/// The open task set, its history, its results, and what all views of it share. The set is always valid. Whenever a
/// signal is sent, everything that can be read here belongs together.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(TaskSet&)>;

    explicit Document(TaskSet set = {}, QObject* parent = nullptr);
    ~Document() override;

    // Snapshots: immutable, and safe to hand to a background job.

    [[nodiscard]] std::shared_ptr<const TaskSet> set() const { return m_set; }
    [[nodiscard]] std::shared_ptr<const TimedSet> timed() const { return m_timed; }
    [[nodiscard]] TaskKey keyOf(TaskIndex task) const { return m_marks.at(task).key; }
    /// The MRBF test. Null while it is worked out; the same pointer for as long as edits leave results alone.
    [[nodiscard]] std::shared_ptr<const Analysis> analysis() const;
    /// The exact search so far. Null until its first report.
    [[nodiscard]] std::shared_ptr<const SearchProgress> search() const;
    /// The search's results, or else the test's, or else null.
    [[nodiscard]] std::shared_ptr<const Analysis> bestAnalysis() const;

    [[nodiscard]] bool searching() const;
    void stopSearch();
    /// Goes on from where the search ended, with more time, and with the focus frame first.
    void searchLonger();

    // Editing.

    /// Starts afresh with a valid set, and no history.
    void reset(TaskSet set);
    /// One undo step, called `text` in the menu. A change that leaves the set invalid is refused: the result says why.
    std::optional<Problem> edit(const QString& text, const Change& change, const EditOptions& options = {});
    void endGesture() { ++m_gestureNumber; }
    [[nodiscard]] QUndoStack& undoStack() const { return *m_undoStack; }

    /// The set with its history and selection, kept while the document holds another.
    struct Shelved;
    [[nodiscard]] std::shared_ptr<const Shelved> shelve() const;
    void unshelve(const Shelved& shelved);

    /// Makes each scenario its task's active one. An equal one is reused; otherwise it takes the place of the last one
    /// that was loaded this way, unless the user has changed that since.
    void loadScenarios(const QString& text, const std::map<TaskIndex, Scenario>& scenarios);
    /// Loads the witness's scenarios, selects the frame and makes the schedule synchronous.
    void loadWitness(FrameRef frame, const Witness& witness);
    /// Loads the frame's worst known case and asks for the schedule. If none is known yet, it does so once one is.
    void showWorstCase(FrameRef frame);

    // What the views share. None of it is undone or saved.

    /// Nothing only if the set has no task.
    [[nodiscard]] std::optional<Selection> selection() const { return m_selection; }
    /// The selected frame; for a selected task, the frame that was worst off when the task was selected.
    [[nodiscard]] std::optional<FrameRef> focusFrame() const;
    void select(Selection selection);
    void selectFrame(FrameRef frame) { select({frame.task, frame.frame}); }

    /// In the set's unit.
    [[nodiscard]] std::optional<Decimal> cursor() const { return m_cursor; }
    void setCursor(std::optional<Decimal> instant);
    /// What linked time axes show. Nothing: each shows its default.
    [[nodiscard]] std::optional<TimeWindow> timeWindow() const { return m_timeWindow; }
    void setTimeWindow(std::optional<TimeWindow> window);
    /// Whether the schedule ignores offsets and delays.
    [[nodiscard]] bool synchronous() const { return m_synchronous; }
    void setSynchronous(bool synchronous);
    /// Whether views mask the results, so that a class can work them out first. It outlasts reset().
    [[nodiscard]] bool answersHidden() const { return m_answersHidden; }
    void setAnswersHidden(bool hidden);

    void requestPanel(PanelId panel) { emit panelRequested(panel); }
    /// A sentence of plain text, which the window shows without interrupting.
    void announce(const QString& text) { emit announced(text); }

signals:
    /// Another set was opened. The three signals below follow.
    void wasReset();
    void setChanged();
    /// Also when results go stale, and when the search starts or ends.
    void resultsChanged();
    void selectionChanged();
    void cursorChanged();
    void timeWindowChanged();
    void synchronousChanged();
    void answersHiddenChanged();
    /// The active scenarios are now a witness for this frame, so views should show scenarios in place of MRBFs.
    void witnessLoaded(stepbound::FrameRef frame);
    void panelRequested(stepbound::app::PanelId panel);
    void announced(const QString& text);

private:
    class Command;

    /// What an undo step restores beside the set.
    struct Context {
        std::vector<TaskMark> marks;
        std::optional<Selection> selection;
    };
    struct UndoStep {
        QString text;
        Patch patch;
        Context before;
        Context after;
    };
    /// Which signals an installed set calls for.
    struct Effects {
        bool results = false;
        bool selection = false;
    };

    Effects install(TaskSet set, TimedSet timedSet, Context context);
    void notify(Effects effects);
    std::optional<Problem> commit(const QString& text, TaskSet set, std::vector<TaskMark> marks,
                                  const EditOptions& options);
    [[nodiscard]] std::optional<Selection> carriedSelection(const std::vector<TaskMark>& marks) const;
    bool placeSelection(std::optional<Selection> selection);
    void takeResults();

    std::shared_ptr<const TaskSet> m_set;
    std::shared_ptr<const TimedSet> m_timed;
    std::vector<TaskMark> m_marks;
    std::optional<Selection> m_selection;
    FrameIndex m_focusFrame = 0;
    std::optional<Decimal> m_cursor;
    std::optional<TimeWindow> m_timeWindow;
    bool m_synchronous = false;
    bool m_answersHidden = false;
    /// While a shelved history is put back, undoing moves through it without touching the set.
    bool m_unshelving = false;
    std::optional<FrameRef> m_awaitedWorstCase;
    std::size_t m_gestureNumber = 0;
    std::unique_ptr<QUndoStack> m_undoStack;
    std::unique_ptr<Analyser> m_analyser;
};

} // namespace stepbound::app
