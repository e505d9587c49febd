#pragma once

#include "app/panels/guarded.h"
#include "app/panels/scene.h"

namespace stepbound::app {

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
