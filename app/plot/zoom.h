#pragma once

#include "app/plot/figure.h"

namespace stepbound::app {

/// The nearest range that the axis allows: within its limits, and no finer than its data or a double can show.
Range allowedRange(const Axis& axis, Range wanted);

} // namespace stepbound::app
