#pragma once

#include "app/panels/guarded.h"
#include "app/panels/scene.h"
#include "core/analysis/demand_view.h"

namespace stepbound::app {

/// What follows from the first excess, or from there being none.
QString demandOutcome(const Scene& scene, const std::optional<CheckPoint>& excess);

/// A row for each check point.
Table demandTable(const Scene& scene, const CheckPoints& checks);

/// EDF's demand against y = t. Copies share what the core worked out.
class DemandPlate {
public:
    /// Takes over the work of `previous` if that still holds.
    explicit DemandPlate(Scene scene, const DemandPlate* previous = nullptr);

    /// The details are QPA's steps, of which so many are shown; all of them without a number.
    [[nodiscard]] Plate draw(const Look& look, const Viewport& viewport, std::optional<std::size_t> steps = {}) const;

    struct Worked;

private:
    Scene m_scene;
    std::shared_ptr<Guarded<Worked>> m_worked;
};

} // namespace stepbound::app
