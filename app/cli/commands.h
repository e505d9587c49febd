#pragma once

#include "app/cli/arguments.h"

namespace stepbound::cli {

// Each declares its options, parses them, and prints its result.

ExitStatus analyze(Arguments& arguments);
ExitStatus mrbf(Arguments& arguments);
ExitStatus dbf(Arguments& arguments);
ExitStatus simulate(Arguments& arguments);
ExitStatus assign(Arguments& arguments);
ExitStatus convert(Arguments& arguments);
ExitStatus generate(Arguments& arguments);
ExitStatus study(Arguments& arguments);

} // namespace stepbound::cli
