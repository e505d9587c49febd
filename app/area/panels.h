#pragma once

// Every panel that there is.

#include "app/panels/panel.h"

#include <span>

namespace stepbound::app {

struct PanelKind {
    PanelId id;
    /// What --panel calls it.
    const char* word;
    /// Its section in docs/panels.md.
    const char* anchor;
    std::unique_ptr<Panel> (*make)(ViewState& state, Theme& theme);
};

/// In the order in which they stand side by side.
std::span<const PanelKind> panelKinds();
const PanelKind& kindOf(PanelId id);

/// Runs the event loop until the document has the results that the panel shows: for a script, which has no later.
void awaitResults(const ViewState& state, PanelId id);

} // namespace stepbound::app
