#include "app/editor/mend_list.h"

#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

constexpr std::size_t mostMends = 3;

} // namespace

MendList::MendList(Document& document, QWidget* parent)
    : QFrame(parent), m_document(document), m_title(plainLabel("mendTitle", Role::Muted)) {
    setObjectName(QStringLiteral("mends"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 8, 6, 2);
    column->setSpacing(1);
    column->addWidget(m_title);
    for (std::size_t which = 0; which < mostMends; ++which) {
        auto* button = new QPushButton(icon(QStringLiteral("mend")), {});
        button->setObjectName(QStringLiteral("mend%1").arg(which + 1));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setCursor(Qt::PointingHandCursor);
        connect(button, &QPushButton::clicked, this, [this, which] { applyMend(which); });
        column->addWidget(button);
        m_buttons.push_back(button);
    }
    connect(&document, &Document::setChanged, this, &MendList::refresh);
    connect(&document, &Document::resultsChanged, this, &MendList::refresh);
    refresh();
}

void MendList::setBrief(bool brief) {
    m_brief = brief;
    refreshButtons();
}

void MendList::resizeEvent(QResizeEvent* /*event*/) {
    refreshButtons();
}

void MendList::refresh() {
    if (m_set == m_document.set()) {
        return;
    }
    m_job.cancel();
    m_mends.clear();
    m_set.reset();
    const auto test = m_document.analysis();
    if (test) {
        m_set = m_document.set();
        setHidden(test->verdict == Verdict::Schedulable);
    }
    m_title->setText(tr("Looking for a change that the MRBF test accepts…"));
    for (QPushButton* button : m_buttons) {
        button->setText({});
        button->setEnabled(false);
    }
    if (test && test->verdict != Verdict::Schedulable) {
        m_job.start(
            m_document, [set = m_set](const std::stop_token& stop) { return mendsFor(*set, mostMends, stop); },
            [this](std::vector<Mend> mends) { showMends(std::move(mends)); });
    }
    if (m_mends.empty()) {
        std::ranges::for_each(m_buttons, &QWidget::hide);
    }
}

void MendList::showMends(std::vector<Mend> mends) {
    m_mends = std::move(mends);
    m_title->setText(m_mends.empty() ? tr("No change to a single number makes the MRBF test accept this set.")
                                     : tr("One change makes the MRBF test accept:"));
    refreshButtons();
}

void MendList::refreshButtons() {
    constexpr int roundText = 44;
    for (std::size_t which = 0; which < m_buttons.size(); ++which) {
        const bool offered = which < m_mends.size() && (which == 0 || !m_brief);
        m_buttons[which]->setVisible(offered);
        m_buttons[which]->setEnabled(offered);
        if (offered) {
            // The numbers are at the end, and must not be cut off.
            const QString text = describe(m_mends[which]);
            m_buttons[which]->setText(
                withoutMnemonic(fontMetrics().elidedText(text, Qt::ElideMiddle, width() - roundText)));
            m_buttons[which]->setAccessibleName(text);
            m_buttons[which]->setToolTip(plainToolTip(text));
        }
    }
}

QString MendList::describe(const Mend& mend) const {
    const QString pattern = mend.field == Field::Wcet       ? tr("Cut the WCET of %1 from %2 to %3")
                            : mend.field == Field::Deadline ? tr("Extend the deadline of %1 from %2 to %3")
                                                            : tr("Widen the separation of %1 from %2 to %3");
    return pattern.arg(shortened(frameName(*m_set, mend.frame), 16), number(mend.from), number(mend.to));
}

void MendList::applyMend(std::size_t which) {
    if (which >= m_mends.size()) {
        return;
    }
    const Mend mend = m_mends[which];
    m_document.edit(describe(mend), [&](TaskSet& set) { set = mended(std::move(set), mend); },
                    {.select = Selection{mend.frame.task, mend.frame.frame}});
}

} // namespace stepbound::app
