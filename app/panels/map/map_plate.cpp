#include "app/panels/map/map_plate.h"

#include "app/theme/policy_text.h"
#include "app/theme/text.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

/// The set's own value is one of the axis's, so that its point is judged and not interpolated.
MapAxis axisThrough(const TaskSet& set, Parameter parameter, std::size_t count) {
    MapAxis axis = axisFor(set, parameter, count);
    const Decimal own = valueOf(set, parameter);
    if (const auto place = std::ranges::lower_bound(axis.values, own); place == axis.values.end() || *place != own) {
        axis.values.insert(place, own);
    }
    return axis;
}

class MapDrawing {
    Q_DECLARE_TR_FUNCTIONS(MapPlate)

public:
    MapDrawing(const Scene& scene, const MapRegions& regions, const Look& look)
        : m_scene(scene), m_regions(regions), m_x(regions.map->x()), m_y(regions.map->y()), m_look(look),
          m_figure(blankFigure(look)) {}

    Plate draw(bool searching, const Viewport& viewport) {
        m_figure.x = axisOf(m_x, viewport.x);
        m_figure.y = axisOf(m_y, viewport.y);
        m_figure.printHeight = 440;
        const QColor green = m_look.verdict(Verdict::Schedulable);
        const Boundary& test = m_regions.boundaries.at(Region::Test);
        addRegion("load", tr("Utilisation up to 100 %"), m_regions.boundaries.at(Region::Load), m_look.mutedText, 0.1);
        if (!m_regions.map->isUnderEdf()) {
            addRegion("edf", tr("EDF"), m_regions.boundaries.at(Region::Edf), m_look.accent, 0.17);
        }
        const bool pessimistic = m_regions.truth && !sameLimits(m_regions.truth->proven, test);
        if (pessimistic) {
            addRegion("truth", tr("Really schedulable"), m_regions.truth->proven, Look::pessimism(), 0.45);
        }
        const bool open = m_regions.truth ? addOpen(m_regions.truth->proven, m_regions.truth->notRefuted)
                                          : addOpen(test, m_regions.boundaries.at(Region::Load));
        addRegion("test", m_scene.traits.testsMrbfs() ? tr("MRBF test") : tr("Proven"), test, green, 0.22);
        addArea("bound", textOf(m_scene.set->scheduler).utilisationBound,
                m_regions.boundaries.at(Region::UtilisationBound), green, 0.42);
        addPoint(viewport);
        // Without priorities a miss is the whole set's.
        if (m_scene.traits.ranksTasks) {
            nameFrames(pessimistic ? m_regions.truth->proven : test);
        }
        m_figure.readOut = [scene = m_scene, regions = m_regions](QPointF place) {
            return readOut(scene, regions, place);
        };
        return {.title = tr("Map of what is schedulable"),
                .figures = {m_figure},
                .caption = caption(pessimistic, open, searching),
                .table = [table = table()] { return table; }};
    }

    static QString name(const Scene& scene, Parameter parameter) {
        if (parameter.kind == Parameter::Kind::Speed) {
            return tr("Processor speed");
        }
        const std::array patterns{tr("WCET of %1"), scene.traits.frames ? tr("Separation of %1") : tr("Period of %1"),
                                  tr("Deadline of %1")};
        return patterns.at(static_cast<std::size_t>(parameter.kind)).arg(scene.frameName(parameter.frame));
    }

private:
    [[nodiscard]] bool sameLimits(const Boundary& left, const Boundary& right) const {
        const auto stretches = [this](const BoundaryPoint& point) { return point.stretches(m_y); };
        return std::ranges::equal(left, right, {}, stretches, stretches);
    }

    [[nodiscard]] Axis axisOf(const MapAxis& values, std::optional<Range> zoom) const {
        const double from = values.values.front().toDouble();
        const Range whole{from, std::max(values.values.back().toDouble(), from + m_scene.place(oneTick) / 1000)};
        Axis axis = values.parameter().kind == Parameter::Kind::Speed
                        ? Axis{.title = name(m_scene, values.parameter())}
                        : m_scene.timeAxis(name(m_scene, values.parameter()), {});
        axis.range = zoom.value_or(whole);
        axis.limits = whole;
        axis.grain = 0;
        return axis;
    }

