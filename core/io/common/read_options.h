#pragma once

#include "core/model/policy.h"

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
enum class SortOrder { RateMonotonic, DeadlineMonotonic };

/// The user's answers to what a table leaves open.
struct ReadOptions {
    /// A role for each column; empty to go by the header.
    std::vector<ColumnRole> columns;
    std::optional<UrgentPriority> priority;
    std::optional<QString> processor;
    std::optional<DecimalMark> decimalMark;

    // In place of what the file says, whatever its kind.
    std::optional<SortOrder> sort;
    std::optional<Scheduler> scheduler;
    std::optional<Arrivals> arrivals;
    std::optional<Protocol> protocol;
    bool nonPreemptive = false;
};

} // namespace stepbound::io
