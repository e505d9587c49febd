#include "app/panels/requests/requests_plate.h"

#include "app/document/bulky.h"
#include "app/panels/requests/scenario_web.h"
#include "app/panels/shown_case.h"
#include "app/plot/clipping.h"
#include "app/plot/ticks.h"
#include "app/theme/text.h"
#include "core/request/dbf.h"
#include "core/request/rbf.h"
#include "core/request/scenarios.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

constexpr int afterScenarios = 1'000'000;

class RequestsDrawing {
    Q_DECLARE_TR_FUNCTIONS(RequestsPlate)

public:
    RequestsDrawing(const Scene& scene, TaskIndex task, Mrbf& mrbf, const Look& look, const Viewport& viewport)
        : m_scene(scene), m_index(task), m_task(scene.timed->tasks.at(task)), m_mrbf(mrbf), m_period(mrbf.period()),
          m_look(look), m_viewport(viewport), m_figure(blankFigure(look)) {}

    Plate draw() {
        m_figure.x = m_scene.timeAxis(tr("Time t"), m_viewport.x.value_or(defaultRange()));
        const Series mrbf = mrbfSeries();
        addShade(mrbf);
        if (m_task.frames.size() > 1) {
            addAllScenarios();
        }
        addBounds();
        m_figure.series.push_back(mrbf);
        addScenarios();
        if (m_scene.traits.testsDemand()) {
            addDbf();
        } else if (m_scene.shown != Case::Own && m_index < m_scene.focus->task && m_task.frames.size() > 1) {
            addShownCase();
        }
        m_figure.y = m_scene.timeAxis(tr("Work requested"), m_viewport.y.value_or(fittedWork(mrbf)));
        if (!m_viewport.hidden.contains(requests::mrbf) && !m_viewport.hidden.contains(requests::pattern)) {
            addPattern();
        }
        return {
            .title = tr("Requests of %1").arg(m_scene.taskName(m_index)), .figures = {m_figure}, .caption = caption()};
    }

private:
    /// A few jobs of the slowest frame, and the start of the pattern if that is near.
    [[nodiscard]] Range defaultRange() const {
        double longest = m_scene.place(std::ranges::max(m_task.frames, {}, &TimedFrame::separation).separation);
        for (const TimedEdge& edge : m_task.edges) {
            longest = std::max(longest, m_scene.place(edge.separation));
        }
        longest = std::max(longest, m_scene.place(m_mrbf.bounds().cycleLength) / 1.5);
        const double pattern = m_period ? m_scene.place(m_period->after) + 2.2 * m_scene.place(m_period->length) : 0;
        return {0, roundedUp(std::max(2.4 * longest, pattern < 8 * longest ? pattern : 4 * longest))};
    }

    [[nodiscard]] Range fittedWork(const Series& mrbf) const {
        const Range x = m_figure.x.range;
        const double top = mrbf.points.empty() ? 0 : mrbf.points.back().y();
        double bottom = 0;
        if (x.from > x.length() && !mrbf.points.empty()) {
            bottom = std::max(0.0, mrbf.points.front().y() - 1.5 * m_scene.place(m_task.largestWcet()));
        }
        return {bottom, bottom + std::max({(top - bottom) * 1.18, top * 1e-12, 2 * m_scene.place(oneTick)})};
    }

    [[nodiscard]] Time from() const { return std::max(zeroTime, m_scene.atOrAfter(m_figure.x.range.from) - oneTick); }
    [[nodiscard]] Time until() const { return m_scene.atOrAfter(m_figure.x.range.until); }

    [[nodiscard]] Series stepsOf(RequestCurve& curve) const {
        const Trace steps = trace(curve, from(), until(), static_cast<std::size_t>(2 * m_viewport.size.width()));
        Series series{.shape = Shape::Steps, .showsEnds = !steps.sampled};
        if (from() == zeroTime) {
            series.points.emplace_back(0, 0);
        }
        for (const Step& step : steps.steps) {
            series.points.push_back(m_scene.point(step.after, step.value));
        }
        if (!series.points.empty()) {
            series.points.emplace_back(m_figure.x.range.until, series.points.back().y());
        }
        return series;
    }

