#pragma once

// Why the bound of the focus frame stands above its exact response.

#include "app/panels/guarded.h"
#include "app/panels/scene.h"

namespace stepbound::app {

/// The MRBF workload, coloured by the scenario that supplies each step, over the worst real workload. Copies share
/// what the core worked out.
class CausePlate {
public:
    /// Takes over the work of `previous` if that still holds.
    explicit CausePlate(Scene scene, const CausePlate* previous = nullptr);

    /// `explained` is the task above whose steps are named; without it, the one that is overcharged most.
    [[nodiscard]] Plate draw(const Look& look, const Viewport& viewport, std::optional<TaskIndex> explained) const;

    struct Cause;

private:
    [[nodiscard]] std::shared_ptr<const Witness> witness() const;
    [[nodiscard]] QString withoutCause() const;

    Scene m_scene;
    std::shared_ptr<Guarded<Cause>> m_cause;
};

} // namespace stepbound::app
