#pragma once

// Where, in the plane of two numbers of a set, it is schedulable. Turning either number the easy way never hurts, so
// each region is what lies on the easy side of one boundary.

#include "core/advice/knob.h"
#include "core/response/exact_search.h"

namespace stepbound {

struct MapAxis {
    Knob knob;
    /// Rising, and all valid for the knob.
    std::vector<Decimal> values;

    friend bool operator==(const MapAxis&, const MapAxis&) = default;
};

/// About so many round values over the range, without those that the knob cannot have.
MapAxis axisOver(const TaskSet& set, Knob knob, double from, double until, std::size_t count);
/// Over a range that shows the set's own value and the boundaries. It takes a few tests.
MapAxis axisFor(const TaskSet& set, Knob knob, std::size_t count);

/// The counts that are smooth on a screen, and quick.
inline constexpr std::size_t usualMapColumns = 49;
inline constexpr std::size_t usualMapRows = 400;

/// Two WCETs that bear on the most critical frame, and between them can make the set proven; failing that, one of them
/// and the speed. The set has a task.
std::pair<Knob, Knob> tellingKnobs(const TaskSet& set);

/// A region in one column of the map.
struct BoundaryPoint {
    /// The hardest value of y in the region; nothing if the column has none.
    std::optional<Decimal> limit;
    /// The region runs from there to the easy end of the axis, or to this value if the utilisation bound ceases to
    /// apply.
    std::optional<Decimal> easyEnd;
    /// A frame that fails just beyond the limit, where an analysis says.
    std::optional<FrameRef> frame;
};

/// One point for each value of x.
using Boundary = std::vector<BoundaryPoint>;

enum class Region {
    /// Liu and Layland's; under EDF, the density test.
    UtilisationBound,
    /// What the test of the set's own policy proves.
    Test,
    /// What EDF's test proves.
    Edf,
    /// A load of at most 1.
    Load,
};

/// What is really schedulable lies between these two. They meet where the search has closed.
struct TrueRegion {
    Boundary proven;
    Boundary notRefuted;
};

/// Its functions change nothing, so several threads may call them.
class SchedulabilityMap {
public:
    /// The set is valid, and the knobs differ.
    SchedulabilityMap(TaskSet set, MapAxis x, MapAxis y);

    [[nodiscard]] const MapAxis& x() const { return m_x; }
    [[nodiscard]] const MapAxis& y() const { return m_y; }
    /// A longer period can make a periodic set worse, so with a separation on an axis the map is that of sporadic
    /// arrivals.
    [[nodiscard]] bool takesArrivalsAsSporadic() const { return m_timed.arrivals != m_set.arrivals; }

    /// After a stop the result means nothing.
    [[nodiscard]] Boundary boundaryOf(Region region, const std::stop_token& stop = {}) const;
    /// Sound whenever it ends. `onProgress` is called a few times a second, on the calling thread.
    TrueRegion trueRegion(Budget budget, const std::stop_token& stop = {},
                          const std::function<void(const TrueRegion&)>& onProgress = {}) const;
    /// The set at a point, for analyse(). Throws TimeOverflow.
    [[nodiscard]] TimedSet setAt(const Decimal& x, const Decimal& y) const;

private:
    class Frontier;

    [[nodiscard]] Frontier frontierOf(Region region, const std::stop_token& stop) const;
    [[nodiscard]] Boundary utilisationBoundary() const;

    TaskSet m_set;
    MapAxis m_x;
    MapAxis m_y;
    TimedSet m_timed;
};

} // namespace stepbound
