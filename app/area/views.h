#pragma once

// The tabs: what each holds, and for which sets it is there.

#include "app/document/view_state.h"

#include <QString>

namespace stepbound::app {

/// In the order of the tabs. Those up to Comparison are there for every set.
enum class View {
    Analysis,
    Schedule,
    Working,
    Blocking,
    Pessimism,
    Map,
    Comparison,
    Linked,
    Graph,
    Utilisation,
    Study
};

struct ViewKind {
    enum class Standing {
        /// It has nothing to show for the set.
        Absent,
        /// It is in the View menu, and has a tab only while it is chosen.
        InMenu,
        Tab,
    };

    View view;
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
