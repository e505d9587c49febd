#pragma once

#include "app/document/revision.h"
#include "app/document/traits.h"
#include "app/theme/hues.h"
#include "core/analysis/analyse.h"
#include "core/io/common/unused.h"

#include <QObject>

class QUndoStack;

namespace stepbound::app {

class Analyser;

struct EditOptions {
    /// Edits in a row with the same gesture are one undo step, until endGesture().
    QString gesture;
    /// What to select afterwards. Without it the selection stays with its task.
    std::optional<Selection> select;
    /// In place of what was left out in reading the set.
    std::optional<std::vector<io::Unused>> unused;
};

/// The open task set, its history, its results and the selection. The set is always valid. Whenever a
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
    [[nodiscard]] const Traits& traits() const { return m_traits; }
    [[nodiscard]] const std::vector<Hue>& hues() const { return m_hues; }
    [[nodiscard]] TaskKey keyOf(TaskIndex task) const { return m_marks.at(task).key; }
    /// What the file or the pasted text held and the set does not. The verdict carries it.
    [[nodiscard]] std::shared_ptr<const std::vector<io::Unused>> unused() const { return m_unused; }
    /// The MRBF test. Null while it is worked out; the same pointer for as long as edits leave results alone.
    [[nodiscard]] std::shared_ptr<const Analysis> analysis() const;
    /// The exact search so far. Null until its first report.
    [[nodiscard]] std::shared_ptr<const SearchProgress> search() const;
    /// The search's results, or else the test's, or else null.
    [[nodiscard]] std::shared_ptr<const Analysis> bestAnalysis() const;

    [[nodiscard]] bool searching() const;
    /// Some response is still open, and the search has not yet tried all that it can.
    [[nodiscard]] bool moreTimeMayHelp() const;
    void stopSearch();
    /// Goes on from where the search ended, with more time, and with the focus frame first.
    void searchLonger();

    // Editing.

    /// Starts afresh with a valid set, and no history.
    void reset(TaskSet set, std::vector<io::Unused> unused = {});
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

    // The selection, which undo restores.

    /// Nothing only if the set has no task.
    [[nodiscard]] std::optional<Selection> selection() const { return m_selection; }
    /// The selected frame; for a selected task, the frame that was worst off when the task was selected.
    [[nodiscard]] std::optional<FrameRef> focusFrame() const;
    void select(Selection selection);
    /// Once a frame is known to miss, selects it, unless the user selects or edits first. reset() does so too.
    void selectMissOnceKnown();
    /// Without it, no result ever chooses what is selected.
    void setResultsSteerSelection(bool steer) { m_resultsSteer = steer; }
    void selectFrame(FrameRef frame) { select({frame.task, frame.frame}); }

    /// A sentence of plain text, which the window shows without interrupting.
    void announce(const QString& text) { emit announced(text); }

signals:
    /// Another set was opened. The three signals below follow.
    void wasReset();
    void setChanged();
    /// Also when results go stale, and when the search starts or ends.
    void resultsChanged();
    void selectionChanged();
    void announced(const QString& text);

private:
    class Command;

    /// What an undo step restores beside the set.
    struct Context {
        std::vector<TaskMark> marks;
        std::optional<Selection> selection;
        std::shared_ptr<const std::vector<io::Unused>> unused;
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

    [[nodiscard]] Context context() const { return {m_marks, m_selection, m_unused}; }
    Effects install(TaskSet set, TimedSet timedSet, Context context);
    void notify(Effects effects);
    std::optional<Problem> commit(const QString& text, TaskSet set, std::vector<TaskMark> marks,
                                  const EditOptions& options);
    [[nodiscard]] std::optional<Selection> carriedSelection(const std::vector<TaskMark>& marks) const;
    bool placeSelection(std::optional<Selection> selection);
    void takeResults();

    std::shared_ptr<const TaskSet> m_set;
    std::shared_ptr<const TimedSet> m_timed;
    Traits m_traits;
    std::vector<Hue> m_hues;
    std::vector<TaskMark> m_marks;
    std::optional<Selection> m_selection;
    std::shared_ptr<const std::vector<io::Unused>> m_unused;
    FrameIndex m_focusFrame = 0;
    bool m_awaitsMiss = false;
    bool m_resultsSteer = true;
    /// While a shelved history is put back, undoing moves through it without touching the set.
    bool m_unshelving = false;
    std::size_t m_gestureNumber = 0;
    std::unique_ptr<QUndoStack> m_undoStack;
    std::unique_ptr<Analyser> m_analyser;
};

} // namespace stepbound::app
