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
          m_addBox{m_range, m_range.length() / viewport.size.width()}, m_viewport(viewport),
          m_figure(blankFigure(look)) {
        m_scene.shown = Case::Own;
        m_compared = std::make_shared<const std::vector<ComparedSchedule>>(
            compareSchedulers(*m_scene.timed, shownCaseOf(m_scene).scenarios, {.until = m_until, .mostJobs = 20'000}));
        m_figure.x = m_scene.timeAxis(
            tr("Time t"), viewport.x.value_or(Range{m_range.from - 0.012 * m_range.length(), m_range.until}));
    }

    Plate draw(bool groupsEqual) {
        const QStringList labels = arrangeRows(groupsEqual);
        const Rows rows(labels.size(), 0, m_viewport, 36 * m_look.scale);
        rows.layOut(m_figure, [&](std::size_t row) { return labels[static_cast<qsizetype>(row)]; });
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
        for (qsizetype rule = 0; const ComparedSchedule& compared : *m_compared) {
            table.rows.push_back({names()[rule++], static_cast<double>(compared.schedule.misses()),
                                  static_cast<double>(compared.schedule.preemptions())});
            end = std::min(end, compared.schedule.end);
        }
        for (double row = 1; const std::size_t rule : m_distinct) {
            const Schedule& schedule = m_compared->at(rule).schedule;
            const QString counts = tr("%n miss(es)", nullptr, static_cast<int>(schedule.misses())) +
                                   QStringLiteral(" · ") +
                                   tr("%n preemption(s)", nullptr, static_cast<int>(schedule.preemptions()));
            m_figure.notes.push_back({{m_figure.x.range.from, row++ - 0.16},
                                      counts,
                                      schedule.misses() > 0 ? misses.stroke.colour : m_look.mutedText,
                                      Qt::AlignRight | Qt::AlignTop,
                                      true});
        }
        misses.name = misses.points.empty() ? QString() : tr("Miss");
        m_figure.series.push_back(std::move(misses));
        m_figure.readOut = [scene = m_scene.exactly(), compared = m_compared, distinct = m_distinct,
                            rows](QPointF place) {
            const std::optional<std::size_t> row = rows.at(place.y());
            return row > 0U ? readOut(scene, compared->at(distinct[*row - 1]).schedule, place.x()) : ReadOut();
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

    /// Returns the names of the rows.
    QStringList arrangeRows(bool groupsEqual) {
        const auto sameRuns = [](const std::vector<ScheduledJob>& left, const std::vector<ScheduledJob>& right) {
            return std::ranges::equal(left, right, {}, &ScheduledJob::runs, &ScheduledJob::runs);
        };
        QStringList labels{tr("Releases")};
        for (std::size_t rule = 0; const QString& name : names()) {
            const auto twin = std::ranges::find_if(m_distinct, [&](std::size_t other) {
                return groupsEqual && std::ranges::equal(m_compared->at(rule).schedule.jobs,
                                                         m_compared->at(other).schedule.jobs, sameRuns);
            });
            if (twin == m_distinct.end()) {
                m_distinct.push_back(rule);
                labels << name;
            } else {
                labels[twin - m_distinct.begin() + 1] += u'\n' + name;
            }
            ++rule;
        }
        return labels;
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
        Series releases{.key = boxes.key, .shape = Shape::Arrows, .stroke = {boxes.fill, 2}};
        // A lane each, so that releases at one instant can all be seen.
        const double lane = 0.84 / static_cast<double>(m_scene.keys.size());
        const double top = static_cast<double>(task) * lane - 0.42;
        if (const auto& jobs = m_compared->front().schedule.jobs.at(task); jobs.size() <= 200) {
            for (const ScheduledJob& job : jobs) {
                const double x = m_scene.place(job.arrival);
                releases.points.insert(releases.points.end(), {{x, top + 0.9 * lane}, {x, top}});
            }
        }
        for (double y = 1; const std::size_t rule : m_distinct) {
            const std::vector<ScheduledJob>& jobs = m_compared->at(rule).schedule.jobs.at(task);
            for (const ScheduledJob& job : jobs) {
                for (const Interval& run : job.runs) {
                    m_addBox(boxes, {m_scene.place(run.from), y - 0.12}, {m_scene.place(run.until), y + 0.26}, name);
                }
                if (job.missed) {
                    misses.points.emplace_back(m_scene.place(job.deadline), y - 0.12);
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
    const Viewport& m_viewport;
    Figure m_figure;
    std::shared_ptr<const std::vector<ComparedSchedule>> m_compared;
    /// For each row under that of the releases, the first rule that gives its schedule.
    std::vector<std::size_t> m_distinct;
};

} // namespace

Plate drawComparison(const Scene& scene, std::optional<Range> span, bool groupsEqual, const Look& look,
                     const Viewport& viewport) {
    return ComparisonDrawing(scene, viewport.x ? viewport.x : span, look, viewport).draw(groupsEqual);
}

} // namespace stepbound::app
