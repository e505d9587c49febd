#include "app/panels/pessimism/cause_plate.h"

#include "app/document/bulky.h"
#include "app/panels/pessimism/gap_figure.h"
#include "app/panels/shown_case.h"
#include "app/panels/worked_frame.h"
#include "app/panels/workload_curve.h"
#include "app/plot/ticks.h"
#include "core/analysis/pessimism.h"

#include <QCoreApplication>

namespace stepbound::app {

struct CausePlate::Cause {
    PessimismCause facts;
    WorkedFrame bound;
    ResponseEquation real;
};

namespace {

CausePlate::Cause workOut(const Scene& scene, const Witness& witness) {
    const FrameRef frame = *scene.focus;
    const auto replayed = following(*scene.timed, scenariosOf(witness, *scene.timed, frame.task));
    return {explainPessimism(*scene.timed, frame, *scene.test->frame(frame).upper, witness),
            WorkedFrame(scene.timed, frame, {}),
            ResponseEquation(replayed, frame.task, {Interference::Kind::ChosenScenarios})};
}

const TaskSupply& supplyToExplain(const PessimismCause& facts, std::optional<TaskIndex> wanted) {
    if (wanted && *wanted < facts.supplies.size()) {
        return facts.supplies[*wanted];
    }
    return *std::ranges::max_element(facts.supplies, {}, [](const TaskSupply& supply) {
        return std::pair(supply.mixesScenarios, supply.charged - supply.requested);
    });
}

/// The step of the supply that is in force at an instant of the analysed job's window.
const SuppliedStep* stepAt(const Scene& scene, const TaskSupply& supply, Time t) {
    const Time own = t + scene.timed->tasks[supply.task].jitter;
    const auto next =
        std::ranges::partition_point(supply.steps, [&](const SuppliedStep& one) { return one.step.after < own; });
    return next == supply.steps.begin() || (next == supply.steps.end() && supply.abridged) ? nullptr
                                                                                           : &*std::prev(next);
}

class CauseDrawing {
    Q_DECLARE_TR_FUNCTIONS(CausePlate)

public:
    CauseDrawing(const Scene& scene, CausePlate::Cause& cause, const TaskSupply& supply, const Look& look,
                 const Viewport& viewport)
        : m_scene(scene), m_cause(cause), m_supply(supply), m_look(look), m_viewport(viewport),
          m_idle(cause.facts.idleInstant),
          m_boundEnd(cause.bound.arrival(*scene.timed) + *scene.test->frame(*scene.focus).upper),
          m_figure(blankFigure(look)) {}

    Plate draw() {
        const Range x =
            m_viewport.x.value_or(Range{0, roundedUp(1.2 * m_scene.place(std::max({m_boundEnd, m_idle, oneTick})))});
        m_figure.x = m_scene.timeAxis(tr("Time t"), x);
        m_figure.printHeight = 320;
        m_figure.series.push_back(supplyLine(x, m_look));
        const Series charged = workload(m_cause.bound.equation, m_cause.bound.derivation.ownWork, "charged",
                                        tr("Work by the test"), {m_look.faint, 3});
        m_figure.series.push_back(charged);
        addMarks();
        addSuppliers(charged.points);
        const Series real =
            workload(m_cause.real, m_cause.facts.ownWork, "real", tr("Worst real work"), {m_look.text, 2});
        m_figure.series.push_back(real);
        const Range work = m_viewport.x ? fittedWork(x, {real.points.front().y(), charged.points.back().y()})
                                        : Range{0, 1.1 * x.until};
        m_figure.y = m_scene.timeAxis(tr("Work"), m_viewport.y.value_or(work));
        const QPointF idle = m_scene.point(m_idle, m_idle);
        m_figure.series.push_back({.key = "real",
                                   .shape = Shape::Markers,
                                   .stroke = {m_look.text},
                                   .marker = Marker::Diamond,
                                   .answer = true,
                                   .points = {idle}});
        return {.figures = {m_figure}, .caption = caption()};
    }

private:
    Series workload(ResponseEquation& equation, Time ownWork, const QString& key, const QString& name,
                    const Stroke& stroke) const {
        Series series = workloadOf(equation, ownWork, m_scene, m_figure.x.range, m_viewport).series(key, name, stroke);
        series.showsEnds = false;
        series.answer = true;
        return series;
    }

