#include "app/panels/response/response_plate.h"

#include "app/document/bulky.h"
#include "app/panels/response/iteration_text.h"
#include "app/panels/response/response_text.h"
#include "app/panels/response/truth.h"
#include "app/panels/shown_case.h"
#include "app/panels/workload_curve.h"
#include "app/plot/ticks.h"
#include "app/theme/text.h"
#include "core/analysis/pessimism.h"

namespace stepbound::app {
namespace {

class ResponseDrawing {
    Q_DECLARE_TR_FUNCTIONS(ResponsePlate)

public:
    ResponseDrawing(const Scene& scene, WorkedFrame& worked, const Look& look, const Viewport& viewport)
        : m_scene(scene), m_worked(worked), m_derivation(worked.derivation), m_look(look), m_viewport(viewport),
          m_arrival(worked.arrival(*scene.timed)), m_deadline(scene.deadlineOf(worked.frame)),
          m_figure(blankFigure(look)) {}

    Plate draw(std::optional<std::size_t> wantedSteps, RealEquations real) {
        const std::size_t all = m_derivation.iterations.size();
        const std::size_t steps = std::min(wantedSteps.value_or(all), all);
        const bool showsTruth =
            !wantedSteps && !m_worked.isOfScenarios() && !m_derivation.jobs.empty() && !m_scene.omits("worst");
        m_figure.x = m_scene.timeAxis(tr("Time t"), m_viewport.x.value_or(defaultRange()));
        const Range workload = addWorkload();
        m_figure.y = m_scene.timeAxis(tr("Work"), m_viewport.y.value_or(defaultWork(workload)));
        addSupply();
        addDeadline();
        if (steps == all && !m_derivation.jobs.empty()) {
            addResult(showsTruth);
        }
        if (showsTruth) {
            addTruth(m_figure, m_scene, m_worked, real, m_look, m_viewport);
        }
        addCobweb(steps);
        nameBandsInPlace(m_figure, m_viewport);
        if (all == 0 && m_scene.test && m_scene.test->obstacle && !m_derivation.overloaded) {
            m_figure = blankFigure(m_look, tr("No equation bounds this response."));
        }
        const ResponseText text(m_scene, m_worked, showsTruth);
        return {.title = tr("Response time of %1").arg(m_scene.frameName(m_worked.frame)),
                .figures = {m_figure},
                .caption =
                    steps == all ? (text.conclusion() + u' ' + missElsewhere(m_scene)).trimmed() : text.progress(steps),
                .details = IterationText(m_scene, m_worked).lines()};
    }

private:
    /// The fixed point and the deadline, unless one is so far off that the other would shrink to nothing.
    [[nodiscard]] Range defaultRange() const {
        const double deadline = m_scene.place(m_arrival + m_deadline);
        if (m_derivation.jobs.empty()) {
            return {0, roundedUp(1.5 * std::max(deadline, m_scene.place(m_derivation.ownWork)))};
        }
        const double finish = m_scene.place(m_derivation.jobs.back().finish);
        const double end =
            finish > 0 && deadline > 2.5 * finish ? 1.3 * finish : std::max(1.1 * deadline, 1.3 * finish);
        return {0, roundedUp(std::max(end, 2 * m_scene.place(oneTick)))};
    }

    [[nodiscard]] Range defaultWork(Range workload) const {
        const Range x = m_figure.x.range;
        return m_viewport.x ? fittedWork(x, workload)
                            : Range{0, std::clamp(workload.until * 1.05, x.until, 2 * x.until)};
    }

    /// Returns the workload's lowest and highest value in view.
    Range addWorkload() {
        const Range x = m_figure.x.range;
        WorkloadCurve curve(m_worked.equation, m_scene, x, m_viewport.size.width());
        if (m_derivation.blocking > zeroTime) {
            curve.pile(m_derivation.blocking);
            m_figure.series.push_back(curve.band("blocking", tr("Blocking"), m_look.text, m_look));
        }
        if (m_derivation.ownWork > m_derivation.blocking) {
            curve.pile(m_derivation.ownWork - m_derivation.blocking);
            m_figure.series.push_back(
                curve.band("own", tr("Own work"), m_scene.colour(m_worked.frame.task, m_look), m_look));
        }
        const Time weighedAt =
            m_derivation.jobs.empty() ? m_scene.atOrAfter(x.until) : std::max(oneTick, m_worked.fixedPoint());
        curve.addTaskBands(m_figure, m_worked.equation.evaluate(m_derivation.ownWork, weighedAt).shares, m_scene,
                           m_look);
        m_figure.series.push_back(curve.series(
            "workload", m_scene.traits.frames && !m_worked.isOfScenarios() ? tr("Work by the test") : tr("Workload"),
            {m_look.mutedText, 2}));
        m_figure.series.back().rank = -3;
        m_figure.series.back().valuesName = tr("Workload");
        return {m_figure.series.back().points.front().y(), m_figure.series.back().points.back().y()};
    }

