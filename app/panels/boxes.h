#pragma once

#include "app/plot/figure.h"

namespace stepbound::app {

/// Adds boxes along rows. Those too close to tell apart become one, so that there are never more of them than pixels.
struct BoxAdder {
    Range view;
    /// What one measures along the axis.
    double pixel = 0;

    void operator()(Series& series, QPointF from, QPointF until, const QString& label = {}) const {
        if (until.x() < view.from || from.x() > view.until) {
            return;
        }
        if (!series.points.empty() && series.points.back().y() == until.y() && until.x() >= series.points.back().x() &&
            until.x() - series.points[series.points.size() - 2].x() < 2 * pixel) {
            series.points.back() = until;
            return;
        }
        series.points.insert(series.points.end(), {from, until});
        series.labels.push_back(label);
    }
};

} // namespace stepbound::app
