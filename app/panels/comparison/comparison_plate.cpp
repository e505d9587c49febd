#include "app/panels/comparison/comparison_plate.h"

#include "app/panels/boxes.h"
#include "app/panels/rows.h"
#include "app/panels/shown_case.h"
#include "app/plot/ticks.h"
#include "app/theme/text.h"
#include "core/advice/comparison.h"
#include "core/periodic/hyperperiod.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

class ComparisonDrawing {
    Q_DECLARE_TR_FUNCTIONS(ComparisonPlate)

public:
    ComparisonDrawing(Scene scene, std::optional<Range> given, const Look& look, const Viewport& viewport)
        : m_scene(std::move(scene)), m_look(look), m_until(given ? m_scene.atOrAfter(given->until) : usualEnd()),
          m_range(given.value_or(Range{0, m_scene.place(m_until)})),
          m_addBox{m_range, m_range.length() / viewport.size.width()},
          m_rows(names().size(), 0, viewport, 36 * look.scale, 0.2), m_figure(blankFigure(look)) {
        m_scene.shown = Case::Own;
        m_compared = std::make_shared<const std::vector<ComparedSchedule>>(
            compareSchedulers(*m_scene.timed, shownCaseOf(m_scene).scenarios, {.until = m_until, .mostJobs = 20'000}));
        m_figure.x = m_scene.timeAxis(
            tr("Time t"), viewport.x.value_or(Range{m_range.from - 0.012 * m_range.length(), m_range.until}));
    }

    Plate draw() {
        m_rows.layOut(m_figure, [](std::size_t row) { return names()[static_cast<qsizetype>(row)]; });
        Table table{.header = {tr("Scheduler"), tr("Misses"), tr("Preemptions")}};
        Series misses{.key = "misses",
                      .shape = Shape::Markers,
                      .stroke = {m_look.verdict(Verdict::Unschedulable)},
                      .marker = Marker::Cross,
                      .answer = true};
        for (TaskIndex task = 0; task < m_scene.keys.size(); ++task) {
            addTask(task, misses);
        }
        Time end = m_until;
        for (qsizetype row = 0; const ComparedSchedule& compared : *m_compared) {
            const Schedule& schedule = compared.schedule;
            const QString counts = tr("%n miss(es)", nullptr, static_cast<int>(schedule.misses())) +
                                   QStringLiteral(" · ") +
                                   tr("%n preemption(s)", nullptr, static_cast<int>(schedule.preemptions()));
            m_figure.notes.push_back({{m_figure.x.range.from, static_cast<double>(row) - 0.16},
                                      counts,
                                      schedule.misses() > 0 ? misses.stroke.colour : m_look.mutedText,
                                      Qt::AlignRight | Qt::AlignTop,
                                      true});
            table.rows.push_back(
                {names()[row++], static_cast<double>(schedule.misses()), static_cast<double>(schedule.preemptions())});
            end = std::min(end, schedule.end);
        }
        misses.name = misses.points.empty() ? QString() : tr("Miss");
        m_figure.series.push_back(std::move(misses));
        m_figure.readOut = [scene = m_scene.exactly(), compared = m_compared, rows = m_rows](QPointF place) {
            const std::optional<std::size_t> row = rows.at(place.y());
            return row ? readOut(scene, compared->at(*row).schedule, place.x()) : ReadOut();
        };
        return {.title = tr("The same releases under each scheduler"),
                .figures = {m_figure},
                .caption = caption(end),
                .table = [table] { return table; }};
    }

private:
    static QStringList names() {
        return {tr("Listed order"), tr("Rate-monotonic"), tr("Deadline-monotonic"), tr("EDF"),
                tr("Least laxity first")};
    }

    /// One hyperperiod if its jobs can be told apart, and else the longest deadline.
    [[nodiscard]] Time usualEnd() const {
        constexpr std::int64_t mostJobsOfATask = 40;
        const auto& tasks = m_scene.timed->tasks;
        const Time offset = latestOffsetOf(tasks);
        const Time shortest = std::ranges::min(tasks, {}, &TimedTask::shortestSeparation).shortestSeparation();
        const std::optional<Time> hyperperiod = hyperperiodOf(*m_scene.timed);
        if (hyperperiod && *hyperperiod / shortest <= mostJobsOfATask) {
            return offset + *hyperperiod;
        }
        return m_scene.atOrAfter(roundedUp(
            m_scene.place(offset + std::ranges::max(tasks, {}, &TimedTask::shortestDeadline).shortestDeadline())));
    }

    void addTask(TaskIndex task, Series& misses) {
        constexpr std::size_t mostInLegend = 12;
        const QString name = m_scene.taskName(task);
        Series boxes{.key = QStringLiteral("task %1").arg(task),
                     .name = m_scene.keys.size() <= mostInLegend ? name : QString(),
                     .shape = Shape::Boxes,
                     .stroke = {m_look.surface},
                     .fill = m_scene.colour(task, m_look),
                     .rank = static_cast<int>(task) + 1,
                     .answer = true};
        Series releases{.key = boxes.key, .shape = Shape::Arrows, .stroke = {boxes.fill, 1.4}};
        const double shift = static_cast<double>(task) * 4 * m_addBox.pixel;
        for (double y = 0; const ComparedSchedule& compared : *m_compared) {
            const std::vector<ScheduledJob>& jobs = compared.schedule.jobs.at(task);
            for (const ScheduledJob& job : jobs) {
                for (const Interval& run : job.runs) {
                    m_addBox(boxes, {m_scene.place(run.from), y - 0.12}, {m_scene.place(run.until), y + 0.26}, name);
                }
                if (job.missed) {
                    misses.points.emplace_back(m_scene.place(job.deadline), y - 0.12);
                }
                // Side by side, so that releases at one instant can all be seen.
                if (m_scene.keys.size() <= 5 && jobs.size() <= 40) {
                    const double x = m_scene.place(job.arrival) + shift;
                    releases.points.insert(releases.points.end(), {{x, y + 0.44}, {x, y + 0.28}});
                }
            }
            ++y;
        }
        m_figure.series.insert(m_figure.series.end(), {std::move(boxes), std::move(releases)});
    }

    [[nodiscard]] QString caption(Time end) const {
        return tr("Misses and preemptions are counted up to %1, for these releases only: a row without a miss is no "
                  "proof. "
                  "Least laxity first runs the job that can wait least.")
            .arg(m_scene.quantity(end, Rounding::Down));
    }

    static ReadOut readOut(const Scene& scene, const Schedule& schedule, double place) {
        QStringList lines{QStringLiteral("t = ") + scene.quantity(place)};
        const auto isNow = [&](const Interval& run) {
            return scene.place(run.from) <= place && place < scene.place(run.until);
        };
        for (TaskIndex task = 0; task < schedule.jobs.size(); ++task) {
            for (const ScheduledJob& job : schedule.jobs[task]) {
                if (std::ranges::any_of(job.runs, isNow)) {
                    lines << tr("%1 runs: released at %2, due at %3")
                                 .arg(scene.frameName({task, job.frame}), scene.number(job.release),
                                      scene.number(job.deadline));
                }
            }
        }
        return {.text = lines.join(u'\n')};
    }

    Scene m_scene;
    const Look& m_look;
    Time m_until;
    Range m_range;
    BoxAdder m_addBox;
    Rows m_rows;
    Figure m_figure;
    std::shared_ptr<const std::vector<ComparedSchedule>> m_compared;
};

} // namespace

Plate drawComparison(const Scene& scene, std::optional<Range> span, const Look& look, const Viewport& viewport) {
    return ComparisonDrawing(scene, viewport.x ? viewport.x : span, look, viewport).draw();
}

} // namespace stepbound::app
