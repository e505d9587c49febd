#include "core/io/cell/harmless.h"

#include "core/io/cell/vocabulary.h"
#include "core/io/cell/words.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

bool isAboutScheduling(const QString& word) {
    static const QRegularExpression others(
        QStringLiteral("^(edf|llf|lst|fifo|pip|pcp|srp|(non)?pre?e?mpt.*|shar(e|es|ed|ing)|block.*|critical|interrupts?"
                       "|isr|overheads?|"
                       "switch.*|servers?|preced.*|depend.*|suspend.*|inherit.*|ceilings?)$"));
    const std::optional<Term> term = termOf(word);
    if (!term || !term->givesRole() || term->kind == Term::Kind::Symbol) {
        return word.contains(others);
    }
    return term->role != ColumnRole::Skip && term->role != ColumnRole::Name && term->role != ColumnRole::Set &&
           term->role != ColumnRole::Unit;
}

} // namespace

bool isHarmless(const Heading& heading) {
    // R may be a response, a release or a resource.
    const bool isOpen = heading.isSymbol && folded(heading.text).startsWith(u'r');
    return (heading.role == ColumnRole::Skip || heading.role == ColumnRole::Name) && !isOpen &&
           heading.unclearOutside.isEmpty();
}

Unused unusedText(const QString& place, const QString& text, bool isTitle) {
    constexpr auto mostWordsOfATitle = 4U;
    const std::vector<Word> words = wordsOf(text);
    const bool mayHaveANumber = isTitle && words.size() <= mostWordsOfATitle && !text.contains(u'=');
    const auto isNumber = [](const Word& word) { return word.folded.front().isDigit(); };
    const bool matters = std::ranges::count_if(words, isNumber) > (mayHaveANumber ? 1 : 0) ||
                         std::ranges::any_of(words, isAboutScheduling, &Word::folded) || text.endsWith(u'…');
    return {place, text, text, !matters};
}

} // namespace stepbound::io
