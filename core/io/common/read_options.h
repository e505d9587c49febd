#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace stepbound::io {

enum class ColumnRole {
    Skip,
    Name,
    Frame,
    Wcet,
    Deadline,
    Period,
    Offset,
    Priority,
    Jitter,
    Blocking,
    Processor,
    Order,
    Next
};
enum class UrgentPriority { Smaller, Larger };
enum class DecimalMark { Point, Comma };

/// The user's answers to what a table leaves open.
struct ReadOptions {
    /// A role for each column; empty to go by the header.
    std::vector<ColumnRole> columns;
    std::optional<UrgentPriority> priority;
    std::optional<QString> processor;
    std::optional<DecimalMark> decimalMark;
};

} // namespace stepbound::io
