#pragma once

// Numbers as they stand in cells: "2.5", "2,5", "1 000", "~500 µs", "(3, 1, 2)", "=50/3".

#include "core/io/common/read_options.h"
#include "core/model/decimal.h"

namespace stepbound::io {

enum class Precision { Exact, About, AtMost, AtLeast };

struct Quantity {
    /// The value if the point is the decimal mark, and if the comma is. They differ only for the likes of "1,000".
    Decimal byPoint;
    Decimal byComma;
    /// The decimal mark that the cell gives away.
    std::optional<DecimalMark> shows;
    std::string unit;
    Precision precision = Precision::Exact;
    /// The words after it, as in "3 ms (hard)", unless they only give its precision.
    std::string remark;

    [[nodiscard]] bool isAmbiguous() const { return byPoint != byComma; }
};

std::optional<Quantity> parseQuantity(std::string_view cell);
/// Numbers between brackets; empty if the cell is something else.
std::vector<Quantity> parseList(std::string_view cell);
/// A number or a list of them.
bool isNumeric(std::string_view cell);

/// Empty, or a dash or the like.
bool isBlank(std::string_view cell);
/// "#REF!", or the "####" of a column that is too narrow.
bool isSpreadsheetError(std::string_view cell);

/// A number with a decimal point, written so that the point cannot be taken for one that groups thousands.
std::string unambiguous(std::string number);

/// So, or a fraction as a formula: a spreadsheet would take "50/3" for a date, and a person for two values.
std::string cellOf(const Decimal& value);

} // namespace stepbound::io
