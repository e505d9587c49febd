#pragma once

#include "app/panels/scene.h"
#include "core/response/derivation.h"

namespace stepbound::app {

/// A job's own work, with the requests of the tasks above piled on it a few tasks at a time.
class WorkloadCurve {
public:
    /// Reads the equation along the visible range, no finer than the pixels.
    WorkloadCurve(ResponseEquation& equation, Time ownWork, const Scene& scene, Range range, double pixels);

    /// Adds the shares of the tasks that are not piled on yet, up to but without `end`.
    void pileUpTo(TaskIndex end);
    /// The top of the pile: two points for each straight piece.
    [[nodiscard]] std::vector<QPointF> points() const;
    /// The same as a series, which is steps wherever it has no slopes.
    [[nodiscard]] Series series(const QString& key, const QString& name, const Stroke& stroke) const;

private:
    Tick m_tick;
    WorkloadOutline m_outline;
    std::vector<WorkloadOutline::Piece> m_top;
    TaskIndex m_piled = 0;
};

/// The stretch of the work axis that shows both y = t and a workload, along a zoomed stretch of time.
Range fittedWork(Range time, Range workload);

/// The line y = t, on which the processor has served as much as time has passed.
Series supplyLine(Range range, const Look& look);

} // namespace stepbound::app
