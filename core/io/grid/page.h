#pragma once

// Tables that stand in a page of prose. Each reader gives one grid, with the prose between its tables, or none if the
// text has no such table.

#include "core/io/grid/grid.h"

namespace stepbound::io {

/// Markdown, and tables that are drawn with lines.
Grids readPage(const QByteArray& text);

/// LaTeX's tabular and its kin, or their rows alone.
Grids readLatex(const QByteArray& text);

} // namespace stepbound::io
