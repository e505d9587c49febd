#pragma once

#include "app/document/revision.h"
#include "app/editor/graph/graph_shapes.h"
#include "app/theme/look.h"

class QPainter;

namespace stepbound::app {

/// One task's graph, with a scenario lit.
struct GraphPicture {
    Task task;
    TaskKey key{};
    Hue hue{};
    std::vector<Edge> edges;
    Scenario scenario;
    GraphShapes shapes;
    std::optional<FrameIndex> selectedFrame;
    std::optional<std::size_t> selectedEdge;

    /// Whether the scenario takes this edge.
    [[nodiscard]] bool lit(const Edge& edge) const;
    /// The button that deletes the selected edge.
    [[nodiscard]] QRectF deleteButton() const;

    void paint(QPainter& painter, const Look& look) const;
};

} // namespace stepbound::app
