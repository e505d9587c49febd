#pragma once

#include "app/panels/scene.h"

namespace stepbound::app {

/// The set's own releases under each scheduler, one row each. `span` stands in place of the default range.
Plate drawComparison(const Scene& scene, std::optional<Range> span, bool groupsEqual, const Look& look,
                     const Viewport& viewport);

} // namespace stepbound::app