    Series mrbfSeries() {
        Series series = stepsOf(m_mrbf);
        series.key = requests::mrbf;
        series.name = tr("Most (MRBF)");
        series.valuesName = tr("MRBF");
        // Scenarios that reach it run along its middle.
        const bool underScenarios = showsAScenario();
        series.stroke = {m_look.wash(m_scene.colour(m_index, m_look), underScenarios ? 0.62 : 1),
                         underScenarios ? 6.0 : 3.0};
        series.answer = true;
        return series;
    }

    [[nodiscard]] bool showsAScenario() const {
        for (std::size_t index = 0; index < m_scene.set->tasks[m_index].scenarios.size(); ++index) {
            if (!m_viewport.hidden.contains(requests::scenario(index))) {
                return true;
            }
        }
        return false;
    }

    void addShade(const Series& mrbf) {
        QColor fill = m_scene.colour(m_index, m_look);
        fill.setAlphaF(0.07F);
        m_figure.series.push_back({.key = mrbf.key,
                                   .shape = Shape::Area,
                                   .fill = fill,
                                   .answer = true,
                                   .points = cornersOfSteps(mrbf.points),
                                   .floor = {{m_scene.place(from()), 0}, {m_figure.x.range.until, 0}}});
    }

    void addAllScenarios() {
        constexpr std::size_t mostJobs = 2500;
        // Where they are what the plot is about, they must stand out from the grid.
        const bool isSubject = m_viewport.hidden.contains(requests::upperBound) && m_task.frames.size() == 2;
        Series series{
            .key = requests::allScenarios,
            .name = tr("All scenarios"),
            .shape = Shape::Segments,
            .stroke = {mix(m_look.wash(m_scene.colour(m_index, m_look), 0.4), m_look.mutedText, isSubject ? 0.4 : 0.12),
                       isSubject ? 2.0 : 1.0},
            .rank = afterScenarios,
            .listing = Listing::WhileShown};
        if (!m_viewport.hidden.contains(series.key)) {
            const AllScenarios all = allScenarios(m_task, until(), mostJobs);
            series.points = scenarioWeb(all, m_scene, m_figure.x.range, m_viewport.size);
            m_greyEnds = all.completeUntil < until() ? std::optional(all.completeUntil) : std::nullopt;
        }
        m_figure.series.push_back(std::move(series));
    }

    void addLine(const QString& key, const QString& name, const Line& line, Qt::PenStyle dash) {
        const auto pointAt = [&](double x) {
            return QPointF(x, line.slope.toDouble() * x + m_scene.place(line.intercept));
        };
        m_figure.series.push_back({.key = key,
                                   .name = name,
                                   .stroke = {m_look.mutedText, 1, dash},
                                   .rank = afterScenarios + 1,
                                   .answer = true,
                                   .points = {pointAt(m_figure.x.range.from), pointAt(m_figure.x.range.until)},
                                   .listing = Listing::WhileShown});
    }

    void addBounds() {
        const Bounds& bounds = m_mrbf.bounds();
        addLine(requests::refinedLowerBound, tr("Tighter lower bound"), bounds.refinedLower, Qt::DashDotLine);
        m_figure.series.back().valuesName = tr("Refined lower");
        addLine(requests::lowerBound, tr("Lower bound"), bounds.lower, Qt::DotLine);
        addLine(requests::upperBound, tr("Upper bound"), bounds.upper, Qt::DashLine);
    }

    void addDbf() {
        Dbf dbf(m_task);
        Series series = stepsOf(dbf);
        series.key = requests::dbf;
        series.name = tr("DBF");
        series.stroke = {m_look.text, 2.4};
        // It has a step's value from that very instant on, unlike a request curve.
        series.showsEnds = false;
        series.answer = true;
        m_figure.series.push_back(std::move(series));
    }

    void addShownCase() {
        const Scenario scenario = shownCaseOf(m_scene).scenarios.at(m_index);
        Rbf rbf(m_task, scenario);
        Series series = stepsOf(rbf);
        series.key = requests::worstCase;
        series.name =
            (m_scene.shown == Case::Worst ? tr("Worst for %1: %2") : tr("Picked for %1: %2"))
                .arg(shortened(m_scene.frameName(*m_scene.focus), 16), m_scene.scenarioText(m_index, scenario, 4));
        series.stroke = {m_look.text, 1.6};
        series.showsEnds = false;
        series.answer = true;
        m_figure.series.push_back(std::move(series));
    }

