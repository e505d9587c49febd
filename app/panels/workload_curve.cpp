#include "app/panels/workload_curve.h"

#include "app/plot/clipping.h"
#include "app/theme/text.h"

#include <QCoreApplication>
#include <QFontMetricsF>

namespace stepbound::app {

namespace {

struct WorkloadText {
    Q_DECLARE_TR_FUNCTIONS(WorkloadText)
};

} // namespace

WorkloadCurve::WorkloadCurve(WorkloadOutline outline, const Scene& scene)
    : m_tick(scene.timed->tick), m_outline(std::move(outline)), m_top(m_outline.instants.size() - 1) {
    std::ranges::transform(m_outline.instants, std::back_inserter(m_places),
                           [this](Time instant) { return m_tick.toDouble(instant); });
    m_floor = points();
}

WorkloadCurve::WorkloadCurve(ResponseEquation& equation, const Scene& scene, Range range, double pixels)
    : WorkloadCurve(equation.outline(scene.atOrAfter(range.from) - oneTick, scene.atOrAfter(range.until),
                                     static_cast<std::size_t>(pixels) + 1),
                    scene) {}

void WorkloadCurve::pile(Time work) {
    pile(std::vector(m_top.size(), static_cast<double>(work.ticks())));
}

void WorkloadCurve::pile(const std::vector<double>& work) {
    for (std::size_t piece = 0; piece < m_top.size(); ++piece) {
        m_top[piece] = {m_top[piece].start + work[piece], m_top[piece].end + work[piece]};
    }
}

void WorkloadCurve::pileTask(TaskIndex task) {
    const std::vector<WorkloadOutline::Piece>& share = m_outline.shares.at(task);
    for (std::size_t piece = 0; piece < m_top.size(); ++piece) {
        m_top[piece].start += share[piece].start;
        m_top[piece].end += share[piece].end;
    }
}

void WorkloadCurve::pileAllTasks() {
    for (TaskIndex task = 0; task < m_outline.shares.size(); ++task) {
        pileTask(task);
    }
}

WorkloadCurve workloadOf(ResponseEquation& equation, Time ownWork, const Scene& scene, Range range,
                         const Viewport& viewport) {
    WorkloadCurve curve(equation, scene, range, viewport.size.width());
    curve.pile(ownWork);
    curve.pileAllTasks();
    return curve;
}

Series WorkloadCurve::band(const QString& key, const QString& name, const QColor& colour, const Look& look) {
    Series series{.key = key,
                  .name = name,
                  .shape = Shape::Area,
                  .fill = look.wash(colour, look.isDark ? 0.42 : 0.32),
                  .points = points()};
    series.floor = std::exchange(m_floor, series.points);
    return series;
}

void WorkloadCurve::addTaskBands(Figure& figure, const std::vector<Time>& weights, const Scene& scene,
                                 const Look& look) {
    constexpr std::size_t mostBands = 7;
    std::vector<TaskIndex> named = heaviest(weights, mostBands + 1);
    named.resize(named.size() > mostBands ? mostBands - 2 : named.size());
    std::ranges::sort(named);
    int pooled = 0;
    for (const TaskIndex task : named) {
        pileTask(task);
        figure.series.push_back(
            band(QStringLiteral("share %1").arg(task), scene.taskName(task), scene.colour(task, look), look));
    }
    for (TaskIndex task = 0; task < m_outline.shares.size(); ++task) {
        if (!std::ranges::binary_search(named, task) && !m_top.empty() && m_outline.shares[task].back().end > 0) {
            pileTask(task);
            ++pooled;
        }
    }
    if (pooled > 0) {
        figure.series.push_back(
            band("others", WorkloadText::tr("%n other task(s)", nullptr, pooled), look.mutedText, look));
    }
}

std::vector<TaskIndex> heaviest(const std::vector<Time>& weights, std::size_t most) {
    std::vector<TaskIndex> tasks;
    for (TaskIndex task = 0; task < weights.size(); ++task) {
        if (weights[task] > zeroTime) {
            tasks.push_back(task);
        }
    }
    std::ranges::stable_sort(tasks, std::greater(), [&](TaskIndex task) { return weights[task]; });
    tasks.resize(std::min(tasks.size(), most));
    return tasks;
}

std::vector<QPointF> WorkloadCurve::points() const {
    std::vector<QPointF> points;
    points.reserve(2 * m_top.size());
    for (std::size_t piece = 0; piece < m_top.size(); ++piece) {
        points.emplace_back(m_places[piece], m_tick.toDouble(m_top[piece].start));
        points.emplace_back(m_places[piece + 1], m_top[piece].end == m_top[piece].start
                                                     ? points.back().y()
                                                     : m_tick.toDouble(m_top[piece].end));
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

void nameBandsInPlace(Figure& figure, const Viewport& viewport) {
    const Range y = figure.y.range;
    const double height = viewport.onPaper ? 200 : viewport.size.height();
    const double line = QFontMetricsF(figure.look.font).height() * y.length() / height;
    const double x = figure.x.range.until - 0.01 * figure.x.range.length();
    for (Series& band : figure.series) {
        const auto end = std::ranges::lower_bound(band.points, x, {}, &QPointF::x);
        if (band.shape != Shape::Area || band.name.isEmpty() || end == band.points.end()) {
            continue;
        }
        const Range seen{std::max(band.floor[end - band.points.begin()].y(), y.from), std::min(end->y(), y.until)};
        if (seen.length() > 1.3 * line) {
            band.listing = Listing::Never;
            figure.notes.push_back(
                {{x, seen.middle()}, shortened(band.name, 20), figure.look.ink, Qt::AlignLeft, band.answer, band.key});
        }
    }
}

void showBacklog(Figure& figure, const QString& key, const Scene& scene, const Look& look, const Viewport& viewport) {
    const auto lower = [](QPointF& point) { point.ry() -= point.x(); };
    QSet<QString> bands;
    for (const Series& series : figure.series) {
        if (series.shape == Shape::Area) {
            bands << series.key;
        }
    }
    figure.remove(bands);
    for (Series& series : figure.series) {
        if (series.shape == Shape::Steps) {
            series.points = cornersOfSteps(series.points);
            series.shape = Shape::Line;
            series.showsEnds = false;
        }
        series.name = series.key == u"supply" ? WorkloadText::tr("Zero backlog") : series.name;
        std::ranges::for_each(series.points, lower);
    }
    for (Note& note : figure.notes) {
        lower(note.at);
    }

    const Series& curve = *figure.find(key);
    const auto [least, most] = std::ranges::minmax(curve.points, {}, &QPointF::y);
    // What lies far below zero matters only if nothing lies above it.
    const double depth =
        most.y() > 0.1 * -least.y() ? std::clamp(-least.y(), 0.15 * most.y(), 0.4 * most.y()) : -least.y();
    const Range fitted{-1.05 * depth, std::max({1.2 * most.y(), 0.25 * depth, scene.place(oneTick)})};
    figure.y = scene.timeAxis(WorkloadText::tr("Backlog: work − t"), viewport.y.value_or(fitted));
    figure.y.limits.from = -figure.y.limits.until;
    Series shade{.key = key,
                 .shape = Shape::Area,
                 .fill = look.wash(look.accent, 0.12),
                 .answer = curve.answer,
                 .points = curve.points,
                 .floor = {{curve.points.front().x(), 0}, {curve.points.back().x(), 0}}};
    figure.series.insert(figure.series.begin(), std::move(shade));
    for (Handle& handle : figure.handles) {
        handle.region.setTop(figure.y.range.from);
        handle.region.setBottom(figure.y.range.until);
    }
    if (figure.readOut) {
        figure.readOut = [whole = figure.readOut, lower](QPointF place) {
            ReadOut result = whole(place);
            std::ranges::for_each(result.dots, lower);
            return result;
        };
    }
}

} // namespace stepbound::app
