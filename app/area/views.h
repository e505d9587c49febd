#pragma once

// The tabs: what each holds, and for which sets it is there.

#include "app/document/view_state.h"

#include <QString>

namespace stepbound::app {

/// In the order of the tabs.
enum class View { Analysis, Demand, Schedule, Blocking, Pessimism, Graph, Utilisation, Map, Comparison, Study, Linked };

struct ViewKind {
    enum class Standing {
        /// It has nothing to show for the set.
        Absent,
        /// It is in the View menu, and has a tab only while it is chosen.
        InMenu,
        Tab,
    };

    View view;
    const char* icon;
    QString title;
    QString help;
    Standing standing;
    /// Side by side, and across the whole width under those.
    std::vector<PanelId> across;
    std::optional<PanelId> below;

    [[nodiscard]] bool holds(PanelId id) const { return below == id || std::ranges::count(across, id) > 0; }
};

/// One for each View, in order.
std::vector<ViewKind> viewsFor(const Traits& traits);

} // namespace stepbound::app
