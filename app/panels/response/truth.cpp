#include "app/panels/response/truth.h"

#include "app/panels/workload_curve.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

/// The pieces of a workload, which come in pairs of points, as far as an instant.
std::vector<QPointF> upTo(std::vector<QPointF> pieces, double end) {
    while (!pieces.empty() && pieces[pieces.size() - 2].x() >= end) {
        pieces.resize(pieces.size() - 2);
    }
    if (!pieces.empty()) {
        pieces.back().setX(std::min(pieces.back().x(), end));
    }
    return pieces;
}

class TruthDrawing {
    Q_DECLARE_TR_FUNCTIONS(Truth)

public:
    TruthDrawing(Figure& figure, const Scene& scene, const WorkedFrame& bound, const Look& look,
                 const Viewport& viewport)
        : m_figure(figure), m_scene(scene), m_bound(bound), m_look(look), m_viewport(viewport),
          m_job(bound.derivation.jobs.back()) {}

    void addWorst(WorkedFrame* worst) {
        const std::optional<Truth> truth = Truth::beside(m_job.finish - m_job.arrival, m_scene);
        if (!truth) {
            return;
        }
        const Verdict verdict = m_scene.best().frame(m_bound.frame).verdict;
        const QColor colour = verdict == Verdict::NotProven ? m_look.text : m_look.verdict(verdict);
        if (worst != nullptr && worst->derivation.response == truth->response && !worst->derivation.jobs.empty()) {
            addWorstWork(*worst, truth->label(m_scene), colour);
        } else {
            addSpan("real", m_job.arrival, m_job.arrival + truth->response, truth->label(m_scene), colour);
        }
        const std::array patterns{tr("pessimism %1"), tr("pessimism at least %1"), tr("pessimism up to %1")};
        const Time gap = m_job.finish - m_job.arrival - truth->response;
        const Rounding rounding = truth->relation == Truth::Relation::AtMost ? Rounding::Down : Rounding::Up;
        addSpan("gap", m_job.finish - gap, m_job.finish,
                patterns.at(static_cast<std::size_t>(truth->relation)).arg(m_scene.number(gap, rounding)),
                m_look.verdict(Verdict::NotProven));
    }

    void addOwn(WorkedFrame& own) {
        const TaskIndex task = m_scene.nearestWithFrames();
        const QColor colour = m_scene.scenarioColour(task, m_scene.set->tasks[task].activeScenario, m_look);
        m_figure.series.push_back(staircase(own, "mine", tr("My scenario"), {colour, 2, Qt::DashLine}));
        if (own.derivation.response && !own.derivation.jobs.empty()) {
            // Work that comes once the job is done cannot delay it.
            m_figure.series.back().points = upTo(m_figure.series.back().points, m_scene.place(own.fixedPoint()));
            const bool isShifted =
                m_scene.traits.offsets || m_scene.traits.jitter ||
                !std::ranges::all_of(m_scene.set->tasks, [](const Task& other) { return other.delays.empty(); });
            addFixedPoint("mine", m_scene.point(own.fixedPoint(), own.fixedPoint()),
                          (isShifted ? tr("mine takes %1 if all start together") : tr("mine takes %1"))
                              .arg(m_scene.number(*own.derivation.response)),
                          m_look.text, Qt::AlignRight | Qt::AlignBottom);
            m_figure.series.back().stroke.colour = colour;
            m_figure.series.back().marker = Marker::Ring;
        }
    }

private:
    Series staircase(WorkedFrame& worked, const QString& key, const QString& name, const Stroke& stroke) const {
        Series series = workloadOf(worked.equation, worked.derivation.ownWork, m_scene, m_figure.x.range, m_viewport)
                            .series(key, name, stroke);
        series.showsEnds = false;
        series.answer = true;
        series.rank = key == u"real" ? -2 : -1;
        return series;
    }