    void addMarks() {
        m_figure.notes.push_back({m_scene.point(m_idle, m_idle), tr("idle at %1").arg(m_scene.number(m_idle)),
                                  m_look.text, Qt::AlignRight | Qt::AlignBottom, true});
        if (m_boundEnd != m_idle) {
            const QPointF end = m_scene.point(m_boundEnd, m_boundEnd);
            const QColor colour = m_look.verdict(Verdict::NotProven);
            m_figure.guides.push_back({.x = end.x(),
                                       .label = tr("bound ends at %1").arg(m_scene.number(m_boundEnd)),
                                       .stroke = {colour, 1.2, Qt::DotLine},
                                       .answer = true});
        }
    }

    /// Paints each level piece of the MRBF workload in the colour of the scenario that supplies it.
    void addSuppliers(const std::vector<QPointF>& pieces) {
        const Scenario* current = nullptr;
        std::size_t turn = 0;
        for (std::size_t end = 1; end < pieces.size() && pieces[end - 1].x() < m_scene.place(m_boundEnd); end += 2) {
            const SuppliedStep* step = stepAt(m_scene, m_supply, m_scene.atOrAfter(pieces[end].x()));
            if (step == nullptr) {
                continue;
            }
            if (current == nullptr || *current != step->scenario) {
                current = &step->scenario;
                const QColor colour = m_scene.scenarioColour(m_supply.task, turn++, m_look);
                const QString name = turn == 1 ? tr("Scenarios of %1").arg(m_scene.taskName(m_supply.task)) : QString();
                m_figure.series.push_back({.key = "suppliers",
                                           .name = name,
                                           .shape = Shape::Segments,
                                           .stroke = {colour, 6},
                                           .rank = 1,
                                           .answer = true});
                const QString jobs = m_scene.scenarioText(m_supply.task, *current, 4);
                const QString text = m_supply.steps.size() <= 4 ? tr("scenario %1").arg(jobs) : jobs;
                m_figure.notes.push_back({pieces[end - 1], text, colour, Qt::AlignLeft | Qt::AlignTop, true});
            }
            std::vector<QPointF>& points = m_figure.series.back().points;
            points.insert(points.end(),
                          {pieces[end - 1], {std::min(pieces[end].x(), m_scene.place(m_boundEnd)), pieces[end].y()}});
        }
    }

    [[nodiscard]] QString caption() const {
        const FrameRef frame = *m_scene.focus;
        const QString name = m_scene.frameName(frame);
        const QString bound = boundText(m_scene, frame);
        const QString idle = m_scene.quantity(m_idle);
        const FrameResult& real = m_scene.best().frame(frame);
        if (real.lower() == m_scene.test->frame(frame).upper) {
            return tr("The bound of %1 is exact: real scenarios keep the processor busy until %2, and the job takes "
                      "all of %3.")
                .arg(name, idle, bound);
        }
        const QString task = m_scene.taskName(m_supply.task);
        const QString why =
            m_supply.mixesScenarios
                ? tr("The MRBF of %1 takes its steps from different scenarios, and no one scenario supplies them all: "
                     "by t = %2 it charges %3, where the worst case requests %4, and there the work runs out.")
                : tr("One scenario supplies all the steps of %1 here: by t = %2 its MRBF charges %3, and the worst "
                     "case requests %4.");
        const QString numbers = real.closed() ? tr("%1 has the bound %2, but its exact response is %3.")
                                              : tr("%1 has the bound %2; so far its exact response is known to be %3.");
        return numbers.arg(name, bound, exactText(m_scene, frame)) + u' ' +
               why.arg(task, idle, m_scene.quantity(m_supply.charged), m_scene.quantity(m_supply.requested));
    }

