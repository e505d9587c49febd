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

} // namespace

std::optional<std::vector<Time>> worstOfAllSchedules(const TimedSet& set, TaskIndex task, std::size_t mostStates) {
    return Exploration(set, task).run(mostStates);
}

} // namespace stepbound::test