    void addSupply() {
        Series line = supplyLine(m_figure.x.range, m_look);
        if (const double x = m_figure.x.range.from + 0.95 * m_figure.x.range.length();
            !m_scene.backlog && m_figure.y.range.contains(x)) {
            line.listing = Listing::Never;
            m_figure.notes.push_back({{x, x}, line.name, m_look.text, Qt::AlignLeft | Qt::AlignTop, false, line.key});
        }
        m_figure.series.push_back(std::move(line));
    }

    void addDeadline() {
        const double x = m_scene.place(m_arrival + m_deadline);
        const QString label = m_arrival == zeroTime
                                  ? tr("deadline %1").arg(m_scene.number(m_deadline, Rounding::Down))
                                  : tr("due at %1").arg(m_scene.number(m_arrival + m_deadline, Rounding::Down));
        const QColor colour = m_look.verdict(Verdict::Unschedulable);
        m_figure.guides.push_back({.x = x, .label = label, .stroke = {colour, 1.4, Qt::DashLine}, .grip = true});
        const Range y = m_figure.y.range;
        m_figure.handles.push_back({.region = QRectF(x, y.from, 0, y.length()), .value = m_scene.place(m_deadline)});
        if (x > m_figure.x.range.until) {
            m_figure.notes.push_back({{m_figure.x.range.until, m_scene.backlog ? m_figure.x.range.until : y.from},
                                      label + QStringLiteral(" →"),
                                      colour,
                                      Qt::AlignLeft | Qt::AlignTop});
        }
    }

    void addCobweb(std::size_t steps) {
        // Longer numbers would cover the arrows.
        constexpr qsizetype longestLabel = 5;
        const QColor colour = m_look.accent;
        Series web{.key = "iteration",
                   .name = tr("Iteration"),
                   .shape = Shape::Arrows,
                   .stroke = {colour, m_derivation.iterations.size() > 8 ? 1.4 : 2.6},
                   .answer = true};
        Series start{.key = web.key,
                     .shape = Shape::Markers,
                     .stroke = {colour},
                     .points = {m_scene.point(m_derivation.ownWork, m_derivation.ownWork)}};
        for (std::size_t index = 0; index < steps; ++index) {
            const Iteration& iteration = m_derivation.iterations[index];
            const QPointF corner = m_scene.point(iteration.from, iteration.to);
            const QPointF onLine = m_scene.point(iteration.from, iteration.from);
            if (iteration.from != iteration.to) {
                web.points.insert(web.points.end(),
                                  {onLine, corner, corner, m_scene.point(iteration.to, iteration.to)});
                if (const QString instant = m_scene.number(iteration.from);
                    instant.size() <= longestLabel && m_derivation.iterations.size() <= 8) {
                    m_figure.notes.push_back({onLine, instant, colour, Qt::AlignRight | Qt::AlignBottom, true});
                }
            }
        }
        if (steps < m_derivation.iterations.size()) {
            const Time reached = m_derivation.iterations[steps].from;
            start.points.push_back(m_scene.point(reached, reached));
            m_figure.notes.insert(m_figure.notes.begin(), {start.points.back(), m_scene.number(reached), colour,
                                                           Qt::AlignRight | Qt::AlignBottom, true});
        }
        // The result's mark stays on top.
        const auto place = std::ranges::find(m_figure.series, QStringLiteral("result"), &Series::key);
        m_figure.series.insert(place, {std::move(web), std::move(start)});
    }

    void addResult(bool showsTruth) {
        const OwnJob& job = m_derivation.jobs.back();
        const ResponseText text(m_scene, m_worked, showsTruth);
        const QColor colour = text.verdict() ? m_look.verdict(*text.verdict()) : m_look.text;
        const QPointF fixed = m_scene.point(m_worked.fixedPoint(), m_worked.fixedPoint());
        m_figure.series.push_back({.key = "result",
                                   .stroke = {colour, 1.2, Qt::DashLine},
                                   .answer = true,
                                   .points = {{fixed.x(), 0}, fixed}});
        m_figure.series.push_back({.key = "result",
                                   .shape = Shape::Markers,
                                   .stroke = {colour},
                                   .marker = Marker::Diamond,
                                   .answer = true,
                                   .points = {fixed}});
        const QString response = text.resultLabel();
        if (job.arrival == zeroTime && !m_derivation.solvesForStart) {
            m_figure.notes.push_back({fixed, response, colour, Qt::AlignRight | Qt::AlignBottom, true});
            return;
        }

        // The response is a stretch of time, shown along the foot of the plot.
        const QPointF from = footOf(m_figure, m_scene, job.arrival);
        const QPointF until = footOf(m_figure, m_scene, job.finish);
        m_figure.series.push_back({.key = "result",
                                   .shape = Shape::Arrows,
                                   .stroke = {colour, 1.8},
                                   .answer = true,
                                   .points = {from, until, until, from}});
        m_figure.notes.push_back({until, response, colour, Qt::AlignLeft | Qt::AlignTop, true});
        const QString instant = m_scene.number(m_worked.fixedPoint());
        m_figure.notes.push_back({fixed, m_derivation.solvesForStart ? tr("starts at %1").arg(instant) : instant,
                                  colour, Qt::AlignRight | Qt::AlignBottom, true});
        if (job.arrival != zeroTime) {
            m_figure.guides.push_back({.x = from.x(),
                                       .label = m_derivation.jobs.size() > 1
                                                    ? tr("job %1 arrives").arg(m_derivation.jobs.size())
                                                    : tr("it arrives"),
                                       .stroke = {m_look.mutedText, 1, Qt::DotLine}});
        }
    }

