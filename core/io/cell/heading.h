#pragma once

#include "core/io/common/read_options.h"

namespace stepbound::io {

/// What one cell of a header says. Every word of it is understood, or is in `unclear`.
struct Heading {
    /// Without markup.
    QString text;
    std::optional<ColumnRole> role;
    /// Among columns that claim one role, the lowest has it.
    int rank = 0;
    /// The role comes from a letter such as T.
    bool isSymbol = false;
    /// "Period / deadline" is the period, unless another column is.
    bool mayBePeriod = false;
    /// "Rate" and "Frequency" hold rates or periods; only a unit tells which.
    bool isRate = false;
    /// For a column of units, the column that it names, as in "WCET unit".
    std::optional<ColumnRole> owner;
    /// As written.
    QString unit;
    /// What was not understood, as written: between brackets, and outside them.
    QString unclearInside;
    QString unclearOutside;
    /// What is unclear would change the numbers even beside a known unit: "x10", "average".
    bool isAlarming = false;

    /// What it says of the unit, understood or not: "ms", "x10 ms", "bus slots".
    [[nodiscard]] QString unitLabel() const;
};

Heading headingOf(std::string_view cell);

/// Whether the words name one column when they stand together: "Execution Time".
bool isPhrase(std::string_view words);

} // namespace stepbound::io
