#include "app/window/verdict_bar.h"

#include "app/document/view_state.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "app/theme/theme.h"
#include "app/theme/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QResizeEvent>

namespace stepbound::app {

VerdictBar::VerdictBar(ViewState& state, const Theme& theme, QWidget* parent)
    : TintedCard(theme, parent), m_state(state), m_document(state.document()), m_theme(theme),
      m_symbol(new IconLabel(1.7)), m_word(new QLabel), m_progress(plainLabel("searchProgress", Role::Muted)),
      m_goOn(new QPushButton), m_why(new QPushButton) {
    m_word->setObjectName(QStringLiteral("verdictWord"));
    m_goOn->setObjectName(QStringLiteral("searchButton"));
    m_why->setObjectName(QStringLiteral("showWhy"));
    m_progress->setWordWrap(false);
    auto* headline = new QVBoxLayout;
    headline->setSpacing(0);
    headline->addStretch();
    headline->addWidget(m_word);
    headline->addWidget(m_progress);
    headline->addStretch();
    auto* lines = new QVBoxLayout;
    lines->setSpacing(1);
    lines->addLayout(makeLine(m_test, "testLine"));
    lines->addLayout(makeLine(m_search, "searchLine"));
    lines->addLayout(makeLine(m_misses, "missesLine"));
    lines->addLayout(makeLine(m_caveat, "caveatLine"));
    lines->addLayout(makeLine(m_unused, "unusedLine"));
    m_test.label->setToolTip(
        plainToolTip(tr("This test answers at once, and is safe. With frames it is Berten and Goossens' test, which "
                        "charges each task the most that any scenario can request (its MRBF), and may raise a false "
                        "alarm.")));
    m_search.label->setToolTip(plainToolTip(
        tr("The exact search tries real scenarios, and closes in on the true worst response from both sides.")));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 4, 6, 4);
    row->setSpacing(8);
    row->addWidget(m_symbol);
    row->addLayout(headline);
    row->addLayout(lines, 1);
    row->addWidget(m_goOn);
    row->addWidget(m_why);

    for (const Line* line : {&m_test, &m_search, &m_misses, &m_caveat}) {
        connect(line->label, &QLabel::linkActivated, this, [this, line] { followSentence(*line); });
    }
    connect(m_unused.label, &QLabel::linkActivated, this, &VerdictBar::dismissUnused);
    connect(m_goOn, &QPushButton::clicked, this,
            [this] { m_document.searching() ? m_document.stopSearch() : m_document.searchLonger(); });
    connect(m_why, &QPushButton::clicked, this, &VerdictBar::explain);
    connect(&state, &ViewState::answersHiddenChanged, this, &VerdictBar::refresh);
    for (const auto signal : {&Document::setChanged, &Document::resultsChanged, &Document::selectionChanged}) {
        connect(&m_document, signal, this, &VerdictBar::refresh);
    }
    connect(&m_document, &Document::wasReset, this, [this] { setMinimumHeight(0); });
    connect(&theme, &Theme::changed, this, &VerdictBar::restyle);
    restyle();
}

void VerdictBar::Line::setVisible(bool visible) const {
    label->setVisible(visible);
    symbol->setVisible(visible);
}

QLayout* VerdictBar::makeLine(Line& line, const char* name) {
    line.symbol = new IconLabel(1);
    line.label = plainLabel(name);
    line.label->setTextFormat(Qt::RichText);
    line.label->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(line.symbol);
    row->addWidget(line.label, 1);
    return row;
}

void VerdictBar::followSentence(const Line& line) {
    if (line.sentence.frame) {
        m_document.selectFrame(*line.sentence.frame);
    } else {
        m_document.edit(tr("Change arrivals"), [](TaskSet& set) { set.arrivals = Arrivals::Periodic; });
    }
}

void VerdictBar::dismissUnused() {
    m_document.edit(tr("Dismiss what was not used"), [](TaskSet&) {}, {.unused = std::vector<io::Unused>()});
}

void VerdictBar::restyle() {
    const QFont large = m_theme.look().font(1.2, true);
    int widest = 0;
    for (const Verdict verdict : {Verdict::Schedulable, Verdict::NotProven, Verdict::Unschedulable}) {
        widest = std::max(widest, QFontMetrics(large).horizontalAdvance(verdictWord(verdict)));
    }
    m_word->setFont(large);
    // The sentences do not move when the verdict changes.
    widest = std::max(widest, fontMetrics().horizontalAdvance(tr("utilisation %1").arg(percent(1))));
    m_word->setMinimumWidth(widest + 8);
    for (const Line* line : {&m_test, &m_search, &m_misses, &m_caveat, &m_unused}) {
        line->label->clear();
    }
    setMinimumHeight(0);
    refresh();
}

