#pragma once

// What people write about priorities: "High", "2 (highest)", "larger = more urgent".

#include "core/io/common/read_options.h"
#include "core/model/decimal.h"

#include <QStringList>

namespace stepbound::io {

/// A number that is said to be at one end: "1 = highest".
struct PriorityAnchor {
    Decimal number;
    bool isUrgent = true;
};

struct PriorityCell {
    std::optional<Decimal> number;
    /// For a word such as "High": 0 is medium, and more is more urgent.
    std::optional<int> level;
    /// A remark beside the number that says nothing of its level.
    QString remark;
};

/// Nothing if the cell has neither a number nor a level.
std::optional<PriorityCell> parsePriority(std::string_view cell);

struct PriorityHint {
    std::optional<UrgentPriority> urgent;
    std::optional<PriorityAnchor> anchor;
    /// It has words that may state a direction, and that were not understood.
    bool isUnclear = false;
    /// The clauses that have such words, or numbers that state no direction.
    QStringList rest;
};

PriorityHint priorityHintIn(const QString& text);

} // namespace stepbound::io