    const Scene& m_scene;
    WorkedFrame& m_worked;
    const Derivation& m_derivation;
    const Look& m_look;
    const Viewport& m_viewport;
    Time m_arrival;
    Time m_deadline;
    Figure m_figure;
};

} // namespace

ResponsePlate::ResponsePlate(Scene scene, Interference interference, const ResponsePlate* previous)
    : m_scene(std::move(scene)), m_interference(interference) {
    const bool isOfScenarios = interference.kind == Interference::Kind::ChosenScenarios;
    const bool mayMix = !isOfScenarios && m_scene.traits.frames && hasCriticalInstant(*m_scene.timed);
    if (!isOfScenarios) {
        m_scene.shown = Case::Worst;
        m_scene.picked.reset();
    }
    m_witness = (isOfScenarios || mayMix) && m_scene.shown != Case::Own ? shownWitness(m_scene) : nullptr;
    const bool isSame = previous != nullptr && previous->m_scene.timed == m_scene.timed &&
                        previous->m_scene.focus == m_scene.focus && previous->m_interference == interference &&
                        previous->m_scene.shown == m_scene.shown;
    const bool isSameCase = isSame && previous->m_witness == m_witness;
    if (isOfScenarios) {
        m_worked = isSameCase ? previous->m_worked : workedIn(m_scene.shown);
        return;
    }
    m_worked = isSame ? previous->m_worked
                      : makeBulky<Guarded<WorkedFrame>>([set = m_scene.timed, frame = *m_scene.focus, interference] {
                            return WorkedFrame(set, frame, interference);
                        });
    if (m_witness && m_witness->response != m_scene.test->frame(*m_scene.focus).upper) {
        m_worst = isSameCase && previous->m_worst ? previous->m_worst : workedIn(Case::Worst);
    }
    const auto hasScenario = [](const Task& task) { return task.frames.size() > 1 && !task.scenarios.empty(); };
    if (mayMix && std::ranges::any_of(std::span(m_scene.set->tasks).first(m_scene.focus->task), hasScenario)) {
        m_own = isSame ? previous->m_own : workedIn(Case::Own);
    }
}

ResponsePlate::Shared ResponsePlate::workedIn(Case shown) const {
    return makeBulky<Guarded<WorkedFrame>>([from = m_scene, shown] {
        return WorkedFrame(shown == Case::Own ? from.timed : following(*from.timed, shownCaseOf(from).scenarios),
                           *from.focus, {Interference::Kind::ChosenScenarios});
    });
}

Plate ResponsePlate::draw(const Look& look, const Viewport& viewport, std::optional<std::size_t> steps) const {
    Plate plate = m_worked->use([&](WorkedFrame& worked) {
        // Whoever reads these two holds the lock of the bound's equation, since they are never shared without it.
        const auto unlocked = [](const Shared& shared) {
            return shared ? shared->use([](WorkedFrame& real) { return &real; }) : nullptr;
        };
        return ResponseDrawing(m_scene, worked, look, viewport).draw(steps, {unlocked(m_worst), unlocked(m_own)});
    });
    plate.figures.front().readOut = [self = *this](QPointF place) { return self.readOut(place); };
    if (m_scene.backlog && plate.figures.front().emptyText.isEmpty()) {
        showBacklog(plate.figures.front(), "workload", m_scene, look, viewport);
    }
    return plate;
}

ReadOut ResponsePlate::readOut(QPointF place) const {
    return m_worked->useIfFree([&](WorkedFrame& worked) {
        const Iteration value = worked.equation.evaluate(worked.derivation.ownWork, m_scene.atOrAfter(place.x()));
        ReadOut result{.text = ResponseText(m_scene.exactly(), worked).readOut(place.x(), value)};
        if (!worked.approximation) {
            result.dots.emplace_back(place.x(), m_scene.place(value.to));
        }
        return result;
    });
}

} // namespace stepbound::app
