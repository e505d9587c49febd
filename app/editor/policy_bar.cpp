#include "app/editor/policy_bar.h"

#include "app/document/document.h"
#include "app/editor/field_edit.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"
#include "core/advice/priorities.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace stepbound::app {

PolicyBar::PolicyBar(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_arrivals(new QComboBox), m_protocol(new QComboBox),
      m_order(plainLabel("orderNote", Role::Muted)) {
    for (const Scheduler scheduler : allSchedulers) {
        const SchedulerText text = textOf(scheduler);
        QToolButton* button = m_schedulers.emplace_back(new QToolButton);
        button->setObjectName(text.objectName);
        button->setText(text.name);
        button->setToolTip(plainToolTip(text.rule));
    }
    m_arrivals->setObjectName("arrivals");
    m_arrivals->setAccessibleName(tr("Arrivals"));
    for (const Arrivals arrivals : allArrivals) {
        m_arrivals->addItem(textOf(arrivals).name);
    }
    m_arrivals->setToolTip(
        plainToolTip(tr("Sporadic jobs may arrive later than offset and period say, so the analysis ignores offsets. "
                        "Periodic jobs arrive exactly then.")));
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
    row->addLayout(segmented(m_schedulers));
    row->addStretch();
    row->addWidget(m_arrivals);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(5, 2, 2, 0);
    column->setSpacing(4);
    column->addLayout(row);
    column->addWidget(m_protocol);
    column->addWidget(m_order);

    const auto choose = [this](const QString& text, auto member, auto value) {
        FieldEdit::commitFocused();
        m_document.edit(text, [&](TaskSet& set) { set.*member = value; });
        refresh();
    };
    for (std::size_t place = 0; const Scheduler scheduler : allSchedulers) {
        connect(m_schedulers[place++], &QToolButton::clicked, this,
                [choose, scheduler] { choose(tr("Change scheduler"), &TaskSet::scheduler, scheduler); });
    }
    connect(m_arrivals, &QComboBox::activated, this,
            [choose](int index) { choose(tr("Change arrivals"), &TaskSet::arrivals, allArrivals.at(index)); });
    connect(m_protocol, &QComboBox::activated, this,
            [choose](int index) { choose(tr("Change protocol"), &TaskSet::protocol, allProtocols.at(index)); });
    connect(m_order, &QLabel::linkActivated, this, &PolicyBar::followLink);
    connect(&document, &Document::setChanged, this, &PolicyBar::refresh);
    refresh();
}

void PolicyBar::refresh() {
    const auto set = m_document.set();
    for (std::size_t place = 0; const Scheduler scheduler : allSchedulers) {
        m_schedulers[place++]->setChecked(set->scheduler == scheduler);
    }
    m_arrivals->setCurrentIndex(static_cast<int>(set->arrivals));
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
