#include "app/editor/fix_list.h"

#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace stepbound::app {
namespace {

bool differsInWordsOnly(TaskSet before, const TaskSet& now) {
    std::tie(before.name, before.unit, before.notes) = std::tie(now.name, now.unit, now.notes);
    for (TaskIndex task = 0; task < std::min(before.tasks.size(), now.tasks.size()); ++task) {
        std::vector<Frame>& frames = before.tasks[task].frames;
        before.tasks[task].name = now.tasks[task].name;
        for (FrameIndex frame = 0; frame < std::min(frames.size(), now.tasks[task].frames.size()); ++frame) {
            frames[frame].name = now.frame({task, frame}).name;
        }
    }
    return before == now;
}

} // namespace

FixList::FixList(Document& document, QWidget* parent)
    : QFrame(parent), m_document(document), m_title(plainLabel("fixTitle", Role::Muted)) {
    constexpr std::size_t mostFixes = 3;
    setObjectName(QStringLiteral("fixes"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 0);
    column->setSpacing(0);
    column->addWidget(m_title);
    for (std::size_t which = 0; which < mostFixes; ++which) {
        auto* button = new QPushButton(icon(QStringLiteral("fix")), {});
        button->setObjectName(QStringLiteral("fix%1").arg(which + 1));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setCursor(Qt::PointingHandCursor);
        connect(button, &QPushButton::clicked, this, [this, which] { apply(which); });
        column->addWidget(button);
        m_buttons.push_back(button);
    }
    connect(&document, &Document::setChanged, this, &FixList::refresh);
    connect(&document, &Document::resultsChanged, this, &FixList::refresh);
    hide();
    refresh();
}

void FixList::setBrief(bool brief) {
    m_brief = brief;
    refreshButtons();
}

void FixList::resizeEvent(QResizeEvent* /*event*/) {
    refreshButtons();
}

void FixList::refresh() {
    const auto results = m_document.bestAnalysis();
    const bool proven = results && results->verdict == Verdict::Schedulable;
    if (m_set && results && !proven && (m_set == m_document.set() || differsInWordsOnly(*m_set, *m_document.set()))) {
        m_set = m_document.set();
        refreshButtons();
        return;
    }
    m_job.cancel();
    m_advice.reset();
    m_set.reset();
    // It keeps its room until the verdict is in, so that nothing jumps while a number is stepped.
    setMinimumHeight(proven || isHidden() ? 0 : height());
    refreshButtons();
    if (proven) {
        hide();
    } else if (results && (results->verdict == Verdict::Unschedulable || !m_document.searching())) {
        m_set = m_document.set();
        show();
        m_job.start(
            m_document,
            [set = m_document.set(), results](const std::stop_token& stop) {
                return Advice::on(*set, *results, Budget(2), stop);
            },
            [this](Advice advice) { showAdvice(std::move(advice)); });
    }
}

void FixList::showAdvice(Advice advice) {
    // Free fixes come first, but a change of timing is always among those in sight.
    std::vector<Advice::Offer>& offers = advice.offers;
    const auto change = std::ranges::find_if(
        offers, [](const Advice::Offer& offer) { return std::holds_alternative<TimingFix>(offer.fix); });
    if (change != offers.end() && change - offers.begin() >= std::ssize(m_buttons)) {
        std::iter_swap(offers.begin() + std::ssize(m_buttons) - 1, change);
    }
    m_advice = std::move(advice);
    refreshButtons();
}

void FixList::refreshButtons() {
    constexpr int roundText = 40;
    const TaskSet& set = *m_document.set();
    const bool isCurrent = m_advice && m_set == m_document.set();
    m_title->setText(isCurrent ? ((m_brief ? QString() : m_advice->cause(set)) + u' ' + m_advice->lead).trimmed()
                               : tr("Looking for a fix…"));
    for (std::size_t which = 0; which < m_buttons.size(); ++which) {
        const bool offered = isCurrent && which < m_advice->offers.size() && (which == 0 || !m_brief);
        m_buttons[which]->setVisible(offered);
        if (offered) {
            const QString text = m_advice->offers[which].text(set);
            const QString effect = m_advice->offers[which].effect(set);
            // The numbers are at the end, and must not be cut off.
            m_buttons[which]->setText(
                withoutMnemonic(fontMetrics().elidedText(text, Qt::ElideMiddle, width() - roundText) + u'\n' +
                                fontMetrics().elidedText(effect, Qt::ElideRight, width() - roundText)));
            m_buttons[which]->setAccessibleName(text);
            m_buttons[which]->setAccessibleDescription(effect);
            m_buttons[which]->setToolTip(plainToolTip(text + u'\n' + effect));
        }
    }
}

void FixList::apply(std::size_t which) {
    if (!m_advice || which >= m_advice->offers.size()) {
        return;
    }
    const Advice::Offer offer = m_advice->offers[which];
    const auto* change = std::get_if<TimingFix>(&offer.fix);
    emit applying();
    m_document.edit(offer.text(*m_document.set()), [&](TaskSet& set) { set = withFix(std::move(set), offer.fix); },
                    {.select = change != nullptr ? std::optional(Selection{change->frame.task, change->frame.frame})
                                                 : std::nullopt});
}

} // namespace stepbound::app
