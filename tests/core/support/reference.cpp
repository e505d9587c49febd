#include "tests/core/support/reference.h"

#include <algorithm>
#include <set>

namespace stepbound::test {
namespace {

Ratio steepestCycleFrom(const TimedTask& task, const std::vector<FrameIndex>& path, Time work, Time length) {
    Ratio steepest;
    const Time withLast = work + task.frames[path.back()].wcet;
    for (const FrameIndex next : task.successors(path.back())) {
        const Time longer = length + *task.separation(path.back(), next);
        if (next == path.front()) {
            steepest = std::max(steepest, Ratio::of(withLast, longer));
        } else if (std::ranges::count(path, next) == 0) {
            std::vector<FrameIndex> extended = path;
            extended.push_back(next);
            steepest = std::max(steepest, steepestCycleFrom(task, extended, withLast, longer));
        }
    }
    return steepest;
}

} // namespace

Ratio slowLoad(const TimedSet& set) {
    Ratio load;
    for (const TimedTask& task : set.tasks) {
        Ratio slope;
        for (FrameIndex first = 0; first < task.frames.size(); ++first) {
            slope = std::max(slope, steepestCycleFrom(task, {first}, zeroTime, zeroTime));
        }
        load = Ratio{load.numerator * slope.denominator + slope.numerator * load.denominator,
                     load.denominator * slope.denominator}
                   .reduced();
    }
    return load;
}

std::vector<Time> slowMrbf(const TimedTask& task, Time until) {
    // most[t][frame]: the most work in a window of t ticks that opens with a job of the frame.
    std::vector<std::vector<Time>> most(until.ticks() + 1, std::vector<Time>(task.frames.size()));
    std::vector<Time> mrbf{zeroTime};
    for (Time t = oneTick; t <= until; t += oneTick) {
        for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
            Time rest;
            for (const FrameIndex next : task.successors(frame)) {
                rest = std::max(rest, most[std::max(zeroTime, t - *task.separation(frame, next)).ticks()][next]);
            }
            most[t.ticks()][frame] = task.frames[frame].wcet + rest;
        }
        mrbf.push_back(std::ranges::max(most[t.ticks()]));
    }
    return mrbf;
}

std::optional<std::vector<Time>> slowBounds(const TimedSet& set, TaskIndex task, Time horizon) {
    const TimedTask& own = set.tasks[task];
    std::vector<Time> workload(horizon.ticks() + 1);
    for (TaskIndex higher = 0; higher < task; ++higher) {
        const std::vector<Time> mrbf = slowMrbf(set.tasks[higher], horizon + set.tasks[higher].jitter);
        for (std::size_t t = 1; t < workload.size(); ++t) {
            workload[t] += mrbf[t + set.tasks[higher].jitter.ticks()];
        }
    }
    std::vector<Time> bounds(own.frames.size(), own.jitter);
    // A job's arrival, the work before it, and its frame.
    std::set<std::tuple<Time, Time, FrameIndex>> jobs;
    for (FrameIndex frame = 0; frame < own.frames.size(); ++frame) {
        jobs.emplace(zeroTime, zeroTime, frame);
    }
    for (const auto& [arrival, before, frame] : jobs) {
        const Time work = before + own.frames[frame].wcet;
        Time finish = oneTick;
        while (finish <= horizon && own.blocking + work + workload[finish.ticks()] > finish) {
            finish += oneTick;
        }
        if (finish > horizon) {
            return std::nullopt;
        }
        if (own.frames[frame].wcet > zeroTime) {
            bounds[frame] = std::max(bounds[frame], finish - arrival + own.jitter);
        }
        for (const FrameIndex next : own.successors(frame)) {
            if (const Time later = arrival + *own.separation(frame, next); finish + own.jitter > later) {
                jobs.emplace(later, work, next);
            }
        }
    }
    return bounds;
}

std::vector<Time> slowRunsEndingWith(const TimedTask& task, FrameIndex last, Time until) {
    // By length, then by last frame.
    std::vector<std::vector<Time>> most;
    std::vector<Time> values;
    for (Time x; x <= until; x += oneTick) {
        std::vector<Time> row(task.frames.size());
        for (FrameIndex to = 0; to < row.size(); ++to) {
            for (FrameIndex from = 0; from < row.size(); ++from) {
                if (const auto separation = task.separation(from, to); separation && *separation <= x) {
                    row[to] = std::max(row[to], most[(x - *separation).ticks()][from]);
                }
            }
            row[to] += task.frames[to].wcet;
        }
        values.push_back(row[last]);
        most.push_back(row);
    }
    return values;
}

} // namespace stepbound::test