    void addScenarios() {
        constexpr std::size_t mostDrawn = 8;
        const Task& task = m_scene.set->tasks[m_index];
        for (std::size_t index = std::min(task.scenarios.size(), mostDrawn); index-- > 0;) {
            if (index != task.activeScenario) {
                addScenario(index);
            }
        }
        if (task.activeScenario < task.scenarios.size()) {
            addScenario(task.activeScenario);
        }
    }

    void addScenario(std::size_t index) {
        const Task& task = m_scene.set->tasks[m_index];
        const Scenario scenario = m_task.legalPart(task.scenarios[index]);
        const bool active = index == task.activeScenario;
        Rbf rbf(m_task, scenario);
        Series series = stepsOf(rbf);
        series.key = requests::scenario(index);
        series.name = tr("Scenario %1").arg(m_scene.scenarioText(m_index, scenario));
        series.valuesName = tr("RBF %1").arg(m_scene.scenarioText(m_index, scenario));
        series.rank = static_cast<int>(index) + 1;
        series.stroke = {m_scene.scenarioColour(m_index, index, m_look), active ? 2 : 1.2};
        series.showsEnds = series.showsEnds && active && m_viewport.hidden.contains(requests::mrbf);
        if (active && !m_viewport.hidden.contains(series.key)) {
            nameJobs(rbf, scenario, series.stroke.colour);
        }
        m_figure.series.push_back(std::move(series));
    }

    /// Writes each job's frame beside its jump.
    void nameJobs(Rbf& rbf, const Scenario& scenario, const QColor& colour) {
        const Trace steps = trace(rbf, from(), until(), static_cast<std::size_t>(m_viewport.size.width() / 24) + 1);
        for (const Step& step : steps.sampled ? std::vector<Step>() : steps.steps) {
            const Time before = rbf.at(step.after);
            const auto frame = scenario.frameOfJob(rbf.jobsBefore(step.after));
            if (frame && before < step.value) {
                const QPointF middle = (m_scene.point(step.after, before) + m_scene.point(step.after, step.value)) / 2;
                m_figure.notes.push_back({middle, m_scene.frameLabel({m_index, *frame}), colour, Qt::AlignRight});
            }
        }
    }

    void addPattern() {
        if (m_period) {
            const Guide start{
                .x = m_scene.place(m_period->after),
                .label = m_period->after == zeroTime ? tr("repeats from the start")
                                                     : tr("repeats after %1").arg(m_scene.number(m_period->after)),
                .stroke = {m_scene.colour(m_index, m_look), 1, m_period->after == zeroTime ? Qt::NoPen : Qt::DotLine},
                .answer = true,
                .key = requests::pattern};
            m_figure.guides.push_back(start);
        }
    }

    QString caption() {
        if (m_viewport.hidden.contains(requests::mrbf) && showsAScenario()) {
            return tr("An RBF adds up the work that one scenario of %1 releases before t.")
                .arg(m_scene.taskName(m_index));
        }
        QStringList sentences{
            tr("The MRBF is the most that any scenario of %1 requests before t.").arg(m_scene.taskName(m_index))};
        if (m_scene.traits.testsDemand()) {
            sentences << tr("The DBF counts only the work that is also due by t.");
        } else if (m_period && m_period->after == zeroTime) {
            sentences << tr("From the start, it rises by %1 every %2.")
                             .arg(m_scene.quantity(m_period->rise), m_scene.quantity(m_period->length));
        } else if (m_period) {
            sentences << tr("After %1 it rises by %2 every %3.")
                             .arg(m_scene.quantity(m_period->after), m_scene.quantity(m_period->rise),
                                  m_scene.quantity(m_period->length));
        } else if (m_mrbf.bounds().steepestCycle.empty()) {
            sentences << tr("Its graph has no cycle, so the curve ends flat.");
        } else if (m_mrbf.bounds().upper.slope.numerator != 0) {
            sentences << tr("Its pattern starts too late to be found.");
        }
        if (m_mrbf.cappedAt(until())) {
            sentences << tr("Far out, the upper bound stands in for its steps.");
        }
        if (m_greyEnds) {
            sentences << tr("After %1 the scenarios are too many to draw.").arg(m_scene.quantity(*m_greyEnds));
        }
        return sentences.join(u' ');
    }

