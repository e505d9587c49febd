#pragma once

// How names and edges are written in cells, and read back.

#include "core/model/task_set.h"

#include <QString>

namespace stepbound::io {

/// With an apostrophe before it, if a spreadsheet or the table reader would take it for more than text.
QString guarded(const QString& text);
std::string unguarded(std::string_view cell);

/// Text as a cell that no spreadsheet takes for a formula or a number, quoted where it must be.
QString textCell(const QString& text, QChar separator);

/// The edges that leave a frame: "run; log @ 15".
QString edgesCell(const Task& task, FrameIndex from);
/// Adds those edges to the task; false if the cell names a frame that it lacks, or a separation is not a number.
bool addEdges(Task& task, FrameIndex from, std::string_view cell);

} // namespace stepbound::io