    void addWorstWork(WorkedFrame& worst, const QString& label, const QColor& colour) {
        const QPointF top = m_scene.point(worst.fixedPoint(), worst.fixedPoint());
        Series real = staircase(worst, "real", tr("Worst real work"), {m_look.text, 2.6});
        // Once the job is done, the worst case says nothing more.
        real.points = upTo(real.points, top.x());
        shadeAbove(real, worst);
        m_figure.series.push_back(std::move(real));
        m_figure.series.push_back(
            {.key = "real", .stroke = {colour, 1.2, Qt::DashLine}, .answer = true, .points = {{top.x(), 0}, top}});
        addFixedPoint("real", top, label, colour, Qt::AlignLeft | Qt::AlignTop);
    }

    /// Shades the work that the test charges and the worst case does not request.
    void shadeAbove(const Series& real, const WorkedFrame& worst) {
        const auto workload = std::ranges::find(m_figure.series, QStringLiteral("workload"), &Series::key);
        workload->stroke = {Look::pessimism(), 2.6};
        workload->showsEnds = false;
        if (worst.derivation.ownWork != m_bound.derivation.ownWork) {
            return;
        }
        Series overcharge{.key = "overcharge",
                          .shape = Shape::Area,
                          .fill = m_look.wash(Look::pessimism(), 0.45),
                          .answer = true,
                          .points = upTo(workload->points, m_scene.place(worst.fixedPoint())),
                          .floor = real.points};
        m_figure.series.insert(workload, std::move(overcharge));
    }

    void addFixedPoint(const QString& key, QPointF point, const QString& text, const QColor& colour,
                       Qt::Alignment side) {
        m_figure.series.push_back({.key = key,
                                   .shape = Shape::Markers,
                                   .stroke = {colour},
                                   .marker = Marker::Diamond,
                                   .answer = true,
                                   .points = {point}});
        m_figure.notes.push_back({point, text, colour, side, true, key});
    }

    void addSpan(const QString& key, Time start, Time end, const QString& label, const QColor& colour) {
        const QPointF from = footOf(m_figure, m_scene, start, 1);
        const QPointF until = footOf(m_figure, m_scene, end, 1);
        m_figure.series.push_back({.key = key,
                                   .shape = Shape::Arrows,
                                   .stroke = {colour, 2.2},
                                   .answer = true,
                                   .points = {from, until, until, from}});
        m_figure.notes.push_back({(from + until) / 2, label, colour, Qt::AlignTop, true, key});
    }

    Figure& m_figure;
    const Scene& m_scene;
    const WorkedFrame& m_bound;
    const Look& m_look;
    const Viewport& m_viewport;
    const OwnJob& m_job;
};

} // namespace

std::optional<Truth> Truth::beside(Time bound, const Scene& scene) {
    const FrameResult result = scene.test ? scene.best().frame(*scene.focus) : FrameResult();
    if (result.closed()) {
        return result.upper && result.upper < bound ? std::optional(Truth{Relation::Exactly, *result.upper})
                                                    : std::nullopt;
    }
    if (result.witness && result.lower() < bound) {
        return Truth{Relation::AtLeast, *result.lower(), result.upper < bound ? result.upper : std::nullopt};
    }
    return result.upper && result.upper < bound ? std::optional(Truth{Relation::AtMost, *result.upper}) : std::nullopt;
}

QString Truth::label(const Scene& scene) const {
    if (atMost) {
        return QStringLiteral("%1 ≤ R ≤ %2").arg(scene.number(response, Rounding::Down), scene.number(*atMost));
    }
    const std::array signs{QStringLiteral("R = "), QStringLiteral("R ≤ "), QStringLiteral("R ≥ ")};
    return signs.at(static_cast<std::size_t>(relation)) +
           scene.number(response, relation == Relation::AtLeast ? Rounding::Down : Rounding::Up);
}

void addTruth(Figure& figure, const Scene& scene, const WorkedFrame& bound, RealEquations real, const Look& look,
              const Viewport& viewport) {
    TruthDrawing drawing(figure, scene, bound, look, viewport);
    drawing.addWorst(real.worst);
    if (real.own != nullptr) {
        drawing.addOwn(*real.own);
    }
}

QPointF footOf(const Figure& figure, const Scene& scene, Time time, int level) {
    const double x = scene.place(time);
    return {x, scene.backlog ? x : figure.y.range.from + (0.04 + 0.07 * level) * figure.y.range.length()};
}

} // namespace stepbound::app
