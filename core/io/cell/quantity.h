#pragma once

// Numbers as they stand in cells: "2.5", "2,5", "1 000", "500 µs".

#include "core/io/common/read_options.h"
#include "core/io/common/remark.h"
#include "core/model/validation.h"

namespace stepbound::io {

struct Quantity {
    /// The value if the point is the decimal mark, and if the comma is. They differ only for the likes of "1,000".
    Decimal byPoint;
    Decimal byComma;
    /// The decimal mark that the cell gives away.
    std::optional<DecimalMark> shows;
    std::string unit;

    [[nodiscard]] bool isAmbiguous() const { return byPoint != byComma; }
};

std::optional<Quantity> parseQuantity(std::string_view cell);
bool isNumeric(std::string_view cell);

/// A unit of time, or a count such as cycles.
bool isUnit(std::string_view word);
/// The value in another unit; nothing if the two cannot be compared.
std::optional<Decimal> converted(const Decimal& value, std::string_view from, std::string_view to);
/// The unit itself, or seconds for one that is not a power of ten of them.
std::string decimalUnit(std::string_view unit);

} // namespace stepbound::io
