#pragma once

#include "app/plot/figure.h"

namespace stepbound::app {

/// Round numbers, or the names of rows, as many as fit along `pixels` when written in `font`.
std::vector<AxisTick> ticksOf(const Axis& axis, Qt::Orientation direction, double pixels, const QFont& font);

/// The next round number from `value` up. Ranges that end on one hold still while their data is being edited.
double roundedUp(double value);

/// The power of ten that a few pixels stand for: pointers and keys move by it.
int resolutionOf(Range range, double pixels);

/// Up to 15 significant digits, with a point and no exponent.
QString plainNumber(double value);

} // namespace stepbound::app
