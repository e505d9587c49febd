#include "app/panels/map/map_panel.h"

#include "app/panels/controls.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGuiApplication>

namespace stepbound::app {
namespace {

constexpr Budget mapBudget{10};
constexpr Budget printedMapBudget{3};

/// The axis's value that is nearest to a place, but one step on at least if the place has moved at all.
Decimal landingOn(const MapAxis& axis, double place, const Decimal& present, bool steps) {
    auto nearest = std::ranges::min_element(axis.values, {},
                                            [&](const Decimal& value) { return std::abs(value.toDouble() - place); });
    if (steps && *nearest == present && place != present.toDouble()) {
        nearest += place > present.toDouble() ? (nearest + 1 != axis.values.end() ? 1 : 0)
                                              : (nearest != axis.values.begin() ? -1 : 0);
    }
    return *nearest;
}

} // namespace

MapPanel::MapPanel(ViewState& state, Theme& theme, QWidget* parent)
    : Panel(PanelId::Map, state, theme, parent), m_xChooser(chooser(tr("The number along the map"), body())),
      m_yChooser(chooser(tr("The number up the map"), body())) {
    m_xChooser->setObjectName("mapX");
    m_yChooser->setObjectName("mapY");
    PlotView* view = addPlot(tr("Map of what is schedulable"), AxisKind::Other);
    QWidgetList axes;
    for (QComboBox* box : {m_xChooser, m_yChooser}) {
        auto* arrow = new QLabel(box == m_xChooser ? QStringLiteral("→") : QStringLiteral("↑"));
        setRole(arrow, Role::Muted);
        arrow->setIndent(8);
        axes << arrow << box;
        connect(box, &QComboBox::activated, this,
                [this, box](int index) { chooseParameter(box == m_xChooser, index); });
    }
    QBoxLayout* layout = columnIn(body());
    layout->addLayout(header(axes));
    layout->addWidget(view, 1);
    layout->addWidget(captionLabel());

    connect(view, &PlotView::dragged, this, &MapPanel::dragPoint);
    connect(&document(), &Document::wasReset, this, [this] { m_parameters.reset(); });
    connect(&m_job, &BackgroundJob::failed, this,
            [this] { document().announce(tr("The times here are too large to draw.")); });
}

bool MapPanel::working() const {
    return Panel::working() || m_job.running();
}

Panel::Recipe MapPanel::prepare() {
    followSet();
    listParameters();
    return [scene = scene(), regions = m_regions, parameters = m_parameters,
            searching = m_job.running()](const Look& look, const std::vector<Viewport>& viewports) {
        if (viewports.front().onPaper && (searching || !regions || !regions->truth)) {
            MapRegions whole = regions ? *regions : MapRegions::of(*scene.set, parameters);
            whole.truth = whole.map->trueRegion(printedMapBudget);
            return drawMap(scene, whole, false, look, viewports.front());
        }
        return regions
                   ? drawMap(scene, *regions, searching, look, viewports.front())
                   : Plate{.title = tr("Map of what is schedulable"), .figures = {blankFigure(look, tr("Working…"))}};
    };
}

void MapPanel::hideEvent(QHideEvent* /*event*/) {
    if (m_job.running()) {
        m_job.cancel();
        m_atPoint.reset();
        invalidate();
    }
}

void MapPanel::followSet() {
    if (m_atPoint == scene().set) {
        return;
    }
    std::vector<std::pair<TaskKey, std::size_t>> shape;
    for (TaskIndex task = 0; task < scene().keys.size(); ++task) {
        shape.emplace_back(scene().keys[task], scene().set->tasks[task].frames.size());
    }
    if (std::exchange(m_shape, shape) != shape) {
        m_parameters.reset();
    }
    m_regions.reset();
    m_job.cancel();
    if (isVisible()) {
        m_atPoint = scene().set;
        m_job.start([set = m_atPoint, parameters = m_parameters](
                        const std::stop_token& stop) { return MapRegions::of(*set, parameters, stop); },
                    [this](MapRegions regions) { takeRegions(std::move(regions)); }, BackgroundJob::Grace(25));
    }
}

void MapPanel::takeRegions(MapRegions regions) {
    m_regions = std::move(regions);
    m_parameters = {m_regions->map->x().parameter(), m_regions->map->y().parameter()};
    const auto search = [this, map = m_regions->map](const std::stop_token& stop) {
        return map->trueRegion(
            mapBudget, stop, [&](const TrueRegion& truth) { m_job.report(stop, [this, truth] { takeTruth(truth); }); });
    };
    m_job.start(search, [this](const TrueRegion& truth) { takeTruth(truth); }, BackgroundJob::Grace(10));
    invalidate();
}

void MapPanel::takeTruth(const TrueRegion& truth) {
    m_regions->truth = truth;
    invalidate();
}

void MapPanel::listParameters() {
    constexpr std::size_t mostListedFrames = 300;
    m_listed = {{Parameter::Kind::Speed}};
    for (std::size_t count = 0; const FrameRef frame : scene().timed->frames()) {
        if (count++ < mostListedFrames || frame == scene().focus ||
            (m_parameters && (frame == m_parameters->first.frame || frame == m_parameters->second.frame))) {
            m_listed.insert(m_listed.end(), {{Parameter::Kind::Wcet, frame},
                                             {Parameter::Kind::Separation, frame},
                                             {Parameter::Kind::Deadline, frame}});
        }
    }
    QStringList names;
    for (const Parameter parameter : m_listed) {
        names << parameterName(scene(), parameter);
    }
    const auto placeOf = [this](Parameter parameter) {
        return static_cast<std::size_t>(std::ranges::find(m_listed, parameter) - m_listed.begin());
    };
    setChoices(*m_xChooser, names, m_parameters ? placeOf(m_parameters->first) : 0);
    setChoices(*m_yChooser, names, m_parameters ? placeOf(m_parameters->second) : 0);
    m_xChooser->setEnabled(m_parameters.has_value());
    m_yChooser->setEnabled(m_parameters.has_value());
}

void MapPanel::chooseParameter(bool onX, int index) {
    if (!m_parameters) {
        return;
    }
    auto [chosen, other] =
        onX ? std::tie(m_parameters->first, m_parameters->second) : std::tie(m_parameters->second, m_parameters->first);
    // Choosing the other axis's number swaps the two.
    other = m_listed.at(index) == other ? chosen : other;
    chosen = m_listed.at(index);
    m_atPoint.reset();
    plot().fit();
    invalidate();
}

void MapPanel::dragPoint(const Handle& handle, double value, bool continues) {
    if (!m_regions || m_atPoint != document().set()) {
        return;
    }
    if (!continues) {
        document().endGesture();
    }
    const SchedulabilityMap& map = *m_regions->map;
    const bool byKey = !continues && QGuiApplication::mouseButtons() == Qt::NoButton;
    const std::pair point{landingOn(map.x(), value, m_regions->point.first, byKey),
                          landingOn(map.y(), *handle.height, m_regions->point.second, byKey)};
    const TaskSet moved = map.writtenAt(point.first, point.second);
    if (!document().edit(tr("Drag on the map"), [&](TaskSet& set) { set = moved; }, {.gesture = "drag on the map"})) {
        m_atPoint = document().set();
        m_regions->point = point;
        invalidate();
    }
}

} // namespace stepbound::app
