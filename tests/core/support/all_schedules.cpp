// Visits every state that the scheduler can reach, to learn the true worst responses.

#include "tests/core/support/reference.h"

#include <algorithm>
#include <set>

namespace stepbound::test {
namespace {

struct Job {
    FrameIndex frame = 0;
    Time age;
    Time left;

    friend auto operator<=>(const Job&, const Job&) = default;
};

struct Source {
    /// Nothing before the first job.
    std::optional<FrameIndex> last;
    Time sinceLast;
    /// Arrived, but held back by jitter.
    std::vector<Job> held;

    friend auto operator<=>(const Source&, const Source&) = default;
};

struct State {
    /// Work that runs before the analysed task's.
    Time backlog;
    std::vector<Job> ready;
    std::vector<Source> sources;

    friend auto operator<=>(const State&, const State&) = default;
};

class Exploration {
public:
    Exploration(const TimedSet& set, TaskIndex task)
        : m_set(set), m_task(task), m_worst(set.tasks[task].frames.size()) {}

    std::optional<std::vector<Time>> run(std::size_t mostStates) {
        reach({.sources = std::vector<Source>(m_task + 1)});
        while (!m_unvisited.empty() && m_seen.size() <= mostStates) {
            State state = *m_unvisited.back();
            m_unvisited.pop_back();
            letArrive(state, 0);
            // Work of lower priority can start only on an idle processor.
            if (state.backlog == zeroTime && state.ready.empty()) {
                state.backlog = m_set.tasks[m_task].blocking;
                letArrive(state, 0);
            }
        }
        return m_unvisited.empty() ? std::optional(m_worst) : std::nullopt;
    }

private:
    void reach(State state) {
        if (const auto [place, isNew] = m_seen.insert(std::move(state)); isNew) {
            m_unvisited.push_back(&*place);
        }
    }

    void letArrive(const State& state, TaskIndex index) {
        if (index > m_task) {
            tick(state);
            return;
        }
        letRelease(state, index);
        const TimedTask& task = m_set.tasks[index];
        const Source& source = state.sources[index];
        for (const FrameIndex frame : task.successors(source.last)) {
            if (!source.last || source.sinceLast >= *task.separation(*source.last, frame)) {
                State next = state;
                next.sources[index].last = frame;
                next.sources[index].sinceLast = zeroTime;
                next.sources[index].held.push_back({frame, zeroTime, task.frames[frame].wcet});
                letRelease(next, index);
            }
        }
    }

    void letRelease(State state, TaskIndex index) {
        std::vector<Job>& held = state.sources[index].held;
        for (; !held.empty(); held.erase(held.begin())) {
            const Job job = held.front();
            if (job.age < m_set.tasks[index].jitter) {
                letArrive(state, index + 1);
            }
            if (index < m_task) {
                state.backlog += job.left;
            } else if (job.left == zeroTime) {
                finish(job);
            } else {
                state.ready.push_back(job);
            }
        }
        letArrive(state, index + 1);
    }

    void tick(State state) {
        for (TaskIndex index = 0; index <= m_task; ++index) {
            Source& source = state.sources[index];
            const auto stillWaits = [&](FrameIndex next) {
                return source.sinceLast < *m_set.tasks[index].separation(*source.last, next);
            };
            if (source.last && std::ranges::any_of(m_set.tasks[index].successors(source.last), stillWaits)) {
                source.sinceLast += oneTick;
            }
            for (Job& job : source.held) {
                job.age += oneTick;
            }
        }
        for (Job& job : state.ready) {
            job.age += oneTick;
        }
        if (state.backlog > zeroTime) {
            state.backlog -= oneTick;
        } else if (!state.ready.empty()) {
            state.ready.front().left -= oneTick;
            if (state.ready.front().left == zeroTime) {
                finish(state.ready.front());
                state.ready.erase(state.ready.begin());
            }
        }
        reach(std::move(state));
    }

    void finish(const Job& job) { m_worst[job.frame] = std::max(m_worst[job.frame], job.age); }

    const TimedSet& m_set;
    TaskIndex m_task;
    std::vector<Time> m_worst;
    std::set<State> m_seen;
    std::vector<const State*> m_unvisited;
};

/// Keeps every task's jobs apart, which costs more states, but suits any policy.
class PolicyExploration {
public:
    explicit PolicyExploration(const TimedSet& set) : m_set(set) {
        for (const TimedTask& task : set.tasks) {
            m_worst.emplace_back(task.frames.size());
        }
    }

    std::optional<std::vector<std::vector<Time>>> run(std::size_t mostStates) {
        World start;
        for (const TimedTask& task : m_set.tasks) {
            start.push_back({.source = {.sinceLast = isPeriodic() ? zeroTime - task.offset : zeroTime}});
        }
        std::set<World> seen{start};
        for (std::vector<const World*> unvisited{&*seen.begin()}; !unvisited.empty();) {
            if (seen.size() > mostStates) {
                return std::nullopt;
            }
            std::vector<World> worlds{*unvisited.back()};
            unvisited.pop_back();
            for (TaskIndex task = 0; task < m_set.tasks.size(); ++task) {
                worlds = afterReleases(afterArrivals(worlds, task), task);
            }
            for (World& next : afterOneTick(worlds)) {
                if (const auto [place, isNew] = seen.insert(std::move(next)); isNew) {
                    unvisited.push_back(&*place);
                }
            }
        }
        return m_worst;
    }

private:
    struct Lane {
        Source source;
        std::vector<Job> ready;

