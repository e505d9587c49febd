#pragma once

// Tables that stand in a page of prose: Markdown, tables drawn with lines, and LaTeX.

#include "core/io/grid/grid.h"

namespace stepbound::io {

/// One grid, with the prose between its tables; none if the text has no such table.
Grids readPage(const QByteArray& text);

} // namespace stepbound::io
