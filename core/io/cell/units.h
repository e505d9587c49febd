#pragma once

#include "core/model/decimal.h"

#include <QString>

namespace stepbound::io {

struct Unit {
    enum class Kind { Time, Rate, Count, Share };

    Kind kind = Kind::Time;
    /// In seconds or in hertz. Counts that are the same thing share a number.
    Decimal size;

    friend bool operator==(const Unit&, const Unit&) = default;
};

/// Takes a folded word, in any language whose headings are known.
std::optional<Unit> unitOfWord(const QString& word);
std::optional<Unit> unitNamed(std::string_view written);
bool isUnit(std::string_view written, Unit::Kind kind);

/// The unit itself, or seconds for a time that is not a power of ten of them.
std::string decimalUnit(std::string_view unit);

/// The value in another unit; nothing if the two cannot be compared. A rate becomes its period.
std::optional<Decimal> converted(const Decimal& value, std::string_view from, std::string_view to);

/// The lengths of the units of time that a title or a comment states, as in "WCET in µs".
std::vector<Decimal> unitsStatedIn(const QString& text);

} // namespace stepbound::io
