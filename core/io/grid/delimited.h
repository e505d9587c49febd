#pragma once

// Text whose cells are parted by commas, semicolons, tabs, bars or blanks.

#include "core/io/common/read_options.h"
#include "core/io/grid/grid.h"

namespace stepbound::io {

struct Separator {
    char mark = ',';
    /// With it, the first rows are a header and tasks.
    bool givesTasks = false;
};

Separator separatorOf(std::string_view text);
Grids readDelimited(std::string_view text, char separator, const ReadOptions& options);

} // namespace stepbound::io
