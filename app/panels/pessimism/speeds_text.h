#pragma once

#include "core/advice/speed.h"

#include <QStringList>

namespace stepbound::app {

/// Plain lines: the speed that the test needs, the speed that is really needed, and their ratio.
QStringList speedLines(const std::optional<CriticalSpeeds>& speeds);

} // namespace stepbound::app