        friend auto operator<=>(const Lane&, const Lane&) = default;
    };
    using World = std::vector<Lane>;

    [[nodiscard]] bool isPeriodic() const { return m_set.arrivals == Arrivals::Periodic; }

    [[nodiscard]] std::vector<World> afterArrivals(const std::vector<World>& worlds, TaskIndex index) const {
        const TimedTask& task = m_set.tasks[index];
        std::vector<World> next;
        for (const World& world : worlds) {
            const Source& source = world[index].source;
            const bool goesRound = isPeriodic() && task.cyclic && !source.last;
            const std::vector<FrameIndex> frames =
                goesRound ? std::vector<FrameIndex>{0} : task.successors(source.last);
            bool mayWait = !isPeriodic() || frames.empty();
            for (const FrameIndex frame : frames) {
                const Time gap = source.last ? *task.separation(*source.last, frame) : zeroTime;
                mayWait = mayWait || source.sinceLast < gap;
                if (isPeriodic() ? source.sinceLast == gap : source.sinceLast >= gap) {
                    Source& arrived = next.emplace_back(world)[index].source;
                    arrived.last = frame;
                    arrived.sinceLast = zeroTime;
                    arrived.held.push_back({frame, zeroTime, task.frames[frame].wcet});
                }
            }
            if (mayWait) {
                next.push_back(world);
            }
        }
        return next;
    }

    std::vector<World> afterReleases(std::vector<World> worlds, TaskIndex index) {
        std::vector<World> next;
        for (World& world : worlds) {
            for (std::vector<Job>& held = world[index].source.held; !held.empty(); held.erase(held.begin())) {
                if (held.front().age < m_set.tasks[index].jitter) {
                    next.push_back(world);
                }
                if (held.front().left == zeroTime) {
                    finish(index, held.front());
                } else {
                    world[index].ready.push_back(held.front());
                }
            }
            next.push_back(world);
        }
        return next;
    }

    /// The jobs that the scheduler may pick.
    [[nodiscard]] std::vector<JobRef> choicesIn(const World& world) const {
        std::vector<JobRef> choices;
        Time best = never;
        for (TaskIndex index = 0; index < world.size(); ++index) {
            for (std::size_t place = 0; const Job& job : world[index].ready) {
                const TimedFrame& frame = m_set.frame({index, job.frame});
                if (!m_set.tasks[index].preemptive && job.left < frame.wcet) {
                    return {{index, place}};
                }
                const Time urgency = m_set.scheduler == Scheduler::Edf ? frame.deadline - job.age
                                                                       : Time(static_cast<std::int64_t>(index));
                if (urgency < best) {
                    best = urgency;
                    choices.clear();
                }
                if (urgency == best && (choices.empty() || choices.back().task != index)) {
                    choices.push_back({index, place});
                }
                ++place;
            }
        }
        return choices;
    }

    void age(World& world) const {
        for (TaskIndex index = 0; index < world.size(); ++index) {
            Source& source = world[index].source;
            const auto stillWaits = [&](FrameIndex next) {
                return source.sinceLast < (source.last ? *m_set.tasks[index].separation(*source.last, next) : zeroTime);
            };
            source.sinceLast +=
                std::ranges::any_of(m_set.tasks[index].successors(source.last), stillWaits) ? oneTick : zeroTime;
            for (std::vector<Job>* jobs : {&source.held, &world[index].ready}) {
                std::ranges::for_each(*jobs, [](Job& job) { job.age += oneTick; });
            }
        }
    }

    std::vector<World> afterOneTick(std::vector<World> worlds) {
        std::vector<World> next;
        for (World& world : worlds) {
            const std::vector<JobRef> choices = choicesIn(world);
            age(world);
            if (choices.empty()) {
                next.push_back(world);
            }
            for (const auto [task, place] : choices) {
                World ran = world;
                Job& job = ran[task].ready[place];
                job.left -= oneTick;
                if (job.left > zeroTime) {
                    next.push_back(ran);
                }
                // Among preemptive sporadic tasks an early end shows nothing new.
                if (job.left == zeroTime || !m_set.isPreemptive() || isPeriodic()) {
                    finish(task, job);
                    ran[task].ready.erase(ran[task].ready.begin() + static_cast<std::ptrdiff_t>(place));
                    next.push_back(ran);
                }
            }
        }
        return next;
    }

    void finish(TaskIndex task, const Job& job) {
        m_worst[task][job.frame] = std::max(m_worst[task][job.frame], job.age);
    }

    const TimedSet& m_set;
    std::vector<std::vector<Time>> m_worst;
};

} // namespace

std::optional<std::vector<std::vector<Time>>> worstUnderPolicy(const TimedSet& set, std::size_t mostStates) {
    return PolicyExploration(set).run(mostStates);
}

std::optional<std::vector<Time>> worstOfAllSchedules(const TimedSet& set, TaskIndex task, std::size_t mostStates) {
    return Exploration(set, task).run(mostStates);
}

} // namespace stepbound::test
