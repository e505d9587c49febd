#pragma once

// The one picture of every analysis: a staircase of work against the line y = t.

#include "app/panels/scene.h"
#include "core/analysis/response_equation.h"

namespace stepbound::app {

/// A pile of work along the visible range, which grows a layer at a time.
class WorkloadCurve {
public:
    WorkloadCurve(WorkloadOutline outline, const Scene& scene);
    /// Reads the equation no finer than the pixels.
    WorkloadCurve(ResponseEquation& equation, const Scene& scene, Range range, double pixels);

    void pile(Time work);
    /// In ticks, one for each piece.
    void pile(const std::vector<double>& work);
    void pileTask(TaskIndex task);
    void pileAllTasks();

    /// What has been piled on since the last band.
    Series band(const QString& key, const QString& name, const QColor& colour, const Look& look);
    /// Piles all tasks on: a band each for those with the largest `weights`, and one for the rest.
    void addTaskBands(Figure& figure, const std::vector<Time>& weights, const Scene& scene, const Look& look);

    /// The top of the pile: two points for each straight piece.
    [[nodiscard]] std::vector<QPointF> points() const;
    /// The same as a series, which is steps wherever it has no slopes.
    [[nodiscard]] Series series(const QString& key, const QString& name, const Stroke& stroke) const;

private:
    Tick m_tick;
    WorkloadOutline m_outline;
    /// Of its instants, on the axis.
    std::vector<double> m_places;
    std::vector<WorkloadOutline::Piece> m_top;
    std::vector<QPointF> m_floor;
};

/// The equation's whole right-hand side.
WorkloadCurve workloadOf(ResponseEquation& equation, Time ownWork, const Scene& scene, Range range,
                         const Viewport& viewport);

/// The tasks with the largest weights above 0, largest first.
std::vector<TaskIndex> heaviest(const std::vector<Time>& weights, std::size_t most);

/// The stretch of the work axis that shows both y = t and a workload, along a zoomed stretch of time.
Range fittedWork(Range time, Range workload);

/// The line y = t, on which the processor has served as much as time has passed.
Series supplyLine(Range range, const Look& look);

/// Writes its name into each band that is thick enough, in place of an entry in the legend. The axes are set.
void nameBandsInPlace(Figure& figure, const Viewport& viewport);

/// Takes t off every height, so that y = t lies flat at zero. The curve with the key sets the range, unless there is a
/// zoom, and is shaded in place of the bands.
void showBacklog(Figure& figure, const QString& key, const Scene& scene, const Look& look, const Viewport& viewport);

} // namespace stepbound::app