    const Scene& m_scene;
    TaskIndex m_index;
    const TimedTask& m_task;
    Mrbf& m_mrbf;
    std::optional<Period> m_period;
    const Look& m_look;
    const Viewport& m_viewport;
    Figure m_figure;
    std::optional<Time> m_greyEnds;
};

bool sameMrbf(const TimedTask& left, const TimedTask& right) {
    return left.frames == right.frames && left.anyOrder == right.anyOrder && left.edges == right.edges;
}

bool isNear(double value, double place, Range y) {
    return std::abs(value - place) <= 0.06 * y.length();
}

} // namespace

QString requests::scenario(std::size_t index) {
    return QStringLiteral("scenario %1").arg(index);
}

RequestsPlate::RequestsPlate(Scene scene, TaskIndex task, const RequestsPlate* previous)
    : m_scene(std::move(scene)), m_task(task) {
    const TimedTask& timedTask = m_scene.timed->tasks.at(task);
    m_mrbf = previous != nullptr && sameMrbf(timedTask, previous->m_scene.timed->tasks[previous->m_task])
                 ? previous->m_mrbf
                 : makeBulky<Guarded<Mrbf>>([timedTask] { return Mrbf(timedTask); });
}

Plate RequestsPlate::draw(const Look& look, const Viewport& viewport) const {
    Plate plate =
        m_mrbf->use([&](Mrbf& mrbf) { return RequestsDrawing(m_scene, m_task, mrbf, look, viewport).draw(); });
    Figure& figure = plate.figures.front();
    figure.readOut = [self = *this, y = figure.y.range, hidden = viewport.hidden](QPointF place) {
        return self.readOut(place, y, hidden);
    };
    return plate;
}

std::optional<Scenario> RequestsPlate::scenarioAt(QPointF place, Range y) const {
    const Time t = std::max(oneTick, m_scene.atOrAfter(place.x()));
    return m_mrbf->use([&](Mrbf& mrbf) {
        return isNear(m_scene.place(mrbf.at(t)), place.y(), y) ? mrbf.scenarioReaching(t) : std::nullopt;
    });
}

ReadOut RequestsPlate::readOut(QPointF place, Range y, const QSet<QString>& hidden) const {
    return m_mrbf->useIfFree([&, exact = m_scene.format.exact()](Mrbf& mrbf) {
        const Time t = m_scene.atOrAfter(place.x());
        QStringList lines{QStringLiteral("t = ") + m_scene.quantity(place.x())};
        ReadOut result;
        if (!hidden.contains(requests::mrbf)) {
            const Time value = mrbf.at(t);
            lines << (mrbf.cappedAt(t) ? RequestsDrawing::tr("MRBF: at most %1") : RequestsDrawing::tr("MRBF: %1"))
                         .arg(exact.quantity(value));
            result.dots.emplace_back(place.x(), m_scene.place(value));
            result.clickable = !mrbf.cappedAt(t) && isNear(m_scene.place(value), place.y(), y);
        }
        const std::vector<Scenario>& scenarios = m_scene.set->tasks[m_task].scenarios;
        for (std::size_t index = 0; index < scenarios.size() && lines.size() < 10; ++index) {
            if (!hidden.contains(requests::scenario(index))) {
                const Time value = Rbf(m_scene.timed->tasks[m_task], scenarios[index]).at(t);
                lines << RequestsDrawing::tr("RBF (%1): %2")
                             .arg(m_scene.scenarioText(m_task, scenarios[index]), exact.quantity(value));
                result.dots.emplace_back(place.x(), m_scene.place(value));
            }
        }
        if (result.clickable) {
            lines << RequestsDrawing::tr("Click for the scenario that reaches this step.");
        }
        result.text = lines.join(u'\n');
        return result;
    });
}

} // namespace stepbound::app
