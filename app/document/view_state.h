#pragma once

#include "app/document/document.h"

#include <QSet>

namespace stepbound::app {

enum class PanelId {
    Requests,
    Response,
    Schedule,
    Pessimism,
    Algorithm,
    Demand,
    Utilisation,
    Comparison,
    Blocking,
    Map,
    Working
};

/// A stretch of a time axis in the set's unit, for display only.
struct TimeWindow {
    double from = 0;
    double until = 0;

    friend bool operator==(const TimeWindow&, const TimeWindow&) = default;
};

/// What a lesson's step adds to its plot, and leaves out of it.
struct Emphasis {
    /// A point, or without a height an instant, in the set's unit.
    struct Mark {
        Decimal at;
        std::optional<Decimal> height;
        QString label;
    };

    std::vector<Mark> marks;
    /// Keys of series and guides.
    QSet<QString> omitted;
};

/// Which releases the panels show.
enum class Case {
    /// Those under which the selected frame takes longest. They follow the selection and every edit.
    Worst,
    /// The set's own scenarios, offsets and delays.
    Own,
    /// A combination that was picked from a list, until the selection or the set changes.
    Picked,
};

/// How a document is being looked at: what all its views share. None of it is undone or saved.
class ViewState : public QObject {
    Q_OBJECT

public:
    explicit ViewState(Document& document);

    [[nodiscard]] Document& document() const { return m_document; }

    /// In the set's unit.
    [[nodiscard]] std::optional<Decimal> cursor() const { return m_cursor; }
    void setCursor(std::optional<Decimal> instant);
    /// What linked time axes show. Nothing: each shows its default, as it does again when another task is selected.
    [[nodiscard]] std::optional<TimeWindow> timeWindow() const { return m_timeWindow; }
    void setTimeWindow(std::optional<TimeWindow> window);
    /// Whether views mask the results, so that a class can work them out first. It outlasts the set.
    [[nodiscard]] bool answersHidden() const { return m_answersHidden; }
    void setAnswersHidden(bool hidden);
    /// Whether plots of work against y = t show the difference between the two instead.
    [[nodiscard]] bool showsBacklog() const { return m_showsBacklog; }
    void setShowsBacklog(bool shown);

    /// Until one is chosen, and again once the user edits their own: theirs if they have one or the tasks are plain,
    /// and else the worst.
    [[nodiscard]] Case shownCase() const;
    /// For Case::Picked.
    [[nodiscard]] const std::shared_ptr<const Witness>& picked() const { return m_picked; }
    void showCase(Case shown);
    /// These two select the frame, and ask for the schedule.
    void showWorstCase(FrameRef frame);
    void showPicked(FrameRef frame, const Witness& witness);
    /// Makes what is shown the set's own scenarios, offsets and delays, as one undo step or the start of one.
    void keepShownCase(const QString& gesture = {});

    /// Null outside a lesson.
    [[nodiscard]] const std::shared_ptr<const Emphasis>& emphasis() const { return m_emphasis; }
    void setEmphasis(std::shared_ptr<const Emphasis> emphasis);

    void requestPanel(PanelId panel) { emit panelRequested(panel); }

signals:
    void cursorChanged();
    void timeWindowChanged();
    void answersHiddenChanged();
    void showsBacklogChanged();
    void emphasisChanged();

    /// Another case was chosen, so views that show one should start afresh.
    void caseChosen();
    /// Another task is selected, or another set is open.
    void subjectChanged();
    void panelRequested(stepbound::app::PanelId panel);

private:
    void startAfresh();
    void followSet();
    void followSelection();
    void dropPicked();

    Document& m_document;
    std::optional<Decimal> m_cursor;
    std::optional<TimeWindow> m_timeWindow;
    bool m_answersHidden = false;
    bool m_showsBacklog = false;
    std::optional<Case> m_chosenCase;
    std::shared_ptr<const Witness> m_picked;
    std::shared_ptr<const Emphasis> m_emphasis;
    // As they were last seen.
    std::shared_ptr<const TaskSet> m_set;
    std::optional<TaskKey> m_selectedTask;
};

} // namespace stepbound::app
