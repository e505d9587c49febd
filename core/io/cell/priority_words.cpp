#include "core/io/cell/priority_words.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/vocabulary.h"
#include "core/io/cell/words.h"

#include <QHash>
#include <QRegularExpression>

namespace stepbound::io {
namespace {

std::optional<int> levelOfWord(const QString& word) {
    static const auto levels = [] {
        QHash<QString, int> all;
        int level = 5;
        for (const char* words :
             {"realtime critical", "highest max maximum top mosturgent höchste plushaute máxima massima 最高 высший",
              "veryhigh sehrhoch trèshaute muyalta muitoalta moltoalta",
              "high h hi hoch hohe haute haut élevée alta alto 高 높음 высокий", "abovenormal mediumhigh",
              "medium normal mid middle med m mittel mittlere moyenne normale media 中 보통 средний",
              "belownormal mediumlow",
              "low l lo niedrig niedrige basse bas faible baja bajo baixa bassa 低 낮음 низкий",
              "verylow sehrniedrig trèsbasse muybaja muitobaixa moltobassa",
              "lowest min minimum leasturgent niedrigste plusbasse mínima 最低 низший", "idle background"}) {
            for (const QString& known : foldedList(words)) {
                all.insert(known, level);
            }
            --level;
        }
        return all;
    }();
    const auto found = levels.find(word);
    return found == levels.end() ? std::nullopt : std::optional(*found);
}

std::optional<int> levelIn(const QString& text) {
    static const QRegularExpression aside(QStringLiteral("^os|priority|prio$|优先级"));
    const std::vector<Word> words = wordsOf(text);
    return levelOfWord(joinedWords(words, 0, words.size()).remove(aside));
}

/// 1 for "larger" and "urgent", -1 for their opposites, and 0 for words that only hold the sentence together.
std::optional<int> signOfWord(const QString& word) {
    static const auto signs = [] {
        QHash<QString, int> all;
        for (const auto& [sign, words] :
             {std::pair(1,
                        "high higher highest large larger largest big bigger biggest greater greatest more most max "
                        "maximum urgent important first top better best wins hoch höher höhere höchste größer größere "
                        "wichtiger dringender haute élevée grand grande prioritaire urgente alta alto mayor maior "
                        "maggiore máxima massima 高 大 выше больше высший"),
              {-1, "low lower lowest small smaller smallest less least min minimum last niedrig niedriger niedrigere "
                   "niedrigste klein kleiner kleinere moins basse petit petite baja bajo baixa bassa menor minore "
                   "menos meno "
                   "mínima 低 小 ниже меньше низший"},
              {0,
               "is are a an means has have being with and runs rm dm rms ratemonotonic deadlinemonotonic assigned base "
               "zahl wert ist plus est valeur más mais più es é número valor numero 越 数值 数字 值 为 最"}}) {
            for (const QString& known : foldedList(words)) {
                all.insert(known, sign);
            }
        }
        return all;
    }();
    if (const auto found = signs.find(word); found != signs.end()) {
        return *found;
    }
    const std::optional<Term> term = termOf(word);
    const bool isNeutral = term && (term->kind == Term::Kind::Filler || term->role == ColumnRole::Priority ||
                                    term->role == ColumnRole::Name);
    return isNeutral ? std::optional(0) : std::nullopt;
}

/// Signs multiply: "smaller = more urgent" and "higher priority = lower number" both come out negative.
PriorityHint hintInClause(const QString& clause) {
    const std::vector<Word> words = wordsOf(clause);
    PriorityHint hint;
    std::vector<Decimal> numbers;
    int sign = 1;
    int signs = 0;
    for (std::size_t at = 0; at < words.size();) {
        const std::size_t count = longestKnown(words, at, signOfWord);
        if (count > 0) {
            const int next = *signOfWord(joinedWords(words, at, count));
            sign *= next == 0 ? 1 : next;
            signs += next == 0 ? 0 : 1;
        } else if (const auto number = Decimal::parse(words[at].folded.toStdString())) {
            numbers.push_back(*number);
        } else {
            hint.isUnclear = true;
        }
        at += std::max<std::size_t>(count, 1);
    }
    // "More urgent" alone is one statement, not two.
    static const QRegularExpression oneSided(QStringLiteral(R"((more|most|less|least)\s+(urgent|important))"),
                                             QRegularExpression::CaseInsensitiveOption);
    signs -= static_cast<int>(clause.count(oneSided));
    if (numbers.size() == 1 && signs == 1) {
        hint.anchor = {numbers.front(), sign > 0};
    } else if (numbers.empty() && signs == 2) {
        hint.urgent = sign > 0 ? UrgentPriority::Larger : UrgentPriority::Smaller;
    } else if (signs > 0) {
        hint.isUnclear = true;
    }
    // "1-5" only gives the range.
    if (hint.isUnclear || (signs == 0 && !numbers.empty() && numbers.size() != 2)) {
        hint.rest << clause.trimmed();
    }
    return hint;
}

} // namespace

std::optional<PriorityCell> parsePriority(std::string_view cell) {
    constexpr std::size_t longest = 200;
    if (const auto number = parseQuantity(cell);
        number && number->unit.empty() && number->remark.empty() && number->precision == Precision::Exact) {
        return PriorityCell{number->byPoint};
    }
    if (cell.size() > longest) {
        return std::nullopt;
    }
    static const QRegularExpression numberFirst(
        QStringLiteral(R"(^[Pp]?(-?\d+)(?:st|nd|rd|th)?(?:\s*[(\[=:–-]\s*|\s+|$)(\D*?)[)\]]?$)"));
    static const QRegularExpression numberLast(QStringLiteral(R"(^(\D+?)\s*[(\[]\s*(-?\d+)\s*[)\]]$)"));
    const QString text = QString::fromStdString(std::string(cell)).normalized(QString::NormalizationForm_KC);
    const auto first = numberFirst.match(text);
    const auto last = numberLast.match(text);
    const QString words = first.hasMatch() ? first.captured(2) : (last.hasMatch() ? last.captured(1) : text);
    PriorityCell priority{Decimal::parse((first.hasMatch() ? first.captured(1) : last.captured(2)).toStdString()),
                          levelIn(words)};
    priority.remark = priority.level ? QString() : words;
    return priority.number || priority.level ? std::optional(priority) : std::nullopt;
}

PriorityHint priorityHintIn(const QString& text) {
    static const QRegularExpression clauseEnd(QStringLiteral(R"([,;，]|\.\s)"));
    static const QRegularExpression arrow(QStringLiteral("[↑↓▲▼]"));
    PriorityHint all{.isUnclear = text.contains(arrow)};
    for (const QString& clause : text.split(clauseEnd)) {
        const PriorityHint hint = hintInClause(clause);
        all.isUnclear = all.isUnclear || hint.isUnclear || (all.urgent && hint.urgent && all.urgent != hint.urgent);
        if (all.anchor && hint.anchor && all.anchor->isUrgent != hint.anchor->isUrgent) {
            all.urgent = (all.anchor->number < hint.anchor->number) == all.anchor->isUrgent ? UrgentPriority::Smaller
                                                                                            : UrgentPriority::Larger;
        }
        all.rest << hint.rest;
        all.urgent = all.urgent ? all.urgent : hint.urgent;
        all.anchor = all.anchor ? all.anchor : hint.anchor;
    }
    return all;
}

} // namespace stepbound::io
