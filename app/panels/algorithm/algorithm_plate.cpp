#include "app/panels/algorithm/algorithm_plate.h"

#include "app/panels/iteration_stepper.h"
#include "core/request/algorithm_run.h"
#include "core/request/bounds.h"

#include <QCoreApplication>
#include <QLocale>

namespace stepbound::app {
namespace {

using Point = PaperAlgorithm::Point;
using Fate = PaperAlgorithm::Fate;
using Pruning = PaperAlgorithm::Pruning;
using Turn = PaperAlgorithm::Turn;

constexpr std::size_t mostFrames = 8;

class AlgorithmDrawing {
    Q_DECLARE_TR_FUNCTIONS(AlgorithmPlate)

public:
    AlgorithmDrawing(const Scene& scene, const AlgorithmChoices& choices, const Look& look)
        : m_scene(scene), m_choices(choices), m_task(scene.timed->tasks.at(choices.task)), m_look(look),
          m_colour(scene.colour(choices.task, look)), m_run(recordAlgorithm(m_task, choices.horizon, choices.pruning)),
          m_done(std::min(choices.turns.value_or(m_run.turns.size()), m_run.turns.size())),
          m_state(m_task, choices.horizon, choices.pruning), m_figure(blankFigure(look)) {
        while (m_state.pointsPopped() < m_done) {
            m_state.step();
        }
    }

    Plate draw(const Viewport& viewport) {
        layOutAxes(viewport);
        addMoves();
        addMrbf();
        if (m_choices.pruning == Pruning::On) {
            addPruningLine();
        }
        addPoints();
        if (m_done > 0 && !m_state.finished()) {
            addTurn(m_run.turns[m_done - 1]);
        }
        QStringList details{queueLine()};
        std::ranges::transform(m_run.turns, std::back_inserter(details),
                               [this](const Turn& turn) { return turnLine(turn); });
        if (m_choices.hidesAnswers) {
            concealLaterSteps(details, m_done);
        }
        const QString caption = m_choices.hidesAnswers ? progress() : progress() + u' ' + savings();
        return {.figures = {m_figure}, .caption = caption, .details = details};
    }

private:
    [[nodiscard]] QPointF at(Point point) const { return m_scene.point(point.time, point.work); }
    [[nodiscard]] QString text(Point point) const {
        // A decimal comma needs another mark between the two.
        const QString pair = QLocale().decimalPoint() == u"," ? QStringLiteral("(%1; %2)") : QStringLiteral("(%1, %2)");
        return pair.arg(m_scene.number(point.time), m_scene.number(point.work));
    }
    [[nodiscard]] std::span<const Turn> turnsDone() const { return {m_run.turns.data(), m_done}; }

    /// The same for every turn, and with pruning or without, so that the picture holds still.
    void layOutAxes(const Viewport& viewport) {
        const Time longest = std::ranges::max(m_task.frames, {}, &TimedFrame::separation).separation;
        const Time highest = boundsOf(m_task).upper.floorAt(m_choices.horizon);
        m_figure.x = m_scene.timeAxis(tr("Next release t"),
                                      viewport.x.value_or(Range{0, 1.06 * m_scene.place(m_choices.horizon + longest)}));
        m_figure.y = m_scene.timeAxis(tr("Work requested v"),
                                      viewport.y.value_or(Range{0, 1.1 * m_scene.place(std::max(highest, oneTick))}));
        m_figure.guides.push_back({.x = m_scene.place(m_choices.horizon),
                                   .label = QStringLiteral("Δ = ") + m_scene.number(m_choices.horizon),
                                   .stroke = {m_look.mutedText, 1.2, Qt::DashLine},
                                   .grip = true});
        m_figure.handles.push_back(
            {.region = QRectF(m_figure.guides.back().x, m_figure.y.range.from, 0, m_figure.y.range.length()),
             .value = m_figure.guides.back().x});
    }

    /// A job: up by its WCET, then right by its separation.
    void addJob(Series& series, Point from, Point to) const {
        const QPointF corner = at({from.time, to.work});
        series.points.insert(series.points.end(), {at(from), corner, corner, at(to)});
    }

    void addMoves() {
        Series moves{.key = "moves", .shape = Shape::Segments, .stroke = {mix(m_look.faint, m_look.mutedText, 0.4)}};
        for (const Turn& turn : turnsDone()) {
            for (const auto& next : turn.successors) {
                addJob(moves, turn.popped, next.point);
            }
        }
        m_figure.series.push_back(std::move(moves));
    }

    void addMrbf() {
        Series mrbf{.key = "mrbf",
                    .name = m_state.finished() ? tr("MRBF") : tr("MRBF so far"),
                    .shape = Shape::Steps,
                    .stroke = {m_look.wash(m_colour, 0.6), 5},
                    .points = {{0, 0}}};
        for (const Step& step : m_state.steps()) {
            mrbf.points.push_back(m_scene.point(step.after, step.value));
        }
        mrbf.points.emplace_back(m_scene.place(m_choices.horizon), mrbf.points.back().y());
        m_figure.series.push_back(std::move(mrbf));
    }

    void addPruningLine() {
        const double slope = boundsOf(m_task).upper.slope.toDouble();
        const auto pointAt = [&](double x) { return QPointF(x, slope * x - m_scene.place(m_task.largestWcet())); };
        m_figure.series.push_back({.key = "limit",
                                   .name = tr("Pruning line"),
                                   .stroke = {m_look.verdict(Verdict::Unschedulable), 1, Qt::DashLine},
                                   .rank = 5,
                                   .points = {pointAt(m_figure.x.range.from), pointAt(m_figure.x.range.until)}});
    }