    [[nodiscard]] double easyEnd() const {
        return (m_y.parameter().risingIsHarder() ? m_y.values.front() : m_y.values.back()).toDouble();
    }
    [[nodiscard]] double heightOf(const BoundaryPoint& point) const {
        return point.limit ? point.limit->toDouble() : easyEnd();
    }

    [[nodiscard]] bool jumpsBefore(const Boundary& boundary, std::size_t column) const {
        const auto rise = [&](std::size_t to) {
            return to > 0 && to < boundary.size() ? std::abs(heightOf(boundary[to]) - heightOf(boundary[to - 1])) : 0;
        };
        return rise(column) > 2 * std::max({rise(column - 1), rise(column + 1), m_figure.y.limits.length() / 100});
    }

    [[nodiscard]] QColor fillOf(const QColor& colour, double strength) const {
        return m_look.wash(colour, strength + (m_look.isDark ? 0.08 : 0));
    }

    /// Where an analysis leaves gaps, nothing is known between two columns but what both have.
    void addRegion(const QString& key, const QString& title, const Boundary& boundary, const QColor& colour,
                   double strength) {
        if (std::ranges::none_of(boundary, &BoundaryPoint::hasGaps)) {
            addArea(key, title, boundary, colour, strength);
            return;
        }
        addCells({.key = key, .name = title, .fill = fillOf(colour, strength)}, false,
                 [&](std::size_t column, const Decimal& y) {
                     return boundary[column].contains(y, m_y) && boundary[column + 1].contains(y, m_y);
                 });
    }

    void addArea(const QString& key, const QString& title, const Boundary& boundary, const QColor& colour,
                 double strength) {
        // Each run of columns that the region reaches is an area of its own.
        bool named = false;
        for (std::size_t column = 0; column < boundary.size(); ++column) {
            Series area{.key = key, .shape = Shape::Area, .fill = fillOf(colour, strength), .answer = true};
            for (; column < boundary.size() && boundary[column].limit; ++column) {
                const double x = m_x.values[column].toDouble();
                if (!area.points.empty() && jumpsBefore(boundary, column)) {
                    // A slope would claim points between the two columns that may well miss.
                    const QPointF last = area.points.back();
                    const bool isEasier =
                        std::abs(heightOf(boundary[column]) - easyEnd()) < std::abs(last.y() - easyEnd());
                    area.points.push_back(isEasier ? QPointF(last.x(), heightOf(boundary[column]))
                                                   : QPointF(x, last.y()));
                }
                area.points.emplace_back(x, heightOf(boundary[column]));
                area.floor.emplace_back(x, boundary[column].easyEnd ? boundary[column].easyEnd->toDouble() : easyEnd());
            }
            if (!area.points.empty()) {
                area.name = std::exchange(named, true) ? QString() : title;
                const Series outline{
                    .key = key, .stroke = {colour, key == u"test" ? 2 : 1.2}, .answer = true, .points = area.points};
                m_figure.series.insert(m_figure.series.end(), {std::move(area), outline});
            }
        }
    }

    /// Fills the strips between each column and the next, over the rows that are in, and says whether there are any.
    /// A wide one also covers the gaps to the rows beside them.
    bool addCells(Series cells, bool isWide, const std::function<bool(std::size_t column, const Decimal& y)>& isIn) {
        const std::size_t rows = m_y.values.size();
        const auto rangesIn = [&](std::size_t column) {
            std::vector<std::pair<std::size_t, std::size_t>> ranges;
            for (std::size_t row = 0; row < rows; ++row) {
                const std::size_t first = row;
                while (row < rows && isIn(column, m_y.values[row])) {
                    ++row;
                }
                if (row > first) {
                    ranges.emplace_back(first - (isWide && first > 0 ? 1 : 0), row - (isWide && row < rows ? 0 : 1));
                }
            }
            return ranges;
        };
        for (std::size_t column = 0; column + 1 < m_x.values.size();) {
            // Equal strips become one box, which has no seams.
            const double from = m_x.values[column].toDouble();
            const auto ranges = rangesIn(column);
            do {
                ++column;
            } while (column + 1 < m_x.values.size() && rangesIn(column) == ranges);
            for (const auto& [low, high] : ranges) {
                cells.points.insert(cells.points.end(), {{from, m_y.values[low].toDouble()},
                                                         {m_x.values[column].toDouble(), m_y.values[high].toDouble()}});
            }
        }
        cells.shape = Shape::Boxes;
        cells.answer = true;
        if (!cells.points.empty()) {
            m_figure.series.push_back(cells);
        }
        return !cells.points.empty();
    }

