#pragma once

#include "app/document/background_job.h"
#include "core/advice/priorities.h"

#include <QMenu>

namespace stepbound::app {

class Document;
class ViewState;
class NoticeBar;

/// The exact search's controls, and the ways to assign priorities.
class AnalysisMenu : public QMenu {
    Q_OBJECT

public:
    AnalysisMenu(ViewState& state, NoticeBar& notices, QAction* showWorstCase, QWidget* parent);

private:
    void refresh();
    void followResults();
    void assign(Method method, Budget budget);
    void conclude(const Assignment& assignment, Method method, Budget budget);
    void reorder(const QString& rule, const PriorityOrder& order);

    const ViewState& m_state;
    Document& m_document;
    NoticeBar& m_notices;
    QAction* m_longer;
    QAction* m_stop;
    QList<QAction*> m_assignments;
    /// The set that the running search, or the notice of its outcome, is about.
    std::shared_ptr<const TimedSet> m_assigned;
    BackgroundJob m_job;
};

} // namespace stepbound::app
