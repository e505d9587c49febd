#pragma once

#include "core/model/policy.h"

#include <QString>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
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
/// What parts the cells of a line. `Anything` is all punctuation, as in `JOB(read_imu, 200, 300)`.
enum class Split { Commas, Semicolons, Tabs, Bars, Blanks, Anything };

/// Rows go by their numbers, and columns count from 0. Both ends belong to it.
struct CellRange {
    std::uint32_t firstRow = 0;
    std::uint32_t lastRow = UINT32_MAX;
    std::uint32_t firstColumn = 0;
    std::uint32_t lastColumn = UINT32_MAX;

    friend bool operator==(const CellRange&, const CellRange&) = default;
};

/// What the user has mended in one sheet. Rows and columns are those of the file, before any turning.
struct SheetEdits {
    std::size_t sheet = 0;
    std::optional<CellRange> range;
    /// Whether the tasks stand in columns.
    std::optional<bool> isTurned;
    /// The number of the header's row, or if turned of its column, counted from 1; 0 if there is no header.
    std::optional<std::uint32_t> header;
    /// Whether a row is a task.
    std::map<std::uint32_t, bool> rows;
    std::set<std::uint32_t> omittedColumns;
    /// By row and column.
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::string> cells;

    friend bool operator==(const SheetEdits&, const SheetEdits&) = default;

    /// They say where the table is, so no other sheet has it.
    [[nodiscard]] bool placeTheTable() const { return range || isTurned || header; }
};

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
    /// Reads any text line by line, whatever else it may be.
    std::optional<Split> split;
    /// Only this sheet or list has the set, counted from 0. `set` then counts within it.
    std::optional<std::size_t> sheet;
    SheetEdits edits;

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
