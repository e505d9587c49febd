#pragma once

// What really happens, beside a bound.

#include "app/panels/scene.h"
#include "app/panels/worked_frame.h"

namespace stepbound::app {

/// What is known of the focus frame's true worst response, where that says more than a bound does.
struct Truth {
    enum class Relation { Exactly, AtMost, AtLeast };

    /// Nothing if the bound is the truth, or all that is known.
    static std::optional<Truth> beside(Time bound, const Scene& scene);

    /// "R = 3".
    [[nodiscard]] QString label(const Scene& scene) const;

    Relation relation = Relation::Exactly;
    Time response;
    /// With AtLeast, if a tighter bound is proven too.
    std::optional<Time> atMost;
};

/// The equations that are drawn beside the bound's. Any may be null.
struct RealEquations {
    /// Of the worst scenarios that are known.
    WorkedFrame* worst = nullptr;
    /// Of the user's own.
    WorkedFrame* own = nullptr;
};

/// Adds their staircases and fixed points, and names the gap. The figure has its axes, and the bound's workload.
void addTruth(Figure& figure, const Scene& scene, const WorkedFrame& bound, RealEquations real, const Look& look,
              const Viewport& viewport);

/// Where a stretch of time is shown along the foot of the plot, `level` lines up.
QPointF footOf(const Figure& figure, const Scene& scene, Time time, int level = 0);

} // namespace stepbound::app
