#include "app/editor/policy_bar.h"

#include "app/document/document.h"
#include "app/editor/field_edit.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"
#include "core/advice/priorities.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMenu>
#include <QToolButton>

namespace stepbound::app {

PolicyBar::PolicyBar(Document& document, QWidget* beside, QWidget* parent)
    : QWidget(parent), m_document(document),
      m_policy(menuButton("policy", {}, tr("Choose the scheduler, and how jobs arrive."))), m_protocol(new QComboBox),
      m_order(plainLabel("orderNote", Role::Muted)) {
    const auto choose = [this](const QString& text, auto member, auto value) {
        FieldEdit::commitFocused();
        m_document.edit(text, [&](TaskSet& set) { set.*member = value; });
        refresh();
    };
    QMenu* menu = m_policy->menu();
    for (const Scheduler scheduler : allSchedulers) {
        const SchedulerText text = textOf(scheduler);
        m_schedulers << menu->addAction(
            text.name, this, [choose, scheduler] { choose(tr("Change scheduler"), &TaskSet::scheduler, scheduler); });
        m_schedulers.back()->setObjectName(text.objectName);
        m_schedulers.back()->setToolTip(plainToolTip(text.rule));
    }
    menu->addSeparator();
    for (const Arrivals arrivals : allArrivals) {
        m_arrivals << menu->addAction(textOf(arrivals).name, this, [choose, arrivals] {
            choose(tr("Change arrivals"), &TaskSet::arrivals, arrivals);
        });
        m_arrivals.back()->setToolTip(plainToolTip(
            tr("Sporadic jobs may arrive later than offset and period say, so the analysis ignores offsets. "
               "Periodic jobs arrive exactly then.")));
    }
    for (QAction* action : m_schedulers + m_arrivals) {
        action->setCheckable(true);
    }
    setRole(m_policy, Role::Outlined);
    m_protocol->setObjectName("protocol");
    m_protocol->setAccessibleName(tr("Protocol for shared resources"));
    m_protocol->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const Protocol protocol : allProtocols) {
        m_protocol->addItem({});
        m_protocol->setItemData(m_protocol->count() - 1, plainToolTip(protocolHelp(protocol)), Qt::ToolTipRole);
    }
    m_order->setWordWrap(false);
    m_order->setTextFormat(Qt::RichText);
    m_order->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);

    auto* row = new QHBoxLayout;
    row->addWidget(m_policy);
    row->addStretch();
    row->addWidget(beside);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 0, 2, 0);
    column->setSpacing(3);
    column->addLayout(row);
    column->addWidget(m_protocol);
    column->addWidget(m_order);

    connect(m_protocol, &QComboBox::activated, this,
            [choose](int index) { choose(tr("Change protocol"), &TaskSet::protocol, allProtocols.at(index)); });
    connect(m_order, &QLabel::linkActivated, this, &PolicyBar::followLink);
    connect(&document, &Document::setChanged, this, &PolicyBar::refresh);
    refresh();
}

void PolicyBar::refresh() {
    const auto set = m_document.set();
    for (qsizetype place = 0; const Scheduler scheduler : allSchedulers) {
        m_schedulers[place++]->setChecked(set->scheduler == scheduler);
    }
    for (qsizetype place = 0; const Arrivals arrivals : allArrivals) {
        m_arrivals[place++]->setChecked(set->arrivals == arrivals);
    }
    setMenuText(*m_policy, schedulerName(set->scheduler) + QStringLiteral(" · ") + textOf(set->arrivals).name);
    for (int index = 0; const Protocol protocol : allProtocols) {
        m_protocol->setItemText(index++, protocolName(protocol, set->scheduler));
    }
    m_protocol->setCurrentIndex(
        static_cast<int>(std::ranges::find(allProtocols, set->protocol) - allProtocols.begin()));
    m_protocol->setToolTip(plainToolTip(protocolHelp(set->protocol)));
    m_protocol->setVisible(m_document.traits().sections);
    describeOrder();
}

// It always has one line, so that no row moves from under the pointer when the order stops being monotonic.
void PolicyBar::describeOrder() {
    const PriorityOrder byRate = rateMonotonic(*m_document.timed());
    const PriorityOrder byDeadline = deadlineMonotonic(*m_document.timed());
    const auto link = [](const char* target, const QString& text) {
        return QStringLiteral(" <a href=\"%1\">%2</a>").arg(QLatin1String(target), text);
    };
    if (!m_document.traits().ranksTasks) {
        m_order->setText(tr("The rows' order only breaks ties."));
    } else if (byRate.size() < 2) {
        m_order->setText(tr("The top row has the highest priority."));
    } else if (std::ranges::is_sorted(byRate)) {
        m_order->setText(tr("Priorities by row: rate-monotonic."));
    } else if (std::ranges::is_sorted(byDeadline)) {
        m_order->setText(tr("Priorities by row: deadline-monotonic."));
    } else if (byRate == byDeadline) {
        m_order->setText(tr("Priorities by row: <b>not rate-monotonic.</b>") + link("rate", tr("Sort")));
    } else {
        m_order->setText(tr("<b>Rows not sorted.</b> Sort by") + link("rate", tr("rate")) + QStringLiteral(" ·") +
                         link("deadline", tr("deadline")));
    }
    m_order->setToolTip(
        plainToolTip(tr("Rate-monotonic: the shorter the period, the higher the priority. Deadline-monotonic: the "
                        "shorter the deadline. Drag a row to change its priority.")));
}

void PolicyBar::followLink(const QString& link) {
    FieldEdit::commitFocused();
    const bool byRate = link == u"rate";
    const PriorityOrder order = (byRate ? rateMonotonic : deadlineMonotonic)(*m_document.timed());
    m_document.edit(byRate ? tr("Rate-monotonic priorities") : tr("Deadline-monotonic priorities"),
                    [&](TaskSet& set) { set = reordered(std::move(set), order); });
}

} // namespace stepbound::app