void VerdictBar::resizeEvent(QResizeEvent* event) {
    // It grows when a sentence wraps, but does not shrink with every edit: the plots would be laid out anew each time.
    setMinimumHeight(event->size().width() == event->oldSize().width() ? height() : 0);
}

void VerdictBar::refresh() {
    if (m_state.answersHidden()) {
        mask();
        return;
    }
    present(m_test, testSentence(m_document));
    present(m_search, searchSentence(m_document));
    present(m_misses, furtherMissesSentence(m_document));
    present(m_caveat, caveatSentence(m_document));
    const auto verdict = deciding().verdict;
    presentUnused(verdict);
    showLines();
    const bool empty = m_document.set()->tasks.empty();
    setTint(verdict);
    m_symbol->setIcon(verdict ? verdictIcon(*verdict, m_theme.look())
                              : icon(empty ? QStringLiteral("info") : QStringLiteral("more"), m_theme.look().accent));
    m_word->setText(verdict ? verdictWord(*verdict) : (empty ? tr("No tasks") : tr("Working…")));
    refreshButtons();
}

void VerdictBar::mask() {
    present(m_test, {.html = tr("Work it out first, then compare.")});
    present(m_search, {});
    present(m_misses, {});
    present(m_caveat, {});
    presentUnused({});
    showLines();
    setTint({});
    m_symbol->setIcon(icon(QStringLiteral("hidden"), m_theme.look().accent));
    m_word->setText(tr("Answers hidden"));
    m_progress->clear();
    m_goOn->hide();
    m_why->show();
    m_why->setText(tr("Reveal"));
    m_why->setToolTip({});
}

void VerdictBar::present(Line& line, VerdictSentence sentence) {
    line.sentence = std::move(sentence);
    line.symbol->setIcon(line.sentence.verdict ? verdictIcon(*line.sentence.verdict, m_theme.look()) : QIcon());
    line.label->setText(line.sentence.html);
}

void VerdictBar::showLines() {
    const bool searchDecides = &deciding() == &m_search.sentence;
    std::vector<const Line*> toShow;
    QStringList leftOut;
    for (const Line* line :
         {searchDecides ? &m_search : &m_test, &m_unused, &m_caveat, &m_misses, searchDecides ? &m_test : &m_search}) {
        const bool speaks = !line->sentence.html.isEmpty();
        const bool isShown = speaks && (toShow.size() < 2 || line == &m_caveat);

        isShown ? void(toShow.push_back(line)) : line->setVisible(false);
        if (speaks && !isShown) {
            leftOut << line->sentence.html;
        }
    }
    // Showing a line lays the bar out at once, so the others have to be gone by then.
    for (const Line* line : toShow) {
        line->setVisible(true);
    }
    m_word->setToolTip(leftOut.isEmpty() ? QString() : QStringLiteral("<qt>%1</qt>").arg(leftOut.join(u"<br>")));
}

void VerdictBar::presentUnused(std::optional<Verdict> verdict) {
    constexpr qsizetype mostListed = 15;
    present(m_unused, unusedSentence(m_document, verdict));
    m_unused.symbol->setIcon(icon(QStringLiteral("warning"), m_theme.look().verdict(Verdict::NotProven)));
    QStringList places;
    for (const io::Unused& unused : *m_document.unused()) {
        if (!unused.isHarmless && places.size() < mostListed) {
            places << io::describe(unused);
        }
    }
    m_unused.label->setToolTip(plainToolTip(places.join(u'\n')));
}

void VerdictBar::refreshButtons() {
    const auto test = m_document.analysis();
    const auto search = m_document.search();
    const bool searching = m_document.searching();
    const bool any = m_document.selection().has_value();
    // Outside the paper's model a bound need not be reached, so a search goes on only for the verdict.
    const bool matters = !m_search.sentence.html.isEmpty();
    const bool open = any && test && matters && m_document.moreTimeMayHelp();

    if (open && search) {
        m_progress->setText(tr("%1 of %2 exact").arg(search->closed).arg(search->frames));
    } else {
        m_progress->setText(any && test ? tr("utilisation %1").arg(percent(test->utilisation())) : QString());
    }
    m_progress->setToolTip(plainToolTip(
        open && search ? tr("The frames whose true worst response is known.")
                       : tr("The share of the processor that the tasks can claim in the long run: the utilisation.")));
    m_goOn->setVisible(open);
    m_goOn->setText(searching ? tr("Stop search") : tr("Search longer"));

    m_why->setVisible(deciding().verdict == Verdict::Unschedulable);
    m_why->setText(tr("Show the miss"));
    m_why->setToolTip(plainToolTip(tr("Shows the schedule in which the deadline is missed.")));
}

void VerdictBar::explain() {
    m_state.answersHidden() ? m_state.setAnswersHidden(false) : m_state.showWorstCase(*deciding().frame);
}

} // namespace stepbound::app
