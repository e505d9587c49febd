#pragma once

#include "core/io/common/read_options.h"
#include "core/io/grid/grid.h"

namespace stepbound::io {

/// Tells by its content whether decoded text is YAML, a page, homework, code or delimited cells, and reads it as that.
Grids readTextGrids(const QByteArray& text, const ReadOptions& options);

} // namespace stepbound::io
