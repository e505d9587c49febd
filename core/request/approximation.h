#pragma once

#include "core/request/mrbf.h"

namespace stepbound {

/// The instant after which the approximation scheme follows the upper line. From there on the line is at most
/// (1 + 1/periods) times the MRBF. For an any-order task it is (periods − 1) · T*.
Time lineTakesOverAfter(Mrbf& mrbf, int periods);

} // namespace stepbound
