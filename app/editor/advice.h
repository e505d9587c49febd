#pragma once

// What can be done about a set that is not proven, in words.

#include "core/advice/fixes.h"
#include "core/advice/margin.h"

#include <QString>

namespace stepbound::app {

/// It holds no names, so it outlasts a rename. Its texts are plain.
struct Advice {
    struct Offer {
        Fix fix;
        /// What the set has left afterwards, if that was found in time.
        std::optional<Margin> margin;

        [[nodiscard]] QString text(const TaskSet& set) const;
        /// How large the change is, and the margin that it leaves.
        [[nodiscard]] QString effect(const TaskSet& set) const;
    };

    /// The task that takes most of the time of the frame at fault, in its worst case.
    struct Blame {
        FrameRef frame;
        TaskIndex task = 0;
        double share = 0;
    };

    /// `results` are those of the set, and do not prove it. After a stop it means nothing.
    static Advice on(const TaskSet& set, const Analysis& results, Budget budget, const std::stop_token& stop = {});

    /// Empty if no case is known in which a frame misses.
    [[nodiscard]] QString cause(const TaskSet& set) const;

    std::optional<Blame> blame;
    /// Leads in to the fixes, or says that there is none, and whether EDF would fail too.
    QString lead;
    std::vector<Offer> offers;
};

} // namespace stepbound::app