    bool addOpen(const Boundary& inner, const Boundary& outer) {
        const auto isOpen = [&](std::size_t column, const Decimal& y) {
            return outer[column].contains(y, m_y) && !inner[column].contains(y, m_y);
        };
        return !sameLimits(inner, outer) &&
               addCells(
                   {.key = "open", .name = tr("Still open"), .fill = m_look.mutedText, .hatched = true}, true,
                   [&](std::size_t column, const Decimal& y) { return isOpen(column, y) || isOpen(column + 1, y); });
    }

    void addPoint(const Viewport& viewport) {
        const QPointF point(m_regions.point.first.toDouble(), m_regions.point.second.toDouble());
        const QPointF reach(12 * m_figure.x.range.length() / viewport.size.width(),
                            12 * m_figure.y.range.length() / viewport.size.height());
        m_figure.series.push_back(
            {.key = "set",
             .shape = Shape::Segments,
             .stroke = {m_look.text, 1, Qt::DotLine},
             .points = {{m_figure.x.range.from, point.y()}, point, {point.x(), m_figure.y.range.from}, point}});
        m_figure.series.push_back({.key = "set", .shape = Shape::Markers, .stroke = {m_look.text}, .points = {point}});
        m_figure.notes.push_back({point, tr("this set"), m_look.text});
        m_figure.handles.push_back(
            {.region = QRectF(point - reach, point + reach), .value = point.x(), .height = point.y()});
    }

    /// Writes on each stretch of the boundary the frame that fails beyond it.
    void nameFrames(const Boundary& boundary) {
        for (auto first = boundary.begin(); first != boundary.end();) {
            const auto end = std::find_if(first, boundary.end(), [&](const BoundaryPoint& point) {
                return point.frame != first->frame || !point.limit;
            });
            if (first->frame && end - first >= 3) {
                const auto middle = first + (end - first) / 2;
                const Qt::Alignment beyond = (m_x.parameter().risingIsHarder() ? Qt::AlignRight : Qt::AlignLeft) |
                                             (m_y.parameter().risingIsHarder() ? Qt::AlignTop : Qt::AlignBottom);
                m_figure.notes.push_back(
                    {{m_x.values[static_cast<std::size_t>(middle - boundary.begin())].toDouble(), heightOf(*middle)},
                     tr("set by %1").arg(m_scene.frameName(*first->frame)),
                     m_look.text,
                     beyond,
                     true});
            }
            first = std::max(end, first + 1);
        }
    }

    [[nodiscard]] QString caption(bool pessimistic, bool open, bool searching) const {
        QStringList sentences{tr("Each point is the set with these two numbers; drag the dot to change them.")};
        if (pessimistic) {
            sentences << tr("The amber band is schedulable although the test cannot prove it: that is its pessimism.");
        } else if (m_regions.truth && !open && m_figure.find("test") != nullptr) {
            sentences << tr("Here the test is exact.");
        }
        if (open) {
            sentences << (searching ? tr("The search is still working on the hatched part.")
                                    : tr("The search left the hatched part open."));
        }
        if (std::ranges::any_of(m_regions.boundaries.at(Region::Test), &BoundaryPoint::hasGaps)) {
            sentences << tr("A later deadline can hurt here, since a job may then block the next one of its own task.");
        }
        if (m_x.parameter().kind == Parameter::Kind::Speed || m_y.parameter().kind == Parameter::Kind::Speed) {
            sentences << tr("WCETs here are those at speed 1; dragging divides them all by the speed.");
        }
        if (m_regions.map->takesArrivalsAsSporadic()) {
            sentences << tr("With a period on an axis, arrivals are taken as sporadic.");
        }
        return sentences.join(u' ');
    }

    static std::vector<std::pair<QString, const Boundary*>> listed(const MapRegions& regions) {
        std::vector<std::pair<QString, const Boundary*>> all{
            {tr("Utilisation bound"), &regions.boundaries.at(Region::UtilisationBound)},
            {tr("Test"), &regions.boundaries.at(Region::Test)}};
        if (regions.truth) {
            all.insert(all.end(), {{tr("Really schedulable"), &regions.truth->proven},
                                   {tr("No miss known"), &regions.truth->notRefuted}});
        }
        all.insert(all.end(), {{tr("EDF"), &regions.boundaries.at(Region::Edf)},
                               {tr("Utilisation up to 100 %"), &regions.boundaries.at(Region::Load)}});
        return all;
    }

