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

    /// `steps` is how many iterations are shown; all of them without it.
    [[nodiscard]] Plate draw(const Look& look, const Viewport& viewport, std::optional<std::size_t> steps = {}) const;

private:
    [[nodiscard]] ReadOut readOut(QPointF place) const;

    Scene m_scene;
    Interference m_interference;
    /// Behind the scenarios in the equation, if they are not the user's.
    std::shared_ptr<const Witness> m_witness;
    std::shared_ptr<Guarded<WorkedFrame>> m_worked;
};

} // namespace stepbound::app
