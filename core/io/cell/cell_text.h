#pragma once

// How names, edges and choices are written in cells, and read back.

#include "core/io/cell/quantity.h"
#include "core/io/common/keywords.h"
#include "core/model/task_set.h"

#include <QString>

namespace stepbound::io {

/// With an apostrophe before it, if a spreadsheet or the table reader would take it for more than text.
QString guarded(const QString& text);
std::string unguarded(std::string_view cell);

/// Text as a cell that no spreadsheet takes for a formula or a number, quoted where it must be.
QString textCell(const QString& text, QChar separator);

/// A name among others in a cell, with its signs written as in a web address.
QString escapedName(const std::string& name);

/// The edges that leave a frame: "run; log @ 15".
QString edgesCell(const Task& task, FrameIndex from);
/// Adds those edges to the task; false if the cell names a frame that it lacks, or a separation is not a number.
bool addEdges(Task& task, FrameIndex from, std::string_view cell);

/// A keyword, in any letter case.
template <typename Enumeration>
std::optional<Enumeration> wordIn(std::string_view cell) {
    return named<Enumeration>(QByteArray::fromStdString(std::string(cell)).toLower().toStdString());
}

std::optional<Scheduler> schedulerIn(std::string_view cell);
/// Whether the task can be preempted, by a "yes" or a "no" in a column of that role.
std::optional<bool> preemptiveIn(std::string_view cell, ColumnRole role);

/// "Total", "Hyperperiod" and the like, which head a row that sums up the others.
bool isSummary(std::string_view cell);
/// A mark that stands for the cell above.
bool isDitto(std::string_view cell);

} // namespace stepbound::io
