#pragma once

#include "core/model/policy.h"

#include <QString>

#include <algorithm>
#include <map>
#include <optional>
#include <string>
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
    Next,
    /// The heading names a resource, and a cell says for how long the row holds it.
    Resource,
    Sections,
    Preemptive,
    NonPreemptive,
    Scheduler,
    Arrivals,
    Protocol,
    Unit,
    Set,
};

inline constexpr std::array timeRoles{ColumnRole::Wcet,     ColumnRole::Deadline, ColumnRole::Period,
                                      ColumnRole::Offset,   ColumnRole::Jitter,   ColumnRole::Blocking,
                                      ColumnRole::Resource, ColumnRole::Sections};

constexpr bool isTime(ColumnRole role) {
    return std::ranges::count(timeRoles, role) > 0;
}

constexpr bool mayRepeat(ColumnRole role) {
    return role == ColumnRole::Skip || role == ColumnRole::Resource || role == ColumnRole::Unit;
}

enum class UrgentPriority { Smaller, Larger };
enum class DecimalMark { Point, Comma };
enum class DoubtfulRows { Keep, Skip };
/// What "[1, 3]" is: two frames, or the ends of a range.
enum class PairReading { Frames, Range };
enum class SortOrder { RateMonotonic, DeadlineMonotonic };

/// The user's answers to what a file leaves open.
struct ReadOptions {
    /// A role for each column; empty to go by the header.
    std::vector<ColumnRole> columns;
    std::optional<UrgentPriority> priority;
    std::optional<QString> processor;
    std::optional<DecimalMark> decimalMark;
    /// In place of what the headings say. An empty unit takes the numbers as they stand.
    std::map<ColumnRole, std::string> units;
    std::optional<DoubtfulRows> rows;
    std::optional<PairReading> pairs;
    /// Which of several sets, counted from 0.
    std::optional<std::size_t> set;
    /// All sets of the file are one.
    bool joinsSets = false;
    /// The code page of text that is not Unicode; empty to take the likeliest.
    QString encoding;

    // In place of what the file says, whatever its kind.
    std::optional<SortOrder> sort;
    std::optional<Scheduler> scheduler;
    std::optional<Arrivals> arrivals;
    std::optional<Protocol> protocol;
    bool nonPreemptive = false;

    friend bool operator==(const ReadOptions&, const ReadOptions&) = default;

    void takeNumbersAsWritten() {
        for (const ColumnRole role : timeRoles) {
            units[role].clear();
        }
    }
};

} // namespace stepbound::io
