#pragma once

// Whatever has one task a line, in any syntax: `JOB(read_imu, 200, 300, 1),` or `<task name="a" c="1" t="4"/>`.

#include "core/io/grid/grid.h"

namespace stepbound::io {

/// Whether most lines with numbers are calls or initialisers.
bool looksLikeCode(std::string_view text);

/// Parts each line at its punctuation. A sum or a product stays one cell, so that no part of it passes for the number.
Grids readCodeLines(std::string_view text, std::optional<ReadError> doubt = {});

} // namespace stepbound::io
