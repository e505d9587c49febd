#include "app/panels/workload_curve.h"

namespace stepbound::app {

WorkloadCurve::WorkloadCurve(ResponseEquation& equation, Time ownWork, const Scene& scene, Range range, double pixels)
    : m_tick(scene.timed->tick),
      m_outline(equation.outline(scene.atOrAfter(range.from) - oneTick, scene.atOrAfter(range.until),
                                 static_cast<std::size_t>(pixels) + 1)) {
    const auto own = static_cast<double>(ownWork.ticks());
    m_top.assign(m_outline.instants.size() - 1, {own, own});
}

void WorkloadCurve::pileUpTo(TaskIndex end) {
    for (; m_piled < end; ++m_piled) {
        const std::vector<WorkloadOutline::Piece>& share = m_outline.shares.at(m_piled);
        for (std::size_t piece = 0; piece < m_top.size(); ++piece) {
            m_top[piece].start += share[piece].start;
            m_top[piece].end += share[piece].end;
        }
    }
}

std::vector<QPointF> WorkloadCurve::points() const {
    std::vector<QPointF> points;
    points.reserve(2 * m_top.size());
    for (std::size_t piece = 0; piece < m_top.size(); ++piece) {
        points.emplace_back(m_tick.toDouble(m_outline.instants[piece]), m_tick.toDouble(m_top[piece].start));
        points.emplace_back(m_tick.toDouble(m_outline.instants[piece + 1]), m_tick.toDouble(m_top[piece].end));
    }
    return points;
}

Series WorkloadCurve::series(const QString& key, const QString& name, const Stroke& stroke) const {
    const bool flat = std::ranges::all_of(m_top, [](WorkloadOutline::Piece piece) { return piece.start == piece.end; });
    return {.key = key,
            .name = name,
            .shape = flat ? Shape::Steps : Shape::Line,
            .stroke = stroke,
            .showsEnds = flat && !m_outline.sampled,
            .points = points()};
}

Range fittedWork(Range time, Range workload) {
    const double bottom = time.from > time.length() ? std::min(time.from, workload.from) : 0;
    const double top = std::max(time.until, workload.until);
    const double margin = 0.05 * (top - bottom);
    return {std::max(0.0, bottom - margin), top + margin};
}

Series supplyLine(Range range, const Look& look) {
    return {.key = QStringLiteral("supply"),
            .name = QStringLiteral("y = t"),
            .stroke = {look.text, 1.2},
            .points = {{range.from, range.from}, {range.until, range.until}}};
}

} // namespace stepbound::app