    [[nodiscard]] Table table() const {
        Table table{.header = {m_figure.x.shift == 0 ? m_figure.x.title : m_figure.x.valuesTitle}};
        for (const Decimal& x : m_x.values) {
            table.rows.push_back({x.toDouble()});
        }
        for (const auto& [title, boundary] : listed(m_regions)) {
            table.header << title;
            for (std::size_t column = 0; const BoundaryPoint& point : *boundary) {
                table.rows[column++].push_back(point.limit ? Table::Cell(point.limit->toDouble()) : Table::Cell());
            }
            if (std::ranges::any_of(*boundary, &BoundaryPoint::hasGaps)) {
                table.header << tr("%1, other end").arg(title);
                for (std::size_t column = 0; const BoundaryPoint& point : *boundary) {
                    table.rows[column++].push_back(
                        point.limit ? Table::Cell(point.stretches(m_y).front().easiest.toDouble()) : Table::Cell());
                }
            }
        }
        return table;
    }

    static ReadOut readOut(const Scene& scene, const MapRegions& regions, QPointF place) {
        const MapAxis& x = regions.map->x();
        const auto nearest = std::ranges::min_element(
            x.values, {}, [&](const Decimal& value) { return std::abs(value.toDouble() - place.x()); });
        QStringList lines{QStringLiteral("%1 = %2").arg(name(scene, x.parameter()), grouped(*nearest)),
                          name(scene, regions.map->y().parameter()) + u':'};
        ReadOut result;
        for (const auto& [title, boundary] : listed(regions)) {
            const BoundaryPoint& point = boundary->at(static_cast<std::size_t>(nearest - x.values.begin()));
            const MapAxis& y = regions.map->y();
            if (point.hasGaps()) {
                QStringList ranges;
                for (const auto& [hardest, easiest] : point.stretches(y)) {
                    ranges << grouped(std::min(hardest, easiest)) + u'–' + grouped(std::max(hardest, easiest));
                    result.dots.emplace_back(nearest->toDouble(), hardest.toDouble());
                }
                lines << tr("%1: %2").arg(title, shortened(ranges.join(u"; "), 60));
            } else if (point.limit == (y.parameter().risingIsHarder() ? y.values.back() : y.values.front())) {
                lines << tr("%1: %2").arg(title, tr("to the end of the axis"));
            } else if (point.limit) {
                const QString limit = (y.parameter().risingIsHarder() ? QStringLiteral("≤ ") : QStringLiteral("≥ ")) +
                                      grouped(*point.limit);
                lines << tr("%1: %2").arg(title, point.frame && scene.traits.ranksTasks
                                                     ? tr("%1, set by %2").arg(limit, scene.frameName(*point.frame))
                                                     : limit);
                result.dots.emplace_back(nearest->toDouble(), point.limit->toDouble());
            }
        }
        result.text = lines.join(u'\n');
        return result;
    }

    const Scene& m_scene;
    const MapRegions& m_regions;
    const MapAxis& m_x;
    const MapAxis& m_y;
    const Look& m_look;
    Figure m_figure;
};

} // namespace

MapRegions MapRegions::of(const TaskSet& set, std::optional<std::pair<Parameter, Parameter>> parameters,
                          const std::stop_token& stop) {
    const auto [x, y] = parameters ? *parameters : criticalParameters(set);
    MapRegions regions{.map = std::make_shared<const SchedulabilityMap>(set, axisThrough(set, x, usualMapColumns),
                                                                        axisThrough(set, y, usualMapRows)),
                       .point = {valueOf(set, x), valueOf(set, y)}};
    for (const Region region : {Region::Test, Region::UtilisationBound, Region::Edf, Region::Load}) {
        regions.boundaries[region] = regions.map->boundaryOf(region, stop);
    }
    return regions;
}

QString parameterName(const Scene& scene, Parameter parameter) {
    return MapDrawing::name(scene, parameter);
}

Plate drawMap(const Scene& scene, const MapRegions& regions, bool searching, const Look& look,
              const Viewport& viewport) {
    return MapDrawing(scene, regions, look).draw(searching, viewport);
}

} // namespace stepbound::app
