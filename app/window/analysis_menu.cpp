#include "app/window/analysis_menu.h"

#include "app/document/view_state.h"
#include "app/editor/field_edit.h"
#include "app/notices/notice_bar.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"

namespace stepbound::app {
namespace {

constexpr Budget firstBudget{10};
constexpr qsizetype mostMovesNamed = 6;
constexpr auto topic = Notice::Topic::Priorities;

QString describeMoves(const TaskSet& set, const PriorityOrder& order) {
    QStringList moves;
    for (TaskIndex place = 0; place < order.size(); ++place) {
        if (order[place] != place) {
            moves << AnalysisMenu::tr("%1 from %2 to %3")
                         .arg(shortened(plain(set.tasks[order[place]].name)), QString::number(order[place] + 1),
                              QString::number(place + 1));
        }
    }
    const QString named = moves.mid(0, mostMovesNamed).join(u", ");
    return moves.size() > mostMovesNamed
               ? AnalysisMenu::tr("%1, and %2 more").arg(named, QString::number(moves.size() - mostMovesNamed))
               : named;
}

} // namespace

AnalysisMenu::AnalysisMenu(ViewState& state, NoticeBar& notices, QAction* showWorstCase, QWidget* parent)
    : QMenu(tr("&Analysis"), parent), m_state(state), m_document(state.document()), m_notices(notices),
      m_longer(addAction(app::icon(QStringLiteral("search")), tr("Search &longer"), Qt::Key_F5, &m_document,
                         &Document::searchLonger)),
      m_stop(addAction(app::icon(QStringLiteral("stop")), tr("&Stop the search"), Qt::SHIFT | Qt::Key_F5, &m_document,
                       &Document::stopSearch)) {
    insertAction(m_longer, showWorstCase);
    addSeparator();
    setToolTipsVisible(true);
    const auto offer = [this](const char* name, const QString& text, const QString& help, auto act) {
        QAction* action = addAction(text, this, [act] {
            FieldEdit::commitFocused();
            act();
        });
        action->setObjectName(QLatin1String(name));
        action->setToolTip(plainToolTip(help));
        m_assignments << action;
    };
    offer("rateMonotonic", tr("&Rate-monotonic priorities"),
          tr("The shorter a task's period, the higher its priority."),
          [this] { reorder(tr("Rate-monotonic priorities"), rateMonotonic(*m_document.timed())); });
    offer("deadlineMonotonic", tr("&Deadline-monotonic priorities"),
          tr("The shorter a task's deadline, the higher its priority."),
          [this] { reorder(tr("Deadline-monotonic priorities"), deadlineMonotonic(*m_document.timed())); });
    offer("assignByTest", tr("Find priorities that pass the &test"),
          tr("Audsley's algorithm fills the priorities from the lowest up."),
          [this] { assign(Method::Mrbf, firstBudget); });
    offer("assignByExact", tr("Find priorities by &exact search"),
          tr("Audsley's algorithm with the exact search as its judge. It is slower, but raises no false alarm."),
          [this] { assign(Method::Exact, firstBudget); });

    connect(&m_document, &Document::resultsChanged, this, &AnalysisMenu::followResults);
    connect(&state, &ViewState::answersHiddenChanged, this, [this] {
        m_job.cancel();
        m_notices.dismiss(topic);
        refresh();
    });
    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& cause) {
        m_notices.post({topic, Notice::Weight::Error, tr("The search for priorities failed: %1").arg(cause)});
    });
    refresh();
}

void AnalysisMenu::refresh() {
    m_stop->setEnabled(m_document.searching());
    m_longer->setEnabled(m_document.moreTimeMayHelp());
    for (QAction* action : m_assignments) {
        action->setEnabled(m_document.set()->tasks.size() > 1 && m_document.traits().ranksTasks &&
                           (!m_state.answersHidden() || !action->objectName().startsWith(u"assign")));
    }
}

void AnalysisMenu::followResults() {
    refresh();
    if (m_assigned && m_assigned != m_document.timed() && !sameAnalysis(*m_assigned, *m_document.timed())) {
        if (m_job.running()) {
            m_document.announce(tr("The set has changed, so the search for priorities was dropped."));
        }
        m_job.cancel();
        m_assigned.reset();
        m_notices.dismiss(topic);
    }
}

void AnalysisMenu::assign(Method method, Budget budget) {
    using namespace std::chrono_literals;
    m_assigned = m_document.timed();
    m_notices.post({.topic = topic, .text = tr("Looking for a priority order…"), .choices = {{tr("Stop"), [this] {
                                                                                                  m_job.cancel();
                                                                                              }}}});
    m_job.start([set = m_assigned, method,
                 budget](const std::stop_token& stop) { return assignPriorities(*set, method, budget, stop); },
                [this, method, budget](const Assignment& assignment) { conclude(assignment, method, budget); }, 20ms);
}

void AnalysisMenu::conclude(const Assignment& assignment, Method method, Budget budget) {
    Notice notice{.topic = topic, .weight = Notice::Weight::Warning};
    switch (assignment.outcome) {
    case Assignment::Outcome::Found:
        reorder(tr("Audsley's priorities"), assignment.order);
        return;
    case Assignment::Outcome::NoneExists:
        if (method == Method::Exact) {
            notice.text = tr("No priority order exists under which this set is schedulable.");
        } else {
            notice.text = tr("No priority order passes the test. The exact search may still find one.");
            notice.choices = {{tr("Try the exact search"), [this] { assign(Method::Exact, firstBudget); }}};
        }
        break;
    case Assignment::Outcome::NoneFound:
        notice.text =
            tr("No priority order was found. Audsley's algorithm is not optimal for this set, so one may still exist.");
        break;
    case Assignment::Outcome::OutOfTime:
        notice.text = tr("The search for priorities ran out of time. An order that works may still exist.");
        notice.choices = {{tr("Search longer"), [this, method, budget] { assign(method, budget * 4); }}};
        break;
    }
    m_notices.post(notice);
}

void AnalysisMenu::reorder(const QString& rule, const PriorityOrder& order) {
    m_job.cancel();
    const QString moves = describeMoves(*m_document.set(), order);
    m_document.edit(rule, [&](TaskSet& set) { set = reordered(std::move(set), order); });
    m_assigned = m_document.timed();
    m_notices.post({topic, Notice::Weight::Note,
                    moves.isEmpty() ? tr("%1: the tasks already stand in such an order.").arg(rule)
                                    : tr("%1 moved %2.").arg(rule, moves)});
}

} // namespace stepbound::app
