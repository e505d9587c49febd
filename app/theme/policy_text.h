#pragma once

// What the window calls schedulers and protocols.

#include "core/response/analysis.h"

#include <QString>

namespace stepbound::app {

QString schedulerName(Scheduler scheduler);
QString protocolName(Protocol protocol, Scheduler scheduler);
/// "PIP".
QString protocolAcronym(Protocol protocol, Scheduler scheduler);
QString protocolHelp(Protocol protocol);
/// Why the analysis, which has an obstacle, cannot give every bound. One sentence of plain text.
QString obstacleText(const Analysis& analysis, const TimedSet& set);

} // namespace stepbound::app
