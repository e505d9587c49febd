#pragma once

#include "app/panels/guarded.h"
#include "app/panels/scene.h"
#include "app/plot/plate.h"
#include "core/request/mrbf.h"

namespace stepbound::app {

/// The keys of the series of the Requests figure.
namespace requests {
inline const QString mrbf = QStringLiteral("mrbf");
inline const QString pattern = QStringLiteral("pattern");
inline const QString dbf = QStringLiteral("dbf");
inline const QString worstCase = QStringLiteral("worst");
inline const QString allScenarios = QStringLiteral("all");
inline const QString upperBound = QStringLiteral("upper");
inline const QString lowerBound = QStringLiteral("lower");
inline const QString refinedLowerBound = QStringLiteral("refined");
QString scenario(std::size_t index);
} // namespace requests

/// One task's request curves. Copies share the MRBF, so that it is worked out once.
class RequestsPlate {
public:
    /// Takes over the MRBF of `previous` if that still holds.
    RequestsPlate(Scene scene, TaskIndex task, const RequestsPlate* previous = nullptr);

    [[nodiscard]] Plate draw(const Look& look, const Viewport& viewport) const;
    /// The scenario that reaches the MRBF's step at a place on the plot; nothing if the place is not on or near it.
    [[nodiscard]] std::optional<Scenario> scenarioAt(QPointF place, Range y) const;

private:
    [[nodiscard]] ReadOut readOut(QPointF place, Range y, const QSet<QString>& hidden) const;

    Scene m_scene;
    TaskIndex m_task;
    std::shared_ptr<Guarded<Mrbf>> m_mrbf;
};

} // namespace stepbound::app