    const Scene& m_scene;
    CausePlate::Cause& m_cause;
    const TaskSupply& m_supply;
    const Look& m_look;
    const Viewport& m_viewport;
    Time m_idle;
    Time m_boundEnd;
    Figure m_figure;
};

ReadOut readOut(const Scene& scene, CausePlate::Cause& cause, std::optional<TaskIndex> explained, double place) {
    const Time t = scene.atOrAfter(place);
    const Time charged = cause.bound.equation.evaluate(cause.bound.derivation.ownWork, t).to;
    const Time real = cause.real.evaluate(cause.facts.ownWork, t).to;
    QStringList lines{QStringLiteral("t = ") + scene.quantity(place),
                      CauseDrawing::tr("By the MRBFs: %1").arg(scene.quantity(charged)),
                      CauseDrawing::tr("In the worst real case: %1").arg(scene.quantity(real))};
    const TaskSupply& supply = supplyToExplain(cause.facts, explained);
    const SuppliedStep* step = stepAt(scene, supply, t);
    if (step != nullptr && !cause.bound.derivation.jobs.empty() && t <= cause.bound.derivation.jobs.back().finish) {
        lines << CauseDrawing::tr("This step of %1 comes from the scenario %2")
                     .arg(scene.taskName(supply.task), scene.scenarioText(supply.task, step->scenario, 12));
    }
    return {.text = lines.join(u'\n'), .dots = {{place, scene.place(charged)}, {place, scene.place(real)}}};
}

} // namespace

CausePlate::CausePlate(Scene scene, const CausePlate* previous) : m_scene(std::move(scene)) {
    if (!withoutCause().isEmpty()) {
        return;
    }
    const bool holds = previous != nullptr && previous->m_cause && previous->m_scene.test == m_scene.test &&
                       previous->m_scene.focus == m_scene.focus && previous->witness() == witness();
    m_cause = holds ? previous->m_cause
                    : makeBulky<Guarded<Cause>>([from = m_scene, worst = witness()] { return workOut(from, *worst); });
}

Plate CausePlate::draw(const Look& look, const Viewport& viewport, std::optional<TaskIndex> explained) const {
    if (!m_cause) {
        return {.figures = {blankFigure(look, withoutCause())}};
    }
    Plate plate = m_cause->use([&](Cause& cause) {
        return CauseDrawing(m_scene, cause, supplyToExplain(cause.facts, explained), look, viewport).draw();
    });
    plate.figures.front().readOut = [self = *this, explained](QPointF place) {
        return self.m_cause->useIfFree(
            [&](Cause& cause) { return readOut(self.m_scene.exactly(), cause, explained, place.x()); });
    };
    if (m_scene.backlog) {
        showBacklog(plate.figures.front(), "charged", m_scene, look, viewport);
    }
    return plate;
}

std::shared_ptr<const Witness> CausePlate::witness() const {
    return m_scene.best().frame(*m_scene.focus).witness;
}

QString CausePlate::withoutCause() const {
    const FrameRef frame = *m_scene.focus;
    const QString name = m_scene.frameName(frame);
    if (m_scene.test && m_scene.test->frame(frame).overloaded) {
        return CauseDrawing::tr("The processor is overloaded at the level of %1. Its response really has no bound, so "
                                "this is no pessimism.")
            .arg(name);
    }
    if (!hasCriticalInstant(*m_scene.timed)) {
        return m_scene.traits.testsDemand()
                   ? CauseDrawing::tr("The demand test asks about each t alone, and for one t the most demand is a "
                                      "real scenario. So under EDF, mixing scenarios raises no false alarm.")
                   : CauseDrawing::tr("With periodic arrivals or critical sections, the schedule shows how near the "
                                      "worst known case comes to the bound.");
    }
    if (frame.task == 0) {
        return CauseDrawing::tr(
                   "No task is above %1, so nothing makes its bound pessimistic. Select a frame of a lower task.")
            .arg(name);
    }
    if (m_scene.test && !m_scene.test->frame(frame).upper) {
        return CauseDrawing::tr("The test found no bound for %1.").arg(name);
    }
    if (!m_scene.test || !witness()) {
        return (m_scene.searching || !m_scene.test
                    ? CauseDrawing::tr("Looking for the worst case of %1…")
                    : CauseDrawing::tr("No worst case of %1 is known yet. “Search longer” looks for one."))
            .arg(name);
    }
    return {};
}

} // namespace stepbound::app
