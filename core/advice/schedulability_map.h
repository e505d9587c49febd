#pragma once

// Where, in the plane of two numbers of a set, it is schedulable. Mostly, moving either the easy way never hurts, and a
// region is what lies on the easy side of one boundary. Where the policy does not promise that, each value is judged.

#include "core/advice/parameter.h"
#include "core/analysis/analyse.h"

namespace stepbound {

struct MapAxis {
    /// Its name is that of release 1.1.
    Parameter knob;
    /// Rising, and all valid for the parameter.
    std::vector<Decimal> values;

    [[nodiscard]] Parameter parameter() const { return knob; }
    friend bool operator==(const MapAxis&, const MapAxis&) = default;
};

/// About so many round values over the range, without those that the parameter cannot have.
MapAxis axisOver(const TaskSet& set, Parameter parameter, double from, double until, std::size_t count);
/// Over a range that shows the set's own value and the boundaries. It takes a few tests.
MapAxis axisFor(const TaskSet& set, Parameter parameter, std::size_t count);

/// The counts that are smooth on a screen, and quick.
inline constexpr std::size_t usualMapColumns = 49;
inline constexpr std::size_t usualMapRows = 400;

/// Two WCETs that bear on the most critical frame, and between them can make the set proven; failing that, one of them
/// and the speed. The set has a task.
std::pair<Parameter, Parameter> criticalParameters(const TaskSet& set);

/// Some values of y in a row.
struct Stretch {
    Decimal hardest;
    Decimal easiest;

    friend bool operator==(const Stretch&, const Stretch&) = default;
};

/// A region in one column of the map.
struct BoundaryPoint {
    /// The hardest value of y in the region; nothing if the column has none.
    std::optional<Decimal> limit;
    /// The region runs from there to the easy end of the axis, or only to this value.
    std::optional<Decimal> easyEnd;
    /// A frame that fails just beyond the limit, where an analysis says.
    std::optional<FrameRef> frame;
    /// Where it begins again after `easyEnd`, the hardest first.
    std::vector<Stretch> further;

    [[nodiscard]] bool hasGaps() const { return easyEnd.has_value(); }
    /// All of the region, the hardest first.
    [[nodiscard]] std::vector<Stretch> stretches(const MapAxis& y) const;
    [[nodiscard]] bool contains(const Decimal& value, const MapAxis& y) const;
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

class MapGrid;

/// Its functions change nothing, so several threads may call them.
class SchedulabilityMap {
public:
    /// The set is valid, and the parameters differ.
    SchedulabilityMap(TaskSet set, MapAxis x, MapAxis y);

    [[nodiscard]] const MapAxis& x() const { return m_x; }
    [[nodiscard]] const MapAxis& y() const { return m_y; }
    /// A longer period can make a periodic set worse, so with a separation on an axis the map is that of sporadic
    /// arrivals.
    [[nodiscard]] bool takesArrivalsAsSporadic() const { return m_timed.arrivals != m_set.arrivals; }
    /// Whether Region::Edf is just Region::Test.
    [[nodiscard]] bool isUnderEdf() const;

    /// After a stop the result means nothing.
    [[nodiscard]] Boundary boundaryOf(Region region, const std::stop_token& stop = {}) const;
    /// Sound whenever it ends. `onProgress` is called a few times a second, on the calling thread.
    TrueRegion trueRegion(Budget budget, const std::stop_token& stop = {},
                          const std::function<void(const TrueRegion&)>& onProgress = {}) const;
    /// The set at a point, as it would be written.
    [[nodiscard]] TaskSet writtenAt(const Decimal& x, const Decimal& y) const;
    /// The same for analyse(), with the arrivals that the map takes. Throws TimeOverflow.
    [[nodiscard]] TimedSet setAt(const Decimal& x, const Decimal& y) const;

private:
    [[nodiscard]] MapGrid blankGrid(Scheduler scheduler, bool isOfTheTest) const;
    [[nodiscard]] MapGrid gridOf(Region region, const std::stop_token& stop) const;
    [[nodiscard]] Boundary utilisationBoundary() const;

    TaskSet m_set;
    MapAxis m_x;
    MapAxis m_y;
    TimedSet m_timed;
    /// The ticks of m_timed hold every point with room to spare, so that none has to be made from the written set.
    bool m_hasOneTick = false;
};

// Its name in release 1.1.
inline std::pair<Parameter, Parameter> tellingKnobs(const TaskSet& set) {
    return criticalParameters(set);
}

} // namespace stepbound
