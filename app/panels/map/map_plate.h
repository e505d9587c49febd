#pragma once

#include "app/panels/scene.h"
#include "core/advice/schedulability_map.h"

namespace stepbound::app {

/// A map as far as it has been worked out.
struct MapRegions {
    /// The regions that need no search. Without parameters, it takes a telling pair.
    static MapRegions of(const TaskSet& set, std::optional<std::pair<Parameter, Parameter>> parameters,
                         const std::stop_token& stop = {});

    std::shared_ptr<const SchedulabilityMap> map;
    std::map<Region, Boundary> boundaries;
    /// Nothing until the search has first reported.
    std::optional<TrueRegion> truth;
    /// Where the set stands.
    std::pair<Decimal, Decimal> point;
};

/// "WCET of t1/a".
QString parameterName(const Scene& scene, Parameter parameter);

/// Its one handle is the set's point.
Plate drawMap(const Scene& scene, const MapRegions& regions, bool searching, const Look& look,
              const Viewport& viewport);

} // namespace stepbound::app
