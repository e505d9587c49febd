#include "core/io/cell/heading.h"

#include "core/io/cell/units.h"
#include "core/io/cell/vocabulary.h"
#include "core/io/cell/words.h"
#include "core/io/markup/markdown.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace stepbound::io {
namespace {

/// A run of a heading's words: a term, a unit, or neither.
struct HeadingPart {
    Word word;
    std::optional<Term> term;
    bool isUnit = false;

    [[nodiscard]] bool is(Term::Kind kind) const { return term && term->kind == kind; }
    [[nodiscard]] bool gives(ColumnRole role) const { return term && term->givesRole() && term->role == role; }
};

using HeadingParts = std::vector<HeadingPart>;

bool isKnownWord(const QString& word) {
    return termOf(word) || unitOfWord(word);
}

/// Parts "wcetms" and "taskperiod".
std::vector<Word> withCompoundsParted(const std::vector<Word>& words) {
    static const QRegularExpression core(
        QStringLiteral("wcet|deadline|period|interarrival|offset|priority|jitter|blocking|exec(ution)?time"));
    std::vector<Word> parted;
    for (const Word& word : words) {
        const auto match = isKnownWord(word.folded) ? QRegularExpressionMatch() : core.match(word.folded);
        if (!match.hasMatch() || word.folded.size() != word.until - word.from) {
            parted.push_back(word);
            continue;
        }
        const std::array<qsizetype, 4> cuts{0, match.capturedStart(), match.capturedEnd(), word.folded.size()};
        for (std::size_t piece = 0; piece + 1 < cuts.size(); ++piece) {
            if (cuts[piece] < cuts[piece + 1]) {
                parted.push_back({word.folded.mid(cuts[piece], cuts[piece + 1] - cuts[piece]), word.from + cuts[piece],
                                  word.from + cuts[piece + 1], word.group, word.inBrackets});
            }
        }
    }
    return parted;
}

/// In "?s", a sign that an encoding has lost may have been a µ.
bool followsLostSign(const QString& text, const HeadingParts& before, const Word& word) {
    const QStringView start = QStringView(text).first(word.from).trimmed();
    if (start.isEmpty()) {
        return false;
    }
    if (!before.empty() && before.back().word.until == start.size()) {
        return start.size() == word.from && !before.back().term && start.back().unicode() > 0x7F;
    }
    return !QStringView(u"([{)]}【】,;:/_-=.|·–—、").contains(folded(start.back()));
}

HeadingParts partsOf(const QString& text) {
    const std::vector<Word> words = withCompoundsParted(wordsOf(text));
    HeadingParts parts;
    for (std::size_t at = 0; at < words.size();) {
        std::size_t count = std::max<std::size_t>(longestKnown(words, at, isKnownWord), 1);
        // In "deadline_s", the s makes no plural.
        count -=
            count > 1 && words[at + count - 1].folded == u"s" && !unitOfWord(joinedWords(words, at, count)) ? 1 : 0;
        const bool isLetter = at == 0 && !words[at].inBrackets && count == 1 && words[at].folded.size() == 1;
        HeadingPart part{words[at]};
        part.word.folded = joinedWords(words, at, count);
        part.word.until = words[at + count - 1].until;
        const bool followsIn = at > 0 && (words[at - 1].folded == u"in" || words[at - 1].folded == u"en");
        at += count;
        // "min" is minutes in "T (min)", and a minimum in "T min" and "T (min, ms)".
        const bool endsBrackets = part.word.inBrackets && (at == words.size() || words[at].group != part.word.group);
        part.isUnit =
            !isLetter && unitOfWord(part.word.folded) && (part.word.folded != u"min" || followsIn || endsBrackets);
        part.term = part.isUnit ? std::nullopt : termOf(part.word.folded);
        if (part.isUnit && part.word.folded == u"s" && followsLostSign(text, parts, part.word)) {
            part.word.from = QStringView(text).first(part.word.from).trimmed().size() - 1;
            part = {part.word, Term{Term::Kind::Alarming}};
        }
        parts.push_back(std::move(part));
    }
    const auto isMin = [](const HeadingPart& part) { return part.word.folded == u"min"; };
    const auto min = std::ranges::find_if(parts, isMin);
    if (min != parts.end() && std::ranges::count(parts, true, &HeadingPart::isUnit) > 1) {
        *min = {min->word, termOf(min->word.folded)};
    }
    return parts;
}

/// Where a heading has words of several roles, the first here is what it is about: "period jitter", "task period".
int dominanceOf(const Term& term) {
    using enum ColumnRole;
    constexpr std::array order{Unit,     Jitter,   Blocking, Priority,  Deadline,      Period,     Wcet,
                               Offset,   Order,    Next,     Sections,  NonPreemptive, Preemptive, Scheduler,
                               Arrivals, Protocol, Set,      Processor, Frame,         Name,       Skip};
    if (term.kind == Term::Kind::Strong && (term.role == Skip || term.role == Offset)) {
        return term.role == Skip ? -2 : -1;
    }
    return static_cast<int>(std::ranges::find(order, term.role) - order.begin());
}

/// Words go before symbols, and what stands outside brackets before what stands inside.
const HeadingPart* leadingPart(const HeadingParts& parts) {
    const auto weight = [](const HeadingPart& part) {
        const bool isSymbol = part.is(Term::Kind::Symbol);
        // "Task C" and "C (task)" are about the WCET; "Task (T)" is about the name.
        const bool isOwner = part.gives(ColumnRole::Name) || part.gives(ColumnRole::Frame);
        const int tier = part.word.inBrackets ? (isSymbol || isOwner ? 4 : 1) : (isOwner ? 3 : (isSymbol ? 2 : 0));
        return std::tuple(tier, isSymbol && !isOwner ? 0 : dominanceOf(*part.term),
                          isSymbol && !isOwner ? 0 : part.term->rank);
    };
    const HeadingPart* leading = nullptr;
    for (const HeadingPart& part : parts) {
        if (part.term && part.term->givesRole() && (leading == nullptr || weight(part) < weight(*leading))) {
            leading = &part;
        }
    }
    return leading;
}

bool fitsRole(const HeadingPart& part, const HeadingPart& leading, const QString& text) {
    using enum ColumnRole;
    const ColumnRole role = leading.term->role;
    if (part.gives(role) || part.gives(Name) || part.gives(Frame) || part.gives(Processor) ||
        (part.gives(Skip) && part.is(Term::Kind::Weak))) {
        return true;
    }
    if (role == Unit) {
        return isTime(part.term->role);
    }
    const bool equatesDeadline =
        (role == Period && part.gives(Deadline)) || (role == Deadline && part.gives(Period) && text.contains(u'='));
    if (part.is(Term::Kind::Symbol)) {
        return !leading.is(Term::Kind::Symbol) || equatesDeadline || part.word.folded == u"j";
    }
    // "Execution period", "arrival jitter", "WCET (time units)".
    const bool isGeneral =
        part.is(Term::Kind::Weak) && (part.gives(Unit) || (role != Wcet && (part.gives(Wcet) || part.gives(Offset))));
    return equatesDeadline || isGeneral ||
           (part.gives(Period) && (role == Jitter || role == Offset) && !part.word.inBrackets);
}

bool isUnderstood(const HeadingPart& part, const HeadingPart* leading, const QString& text) {
    if (!part.term) {
        return false;
    }
    const ColumnRole role = leading != nullptr ? leading->term->role : ColumnRole::Skip;
    switch (part.term->kind) {
    case Term::Kind::Filler:
        return true;
    case Term::Kind::Time:
        return isTime(role) || role == ColumnRole::Skip || role == ColumnRole::Unit;
    case Term::Kind::Most:
        return role != ColumnRole::Period;
    case Term::Kind::Least:
        return role == ColumnRole::Period || role == ColumnRole::Deadline;
    case Term::Kind::Alarming:
        return false;
    default:
        return fitsRole(part, *leading, text);
    }
}

void noteUnclear(Heading& heading, const HeadingParts& parts, const HeadingPart* leading) {
    static const QRegularExpression scale(QStringLiteral(R"(^x?\d)"));
    std::array<std::optional<std::pair<qsizetype, qsizetype>>, 2> spans;
    for (const HeadingPart& part : parts) {
        const QString written = heading.text.mid(part.word.from, part.word.until - part.word.from);
        if (part.isUnit &&
            (heading.unit.isEmpty() || unitOfWord(part.word.folded) == unitNamed(heading.unit.toStdString()))) {
            heading.unit = written;
        } else if (!isUnderstood(part, leading, heading.text)) {
            auto& span = spans.at(part.word.inBrackets ? 1 : 0);
            span = {span ? span->first : part.word.from, part.word.until};
            heading.isAlarming = heading.isAlarming || part.isUnit || part.term || part.word.folded.contains(scale);
        }
    }
    const auto textOf = [&](const auto& span) {
        return span ? heading.text.mid(span->first, span->second - span->first) : QString();
    };
    heading.unclearOutside = textOf(spans[0]);
    heading.unclearInside = textOf(spans[1]);
}

/// Spells rates as Hz, and drops the subscripts of symbols and what only looks like a unit.
QString prepared(std::string_view cell) {
    constexpr std::size_t longest = 400;
    static const QRegularExpression perSecond(
        QStringLiteral(R"((\b1\s*/|(?<=[(\[])\s*/|\bper\s)\s*s(ec(ond)?)?\b|\bs(\^?-1|⁻¹))"));
    static const QRegularExpression clockOrOwner(QStringLiteral(R"((@|\bat\b)\s*[\d.,]+\s*[MG]Hz|['’]s\b|\b[dl]['’])"),
                                                 QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression subscript(QStringLiteral(
        R"((?<![\pL\d])(?:(\pL)(?:_\{?[ijknx]\}?|[ᵢⱼₖₙₓ]|\([ijk]\)|\[[ijk]\])|([CDTP])[jk]|^([Dd])[iI])(?![\pL\d]))"));
    QString text = withoutMarkup(QString::fromStdString(std::string(cell.substr(0, longest))));
    // What is cut off must not pass for understood.
    return text.replace(subscript, QStringLiteral("\\1\\2\\3"))
               .replace(perSecond, QStringLiteral(" Hz"))
               .remove(clockOrOwner) +
           (cell.size() > longest ? QStringLiteral(" (0…)") : QString());
}

bool keepsRole(const Heading& heading, const HeadingParts& parts, const HeadingPart& leading) {
    const ColumnRole role = leading.term->role;
    const bool isAboutWcet = std::ranges::any_of(parts, [](const HeadingPart& part) {
        return part.gives(ColumnRole::Wcet) && part.is(Term::Kind::Strong) && !part.word.inBrackets;
    });
    if (isAboutWcet && role != ColumnRole::Wcet && role != ColumnRole::Unit) {
        return false;
    }
    if (role == ColumnRole::Processor && !heading.unit.isEmpty()) {
        return false;
    }
    // A table reads without these columns too, so in doubt they keep their role, and the doubt becomes a question.
    const bool isOptional =
        isTime(role) && role != ColumnRole::Wcet && role != ColumnRole::Period && role != ColumnRole::Sections;
    return heading.unclearOutside.isEmpty() ||
           (isOptional && (!leading.is(Term::Kind::Symbol) || &leading == &parts.front())) ||
           (leading.is(Term::Kind::Strong) && role != ColumnRole::Skip);
}

} // namespace

QString Heading::unitLabel() const {
    const qsizetype open = text.indexOf(u'[');
    if (unclearInside.isEmpty() && unclearOutside.isEmpty()) {
        return unit;
    }
    if (open >= 0 && text.endsWith(u']') && unclearOutside.isEmpty() && !text.left(open).contains(u'(')) {
        return text.mid(open + 1).chopped(1);
    }
    return QStringList{unclearOutside, unclearInside, unit}.join(u' ').simplified();
}

Heading headingOf(std::string_view cell) {
    Heading heading{prepared(cell)};
    const HeadingParts parts = partsOf(heading.text);
    const HeadingPart* leading = leadingPart(parts);
    noteUnclear(heading, parts, leading);
    if (leading == nullptr) {
        return heading;
    }
    const auto givesPeriod = [](const HeadingPart& part) {
        return part.gives(ColumnRole::Period) && !part.is(Term::Kind::Symbol);
    };
    heading.mayBePeriod = leading->gives(ColumnRole::Deadline) && std::ranges::any_of(parts, givesPeriod) &&
                          !heading.unclearOutside.contains(u' ') && heading.unclearInside.isEmpty();
    heading.isRate = leading->term->isRate;
    if (heading.isRate && heading.text.contains(u'/') && isUnit(heading.unit.toStdString(), Unit::Kind::Time)) {
        heading.unclearInside = heading.text.mid(heading.text.indexOf(u'/'));
        heading.isAlarming = true;
    }
    if (!keepsRole(heading, parts, *leading)) {
        return heading;
    }
    heading.role = leading->term->role;
    heading.isSymbol = leading->is(Term::Kind::Symbol);
    constexpr int lessSure = 10'000;
    const bool hasCompany = std::ranges::any_of(parts, [&](const HeadingPart& part) {
        return !part.word.inBrackets && !part.isUnit && !part.gives(*heading.role) && !part.is(Term::Kind::Time);
    });
    const bool isWorst = heading.role == ColumnRole::Wcet &&
                         std::ranges::any_of(parts, [](const HeadingPart& part) { return part.is(Term::Kind::Most); });
    heading.rank = leading->term->rank + (hasCompany ? (isWorst ? lessSure / 2 : lessSure) : 0) +
                   (heading.unclearOutside.isEmpty() ? 0 : lessSure);
    const auto owner =
        std::ranges::find_if(parts, [](const HeadingPart& part) { return part.term && isTime(part.term->role); });
    if (heading.role == ColumnRole::Unit && owner != parts.end()) {
        heading.owner = owner->term->role;
    }
    return heading;
}

bool isPhrase(std::string_view words) {
    const HeadingParts parts = partsOf(prepared(words));
    return parts.size() == 1 && parts.front().term && !parts.front().is(Term::Kind::Symbol);
}

} // namespace stepbound::io
