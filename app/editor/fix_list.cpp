#include "app/editor/fix_list.h"

#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace stepbound::app {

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
    if (m_set == m_document.set() && !proven) {
        return;
    }
    m_job.cancel();
    m_fixes.clear();
    m_set.reset();
    // It keeps its room until the verdict is in, so that nothing jumps while a number is stepped.
    setMinimumHeight(proven || isHidden() ? 0 : height());
    m_title->setText(tr("Looking for a fix…"));
    refreshButtons();
    if (proven) {
        hide();
    } else if (results && (results->verdict == Verdict::Unschedulable || !m_document.searching())) {
        m_set = m_document.set();
        show();
        m_job.start(
            m_document,
            [set = m_set, results](const std::stop_token& stop) { return Advice::on(*set, *results, Budget(2), stop); },
            [this](Advice advice) { showAdvice(std::move(advice)); });
    }
}

void FixList::showAdvice(Advice advice) {
    m_fixes = std::move(advice.fixes);
    // Free fixes come first, but a change of timing is always among those in sight.
    const auto change =
        std::ranges::find_if(m_fixes, [](const Fix& fix) { return std::holds_alternative<TimingFix>(fix); });
    if (change != m_fixes.end() && change - m_fixes.begin() >= std::ssize(m_buttons)) {
        std::iter_swap(m_fixes.begin() + std::ssize(m_buttons) - 1, change);
    }
    m_texts.clear();
    for (const Fix& fix : m_fixes) {
        m_texts << fixText(fix, *m_set);
    }
    m_title->setText((m_brief || advice.cause.isEmpty() ? QString() : advice.cause + u' ') + advice.lead);
    refreshButtons();
}

void FixList::refreshButtons() {
    constexpr int roundText = 44;
    for (std::size_t which = 0; which < m_buttons.size(); ++which) {
        const bool offered = which < m_fixes.size() && (which == 0 || !m_brief);
        m_buttons[which]->setVisible(offered);
        if (offered) {
            // The numbers are at the end, and must not be cut off.
            const QString& text = m_texts.at(static_cast<qsizetype>(which));
            m_buttons[which]->setText(
                withoutMnemonic(fontMetrics().elidedText(text, Qt::ElideMiddle, width() - roundText)));
            m_buttons[which]->setAccessibleName(text);
            m_buttons[which]->setToolTip(plainToolTip(text));
        }
    }
}

void FixList::apply(std::size_t which) {
    if (which >= m_fixes.size()) {
        return;
    }
    const Fix fix = m_fixes[which];
    const QString text = m_texts.at(static_cast<qsizetype>(which));
    const auto* change = std::get_if<TimingFix>(&fix);
    emit applying();
    m_document.edit(text, [&](TaskSet& set) { set = withFix(std::move(set), fix); },
                    {.select = change != nullptr ? std::optional(Selection{change->frame.task, change->frame.frame})
                                                 : std::nullopt});
}

} // namespace stepbound::app
