#pragma once

#include "app/panels/guarded.h"
#include "app/panels/worked_frame.h"
#include "app/plot/plate.h"

namespace stepbound::app {

/// The fixed point of the scene's focus frame. Copies share the equation, so that it is solved once.
class ResponsePlate {
public:
    /// Takes over the solution of `previous` if that still holds.
    ResponsePlate(Scene scene, Interference interference, const ResponsePlate* previous = nullptr);

    /// `steps` is how many iterations are shown. Without it all are, and the truth beside them.
    [[nodiscard]] Plate draw(const Look& look, const Viewport& viewport, std::optional<std::size_t> steps = {}) const;

private:
    using Shared = std::shared_ptr<Guarded<WorkedFrame>>;

    /// With the scenarios of that case in place of the MRBFs.
    [[nodiscard]] Shared workedIn(Case shown) const;
    [[nodiscard]] ReadOut readOut(QPointF place) const;

    Scene m_scene;
    Interference m_interference;
    /// Behind the scenarios that are not the user's.
    std::shared_ptr<const Witness> m_witness;
    Shared m_worked;
    /// Beside a bound, where they have something to show.
    Shared m_worst;
    Shared m_own;
};

} // namespace stepbound::app
