#include "core/io/cell/harmless.h"

#include "core/io/cell/units.h"
#include "core/io/cell/vocabulary.h"
#include "core/io/cell/words.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

bool isAboutScheduling(const QString& word) {
    static const QRegularExpression others(
        QStringLiteral("^(edf|llf|lst|fifo|pip|pcp|srp|(non)?pre?e?mpt.*|shar(e|es|ed|ing)|block.*|critical|"
                       "interrupt.*|cooperativ.*|completion|isr|overheads?|switch.*|servers?|preced.*|depend.*|"
                       "suspend.*|inherit.*|ceilings?|urgen.*|uninterrupt.*|atomic.*|started)$"));
    const std::optional<Term> term = termOf(word);
    if (!term || !term->givesRole() || term->kind == Term::Kind::Symbol) {
        return word.contains(others);
    }
    return term->role != ColumnRole::Skip && term->role != ColumnRole::Name && term->role != ColumnRole::Set &&
           term->role != ColumnRole::Unit;
}

} // namespace

bool isHarmless(const Heading& heading) {
    // R may be a response, a release or a resource. A limit on a response is a deadline, and "Threads" may count them.
    static const QRegularExpression open(
        QStringLiteral("limit|requir|target|constraint|max|hard|num.* of|(thread|job|task|processe)s"));
    const bool isOpen =
        (heading.isSymbol && folded(heading.text).startsWith(u'r')) || folded(heading.text).contains(open);
    return (heading.role == ColumnRole::Skip || heading.role == ColumnRole::Name) && !isOpen &&
           heading.unclearOutside.isEmpty();
}

Unused unusedText(const QString& place, const QString& text, bool isTitle) {
    constexpr auto mostWordsOfATitle = 4U;
    const std::vector<Word> words = wordsOf(text);
    const auto isUnit = [](const Word& word) { return word.folded.size() > 1 && unitOfWord(word.folded); };
    const bool mayHaveANumber = isTitle && words.size() <= mostWordsOfATitle && std::ranges::none_of(words, isUnit);
    const auto isNumber = [](const Word& word) { return word.folded.front().isDigit(); };
    const bool matters = std::ranges::count_if(words, isNumber) > (mayHaveANumber ? 1 : 0) ||
                         std::ranges::any_of(words, isAboutScheduling, &Word::folded) || text.endsWith(u'…') ||
                         (text.contains(u'=') && !words.empty() && !text.endsWith(u"= {"));
    return {place, text, text.contains(u' ') ? u'"' + shortLabel(text) + u'"' : text, !matters};
}

Unused unusedAside(const QString& place, const QString& text) {
    Unused aside = unusedText(place, text);
    const auto isUnit = [](const Word& word) { return unitOfWord(word.folded).has_value(); };
    aside.isHarmless = aside.isHarmless && std::ranges::none_of(wordsOf(text), isUnit);
    return aside;
}

bool commentMayMatter(const QString& text) {
    static const QRegularExpression equation(QStringLiteral(R"(\pL\w*\s*(<?=|[<≤])\s*[\w.])"));
    const std::vector<Word> words = wordsOf(text);
    const auto isTime = [](const Word& number, const Word& unit) {
        return number.folded.front().isDigit() && unitOfWord(unit.folded);
    };
    return std::ranges::any_of(words, isAboutScheduling, &Word::folded) || text.contains(equation) ||
           std::ranges::adjacent_find(words, isTime) != words.end();
}

} // namespace stepbound::io
