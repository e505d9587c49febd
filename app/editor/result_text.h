#pragma once

#include "core/response/analysis.h"

#include <QString>

namespace stepbound::app {

class Document;

/// "3" if it is exact, "3–4" while the search is open, "≤ 4" for a bound alone, "∞" under overload.
QString responseText(const Document& document, FrameRef frame);

/// What the blocking comes to, with what critical sections and non-preemptive tasks add. Empty if the set has neither.
QString wholeBlockingText(const Document& document, TaskIndex task);

/// All that is known of a frame's response, in a sentence or two of plain text.
QString responseSummary(const Document& document, FrameRef frame);

} // namespace stepbound::app
