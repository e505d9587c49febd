#include "core/io/cell/units.h"

#include "core/io/cell/words.h"
#include "core/model/time.h"

#include <QHash>
#include <QStringList>

namespace stepbound::io {
namespace {

QHash<QString, Unit> allUnits() {
    using enum Unit::Kind;
    QHash<QString, Unit> units;
    const auto add = [&](Unit unit, const char* names) {
        for (const QString& name : foldedList(names)) {
            units.insert(name, unit);
        }
    };
    const QStringList seconds = foldedList("s sec secs second seconds seconde secondes sek sekunde sekunden seg segs "
                                           "segundo segundos ssegundo ssegundos secondo secondi 秒 초 с сек секунд "
                                           "секунда секунды секундах");
    for (const auto& [power, prefixes] : {std::pair(-12, "p pico piko"),
                                          {-9, "n nano 纳 納 奈 ナノ 나노 н нано"},
                                          {-6, "u µ micro mikro 微 マイクロ 마이크로 мк микро"},
                                          {-3, "m milli mili 毫 ミリ 밀리 м милли"}}) {
        for (const QString& prefix : foldedList(prefixes)) {
            for (const QString& second : seconds) {
                units.insert(prefix + second, {Time, {1, power}});
            }
        }
    }
    for (const QString& second : seconds) {
        units.insert(second, {Time, 1});
    }
    add({Time, {1, -9}}, "nanos");
    add({Time, {1, -6}}, "micros");
    add({Time, {1, -3}}, "millis");
    add({Time, 60}, "min mins minute minutes minuten minuto minutos minuti 分钟 分鐘 分 분 мин минут минуты");
    add({Time, 3600}, "h hr hrs hour hours heure heures stunde stunden hora horas ore 小时 小時 ч часы");
    add({Rate, 1}, "hz hertz fps hercios 赫兹 赫 ヘルツ гц");
    add({Rate, 1000}, "khz kilohertz 千赫 кгц");
    add({Rate, 1'000'000}, "mhz megahertz мгц");
    add({Count, 1},
        "cycles clocks clockcycles cpucycles cyc zyklen takte taktzyklen ciclos cicli 时钟周期 такты тактов");
    add({Count, 2}, "ticks tick");
    add({Count, 3}, "tu");
    add({Share, 1}, "% percent pct prozent");
    return units;
}

} // namespace

std::optional<Unit> unitOfWord(const QString& word) {
    static const QHash<QString, Unit> units = allUnits();
    const auto found = units.find(word);
    return found == units.end() ? std::nullopt : std::optional(*found);
}

std::optional<Unit> unitNamed(std::string_view written) {
    constexpr std::size_t longest = 32;
    if (written.empty() || written.size() > longest) {
        return std::nullopt;
    }
    return unitOfWord(folded(QString::fromStdString(std::string(written))).remove(u' ').remove(u'-'));
}

bool isUnit(std::string_view written, Unit::Kind kind) {
    const std::optional<Unit> unit = unitNamed(written);
    return unit && unit->kind == kind;
}

std::string decimalUnit(std::string_view unit) {
    return isUnit(unit, Unit::Kind::Time) && unitNamed(unit)->size > 1 ? "s" : std::string(unit);
}

std::optional<Decimal> converted(const Decimal& value, std::string_view from, std::string_view to) {
    if (from == to) {
        return value;
    }
    const std::optional<Unit> source = unitNamed(from);
    const std::optional<Unit> target = unitNamed(to);
    if (source && source == target) {
        return value;
    }
    if (!source || !target || target->kind != Unit::Kind::Time || target->size.digits() != 1) {
        return std::nullopt;
    }
    if (source->kind == Unit::Kind::Rate && value > 0) {
        return Decimal(1) / (value * source->size * target->size);
    }
    return source->kind == Unit::Kind::Time ? std::optional(value * source->size / target->size) : std::nullopt;
}

std::vector<Decimal> unitsStatedIn(const QString& text) {
    // Elsewhere these are ordinary words.
    static const QStringList needAHint = foldedList("s h us ps min second seconde segundo secondo ore с ч 分 분 초");
    static const QStringList hints = foldedList("in en em в unit units is are");
    const std::vector<Word> words = wordsOf(text);
    std::vector<Decimal> lengths;
    for (std::size_t at = 0; at < words.size(); ++at) {
        const std::size_t count = longestKnown(words, at, unitOfWord);
        if (count == 0) {
            continue;
        }
        const QString name = joinedWords(words, at, count);
        const QString before = at > 0 ? words[at - 1].folded : QString();
        const bool isHinted = words.size() == count || hints.contains(before) ||
                              (at > 0 && words[at].inBrackets && words[at - 1].group != words[at].group) ||
                              text.left(words[at].from).trimmed().endsWith(u':');
        // After a number, it is that number's unit only.
        const bool isOfANumber = !before.isEmpty() && before.front().isDigit();
        if (const Unit unit = *unitOfWord(name);
            unit.kind == Unit::Kind::Time && !isOfANumber && (isHinted || !needAHint.contains(name))) {
            lengths.push_back(unit.size);
        }
        at += count - 1;
    }
    return lengths;
}

} // namespace stepbound::io