    static Series markers(const char* key, const QString& name, Marker marker, const QColor& colour, int rank) {
        return {.key = key, .name = name, .shape = Shape::Markers, .stroke = {colour}, .marker = marker, .rank = rank};
    }

    void addPoints() {
        Series queued = markers("queued", tr("In the queue"), Marker::Ring, m_look.text, 2);
        Series taken = markers("taken", tr("Taken"), Marker::Dot, m_look.mutedText, 3);
        Series pruned = markers("pruned", tr("Pruned"), Marker::Cross, m_look.verdict(Verdict::Unschedulable), 4);
        for (const Point& point : m_state.queue()) {
            queued.points.push_back(at(point));
        }
        for (const Turn& turn : turnsDone()) {
            taken.points.push_back(at(turn.popped));
            for (const auto& next : turn.successors) {
                if (next.fate == Fate::Pruned) {
                    pruned.points.push_back(at(next.point));
                }
            }
        }
        m_figure.series.insert(m_figure.series.end(), {std::move(taken), std::move(queued)});
        if (m_choices.pruning == Pruning::On) {
            m_figure.series.push_back(std::move(pruned));
        }
    }

    void addTurn(const Turn& turn) {
        const QColor colour = m_scene.scenarioColour(m_choices.task, 1, m_look);
        Series jobs{.key = "turn", .shape = Shape::Arrows, .stroke = {colour, 2}};
        m_figure.notes.push_back({at(turn.popped), text(turn.popped), colour, Qt::AlignRight | Qt::AlignBottom});
        for (FrameIndex frame = 0; const auto& next : turn.successors) {
            addJob(jobs, turn.popped, next.point);
            const QString label = m_scene.frameLabel({m_choices.task, frame++}) + u' ' + text(next.point);
            m_figure.notes.push_back({at(next.point), label, colour, Qt::AlignRight | Qt::AlignTop});
        }
        Series current = markers("turn", tr("This turn"), Marker::Diamond, colour, 1);
        current.points = {at(turn.popped)};
        m_figure.series.insert(m_figure.series.end(), {std::move(jobs), std::move(current)});
    }

    [[nodiscard]] QString queueLine() const {
        constexpr qsizetype mostListed = 12;
        QStringList points;
        for (const Point& point : m_state.queue()) {
            if (points.size() == mostListed) {
                points << QStringLiteral("…");
                break;
            }
            points << text(point);
        }
        return points.isEmpty() ? tr("The queue is empty.") : tr("Queue: %1").arg(points.join(u"  "));
    }

    [[nodiscard]] QString turnLine(const Turn& turn) const {
        if (turn.successors.empty()) {
            return tr("Take %1: it is not before Δ, so nothing follows.").arg(text(turn.popped));
        }
        const std::array fates{tr("%1 gives %2"), tr("%1 gives %2, queued already"), tr("%1 gives %2, pruned")};
        QStringList results;
        for (FrameIndex frame = 0; const auto& next : turn.successors) {
            results << fates.at(static_cast<std::size_t>(next.fate))
                           .arg(m_scene.frameLabel({m_choices.task, frame++}), text(next.point));
        }
        return tr("Take %1: %2.").arg(text(turn.popped), results.join(u" · "));
    }

    [[nodiscard]] QString progress() const {
        if (m_state.finished()) {
            return tr("The MRBF is complete up to Δ.");
        }
        const Time settled = std::min(m_state.queue().begin()->time, m_choices.horizon);
        return m_done == 0 ? tr("No turn is done yet.")
                           : tr("After turn %1, the MRBF is final up to t = %2.")
                                 .arg(QString::number(m_done), m_scene.number(settled));
    }

    [[nodiscard]] QString savings() const {
        const bool prunes = m_choices.pruning == Pruning::On;
        const AlgorithmRun other = recordAlgorithm(m_task, m_choices.horizon, prunes ? Pruning::Off : Pruning::On);
        const AlgorithmRun& without = prunes ? other : m_run;
        const AlgorithmRun& with = prunes ? m_run : other;
        if (!without.finished) {
            return tr("Without pruning there are more than %1 points, and the picture stops there. Make Δ smaller.")
                .arg(AlgorithmRun::mostTurns);
        }
        return tr("Points in the whole run: %1 without pruning and %2 with it, which saves %3.")
            .arg(without.turns.size())
            .arg(with.turns.size())
            .arg(without.turns.size() - with.turns.size());
    }

    const Scene& m_scene;
    const AlgorithmChoices& m_choices;
    const TimedTask& m_task;
    const Look& m_look;
    QColor m_colour;
    AlgorithmRun m_run;
    std::size_t m_done;
    PaperAlgorithm m_state;
    Figure m_figure;
};

/// Why the task cannot be shown; empty if it can.
QString obstacle(const TimedTask& task) {
    if (!task.anyOrder) {
        return AlgorithmDrawing::tr("Algorithm 1 is for a task whose frames come in any order. Select such a task.");
    }
    return task.frames.size() > mostFrames
               ? AlgorithmDrawing::tr("With more than %1 frames, the turns are too crowded to follow.").arg(mostFrames)
               : QString();
}

} // namespace

Plate drawAlgorithm(const Scene& scene, const AlgorithmChoices& choices, const Look& look, const Viewport& viewport) {
    const QString reason = obstacle(scene.timed->tasks.at(choices.task));
    Plate plate = reason.isEmpty() ? AlgorithmDrawing(scene, choices, look).draw(viewport)
                                   : Plate{.figures = {blankFigure(look, reason)}};
    plate.title = AlgorithmDrawing::tr("Algorithm 1 for %1").arg(scene.taskName(choices.task));
    return plate;
}

} // namespace stepbound::app
