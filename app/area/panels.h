#pragma once

#include "app/panels/panel.h"

namespace stepbound::app {

std::unique_ptr<Panel> makePanel(PanelId id, Document& document, Theme& theme);

/// Runs the event loop until the document has the results that the panel shows: for a script, which has no later.
void awaitResults(const Document& document, PanelId id);

} // namespace stepbound::app
