#include "app/plot/zoom.h"

#include <algorithm>
#include <cmath>

namespace stepbound::app {

Range allowedRange(const Axis& axis, Range wanted) {
    const double shortest = std::max({axis.rows.empty() ? 2 * axis.grain : 1, std::abs(wanted.until) * 1e-12, 1e-200});
    const double length = std::min(std::max(wanted.length(), shortest), axis.limits.length());
    const double wantedFrom = length == wanted.length() ? wanted.from : wanted.middle() - length / 2;
    const double from = std::max(axis.limits.from, std::min(wantedFrom, axis.limits.until - length));
    return {from, from + length};
}

} // namespace stepbound::app
