#include "tests/core/support/sets.h"

#include "core/io/common/keywords.h"
#include "core/io/writing.h"
#include "core/model/names.h"
#include "tests/core/support/reference.h"

namespace stepbound {

char* toString(Time time) {
    return QTest::toString(time.ticks());
}

char* toString(const std::optional<Time>& time) {
    return time ? toString(*time) : qstrdup("nothing");
}

char* toString(const Decimal& value) {
    return qstrdup(value.toString().c_str());
}

char* toString(Verdict verdict) {
    return qstrdup(io::keyword(verdict));
}

namespace test {

TaskSet setOf(const std::vector<std::vector<Numbers>>& tasks) {
    TaskSet set;
    for (const std::vector<Numbers>& frames : tasks) {
        Task& task = set.tasks.emplace_back();
        for (const Numbers& frame : frames) {
            task.frames.push_back({.wcet = frame.wcet, .separation = frame.separation, .deadline = frame.deadline});
        }
    }
    fillInNames(set);
    return set;
}

Decimal decimal(std::string_view text) {
    return Decimal::parse(text).value();
}

TaskSet pessimismExample() {
    return setOf({{{1, 2}, {2, 5}}, {{1, 3}}});
}

TaskSet figure2e() {
    return setOf({{{4, 5}, {6, 10}, {3, 4}}, {{2, 40}}});
}

TaskSet queuedJobsExample() {
    return setOf({{{26, 70}}, {{62, 100, 115}}});
}

Task randomTask(Random& random, const Shape& shape) {
    const auto sometimes = [&] { return random.below(4) == 0; };
    Task task;
    task.frames.resize(static_cast<std::size_t>(random.between(1, shape.mostFrames)));
    for (Frame& frame : task.frames) {
        const std::int64_t separation = random.between(2, shape.longestSeparation);
        frame.separation = separation;
        frame.wcet = random.below(20) == 0 ? 0 : random.between(1, (separation + 1) / 2);
        if (sometimes()) {
            frame.deadline = random.between(1, shape.extras ? 3 * separation : separation);
        }
    }
    task.order = shape.anyOrderOnly ? FrameOrder::Any : static_cast<FrameOrder>(random.below(3));
    for (FrameIndex from = 0; task.order == FrameOrder::Graph && from < task.frames.size(); ++from) {
        for (FrameIndex to = 0; to < task.frames.size(); ++to) {
            if (random.below(2) == 0) {
                task.edges.push_back({from, to});
                if (shape.extras && sometimes()) {
                    task.edges.back().separation = random.between(1, shape.longestSeparation);
                }
            }
        }
    }
    task.jitter = shape.extras && sometimes() ? random.between(1, 3) : 0;
    task.blocking = shape.extras && sometimes() ? random.between(1, 3) : 0;
    return task;
}

TaskSet randomSet(Random& random, const Shape& shape) {
    const auto count = static_cast<std::size_t>(random.between(2, shape.mostTasks));
    for (;;) {
        TaskSet set;
        while (set.tasks.size() < count) {
            set.tasks.push_back(randomTask(random, shape));
        }
        fillInNames(set);
        if (slowLoad(timed(set)) <= Ratio{1, 1}) {
            return set;
        }
    }
}

int rounds(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("STEPBOUND_ROUNDS"));
}

void forRandomSets(int usualRounds, const Shape& shape, const std::function<void(const TaskSet&)>& check) {
    for (int seed = 0; seed < rounds(usualRounds); ++seed) {
        Random random(seed);
        const TaskSet set = randomSet(random, shape);
        check(set);
        if (QTest::currentTestFailed()) {
            qWarning("seed %d gave\n%s", seed, io::toJson(set).constData());
            return;
        }
    }
}

std::vector<std::optional<TaskIndex>> paintingOf(const Schedule& schedule, Time slot) {
    std::vector<std::optional<TaskIndex>> painting(schedule.end / slot);
    for (TaskIndex task = 0; task < schedule.jobs.size(); ++task) {
        for (const ScheduledJob& job : schedule.jobs[task]) {
            for (const Interval& run : job.runs) {
                std::fill(painting.begin() + run.from / slot, painting.begin() + run.until / slot, task);
            }
        }
    }
    return painting;
}

QString uppers(const Analysis& analysis, Tick tick) {
    QStringList values;
    for (const TaskResult& task : analysis.tasks) {
        for (const FrameResult& frame : task.frames) {
            values += frame.upper ? QString::fromStdString(tick.toDecimal(*frame.upper).toString()) : "none";
        }
    }
    return values.join(' ');
}

} // namespace test
} // namespace stepbound
