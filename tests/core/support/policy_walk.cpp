// Visits every state that a set can reach under its policy, a tick at a time. It keeps every task's jobs apart, which
// costs more states than all_schedules.cpp, and takes the rules from their definitions.

#include "tests/core/support/reference.h"

#include <algorithm>
#include <set>

namespace stepbound::test {
namespace {

struct WalkedJob {
    FrameIndex frame = 0;
    Time age;
    Time served;
    /// How many of its sections it has entered.
    std::size_t entered = 0;
    /// Among the unfinished jobs that have run, from 1 for the first to start. Kept only where it matters.
    std::size_t depth = 0;
    /// It ran last, and may not be preempted.
    bool keepsProcessor = false;

    friend auto operator<=>(const WalkedJob&, const WalkedJob&) = default;
};

struct Lane {
    /// Nothing before the first job.
    std::optional<FrameIndex> last;
    Time sinceLast;
    /// Arrived, but held back by jitter.
    std::vector<WalkedJob> held;
    std::vector<WalkedJob> ready;

    friend auto operator<=>(const Lane&, const Lane&) = default;
};

/// A JobRef counts among the ready jobs of its lane.
using World = std::vector<Lane>;

/// Who may have the processor, by the definitions of the schedulers and the protocols.
class Rules {
public:
    /// The world after any locks were taken, and who then runs.
    using Outcome = std::pair<World, std::optional<JobRef>>;

    explicit Rules(const TimedSet& set) : m_set(set), m_ceilings(set.resources.size(), never) {
        for (const FrameRef frame : set.frames()) {
            std::vector<TimedSection>& sections = m_sections[frame] = set.frame(frame).sections;
            std::ranges::stable_sort(sections, {},
                                     [](const TimedSection& s) { return std::pair(s.start, zeroTime - s.end); });
            for (const TimedSection& section : sections) {
                m_ceilings[section.resource] = std::min(m_ceilings[section.resource], levelOf(frame));
            }
        }
    }

    /// One for each way of breaking ties.
    [[nodiscard]] std::vector<Outcome> outcomesIn(World world) const {
        std::vector<JobRef> firsts;
        for (const JobRef job : readyIn(world)) {
            if (at(world, job).keepsProcessor && !lock(world, job, job)) {
                return {{world, job}};
            }
            if (firsts.empty() || firsts.back().task != job.task) {
                firsts.push_back(job);
            } else if (urgencyOf(world, job) < urgencyOf(world, firsts.back())) {
                firsts.back() = job;
            }
        }
        std::vector<Outcome> outcomes;
        do {
            if (std::ranges::is_sorted(firsts, {}, [&](JobRef job) { return urgencyOf(world, job); })) {
                Outcome& outcome = outcomes.emplace_back(world, std::nullopt);
                for (auto first = firsts.begin(); first != firsts.end() && !outcome.second; ++first) {
                    outcome.second = runnerFor(outcome.first, *first);
                }
            }
        } while (std::ranges::next_permutation(firsts).found);
        return outcomes;
    }

    [[nodiscard]] std::vector<ResourceIndex> heldBy(const World& world, JobRef job) const {
        std::vector<ResourceIndex> held;
        for (std::size_t place = 0; place < at(world, job).entered; ++place) {
            if (const TimedSection& section = sectionsOf(world, job)[place]; section.end > at(world, job).served) {
                held.push_back(section.resource);
            }
        }
        return held;
    }

    static std::vector<JobRef> readyIn(const World& world) {
        std::vector<JobRef> jobs;
        for (TaskIndex task = 0; task < world.size(); ++task) {
            for (std::size_t place = 0; place < world[task].ready.size(); ++place) {
                jobs.push_back({task, place});
            }
        }
        return jobs;
    }

private:
    static const WalkedJob& at(const World& world, JobRef job) { return world[job.task].ready[job.job]; }

    [[nodiscard]] const std::vector<TimedSection>& sectionsOf(const World& world, JobRef job) const {
        return m_sections.at({job.task, at(world, job).frame});
    }

    [[nodiscard]] Time levelOf(FrameRef frame) const {
        return m_set.scheduler == Scheduler::Edf ? m_set.frame(frame).deadline
                                                 : Time(static_cast<std::int64_t>(frame.task));
    }

    [[nodiscard]] Time urgencyOf(const World& world, JobRef job) const {
        return levelOf({job.task, at(world, job).frame}) -
               (m_set.scheduler == Scheduler::Edf ? at(world, job).age : zeroTime);
    }

    /// The other job that holds the highest ceiling at or above the claimant's level.
    [[nodiscard]] std::optional<JobRef> ceilingHolder(const World& world, JobRef job, JobRef claimant) const {
        std::optional<JobRef> holder;
        Time level = levelOf({claimant.task, at(world, claimant).frame});
        for (const JobRef other : readyIn(world)) {
            for (const ResourceIndex resource : heldBy(world, other)) {
                if (other != job && m_ceilings[resource] <= level) {
                    level = m_ceilings[resource];
                    holder = other;
                }
            }
        }
        return holder;
    }

    /// Enters the sections that start here. If one is refused, gives the job that is in the way.
    std::optional<JobRef> lock(World& world, JobRef job, JobRef claimant) const {
        const std::vector<TimedSection>& sections = sectionsOf(world, job);
        for (WalkedJob& own = world[job.task].ready[job.job];
             own.entered < sections.size() && sections[own.entered].start == own.served; ++own.entered) {
            for (const JobRef other : readyIn(world)) {
                if (std::ranges::count(heldBy(world, other), sections[own.entered].resource) > 0) {
                    return other;
                }
            }
            if (const auto holder =
                    m_set.protocol == Protocol::Pcp ? ceilingHolder(world, job, claimant) : std::nullopt) {
                return holder;
            }
        }
        return std::nullopt;
    }

    std::optional<JobRef> runnerFor(World& world, JobRef claimant) const {
        JobRef job = claimant;
        if (m_set.protocol == Protocol::Ceiling && at(world, job).served == zeroTime &&
            ceilingHolder(world, job, job)) {
            job = std::ranges::max(readyIn(world), {}, [&](JobRef each) { return at(world, each).depth; });
        }
        // A longer chain is a deadlock.
        for (std::size_t links = readyIn(world).size(); links > 0; --links) {
            const std::optional<JobRef> holder = lock(world, job, claimant);
            if (!holder) {
                return job;
            }
            if (m_set.protocol == Protocol::None && holder->task != claimant.task) {
                break;
            }
            job = *holder;
        }
        return std::nullopt;
    }

    const TimedSet& m_set;
    std::vector<Time> m_ceilings;
    /// In the order in which they are entered.
    std::map<FrameRef, std::vector<TimedSection>> m_sections;
};

class PolicyWalk {
public:
    explicit PolicyWalk(const TimedSet& set) : m_set(set), m_rules(set), m_isIndependent(set.isIndependent()) {
        for (const TimedTask& task : set.tasks) {
            m_worst.emplace_back(task.frames.size());
        }
    }

    /// False if there are too many states.
    bool run(std::size_t mostStates, bool endsAtMiss) {
        World start;
        for (const TimedTask& task : m_set.tasks) {
            start.push_back({.sinceLast = isPeriodic() ? zeroTime - task.offset : zeroTime});
        }
        std::set<World> seen{start};
        // In breadth, so that an early miss is found early.
        std::vector<const World*> found{&*seen.begin()};
        for (std::size_t visited = 0; visited < found.size() && !(endsAtMiss && m_misses); ++visited) {
            if (seen.size() > mostStates) {
                return false;
            }
            std::vector<World> worlds{*found[visited]};
            for (TaskIndex task = 0; task < m_set.tasks.size(); ++task) {
                worlds = afterReleases(afterArrivals(worlds, task), task);
            }
            for (World& next : afterOneTick(worlds)) {
                if (const auto [place, isNew] = seen.insert(std::move(next)); isNew) {
                    found.push_back(&*place);
                }
            }
        }
        return true;
    }

    [[nodiscard]] const std::vector<std::vector<Time>>& worst() const { return m_worst; }
    [[nodiscard]] bool misses() const { return m_misses; }

private:
    [[nodiscard]] bool isPeriodic() const { return m_set.arrivals == Arrivals::Periodic; }

    [[nodiscard]] std::vector<World> afterArrivals(const std::vector<World>& worlds, TaskIndex index) const {
        const TimedTask& task = m_set.tasks[index];
        std::vector<World> next;
        for (const World& world : worlds) {
            const Lane& source = world[index];
            const bool goesRound = isPeriodic() && task.cyclic && !source.last;
            const std::vector<FrameIndex> frames =
                goesRound ? std::vector<FrameIndex>{0} : task.successors(source.last);
            bool mayWait = !isPeriodic() || frames.empty();
            for (const FrameIndex frame : frames) {
                const Time gap = source.last ? *task.separation(*source.last, frame) : zeroTime;
                mayWait = mayWait || source.sinceLast < gap;
                if (isPeriodic() ? source.sinceLast == gap : source.sinceLast >= gap) {
                    Lane& arrived = next.emplace_back(world)[index];
                    arrived.last = frame;
                    arrived.sinceLast = zeroTime;
                    arrived.held.push_back({frame});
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
        while (!worlds.empty()) {
            World world = std::move(worlds.back());
            worlds.pop_back();
            std::vector<WalkedJob>& held = world[index].held;
            if (held.empty() || held.front().age < m_set.tasks[index].jitter) {
                next.push_back(world);
            }
            if (held.empty()) {
                continue;
            }
            const WalkedJob job = held.front();
            held.erase(held.begin());
            const bool hasWork = m_set.frame({index, job.frame}).wcet > zeroTime;
            // A job may end before it has begun. A sporadic one need not have come.
            if (!hasWork || (isPeriodic() && !m_isIndependent)) {
                note(index, job);
                worlds.push_back(world);
            }
            if (hasWork) {
                world[index].ready.push_back(job);
                worlds.push_back(std::move(world));
            }
        }
        return next;
    }

    void age(World& world) {
        for (TaskIndex index = 0; index < world.size(); ++index) {
            Lane& lane = world[index];
            const auto stillWaits = [&](FrameIndex next) {
                return lane.sinceLast < (lane.last ? *m_set.tasks[index].separation(*lane.last, next) : zeroTime);
            };
            lane.sinceLast +=
                std::ranges::any_of(m_set.tasks[index].successors(lane.last), stillWaits) ? oneTick : zeroTime;
            for (std::vector<WalkedJob>* jobs : {&lane.held, &lane.ready}) {
                for (WalkedJob& job : *jobs) {
                    job.age += oneTick;
                    job.keepsProcessor = false;
                    note(index, job);
                }
            }
        }
    }

    std::vector<World> afterOneTick(const std::vector<World>& worlds) {
        std::vector<World> next;
        for (const World& before : worlds) {
            for (auto& [world, runner] : m_rules.outcomesIn(before)) {
                age(world);
                if (runner) {
                    serve(std::move(world), *runner, next);
                } else {
                    next.push_back(std::move(world));
                }
            }
        }
        return next;
    }

    void serve(World world, JobRef runner, std::vector<World>& next) const {
        const std::vector<JobRef> all = Rules::readyIn(world);
        const auto jobAt = [&](JobRef ref) -> WalkedJob& { return world[ref.task].ready[ref.job]; };
        WalkedJob& job = jobAt(runner);
        if (job.served == zeroTime && m_set.protocol == Protocol::Ceiling && !m_set.resources.empty()) {
            job.depth = 1 + std::ranges::count_if(all, [&](JobRef other) { return jobAt(other).depth > 0; });
        }
        job.served += oneTick;
        job.keepsProcessor = !m_set.tasks[runner.task].preemptive ||
                             (m_set.protocol == Protocol::Npp && !m_rules.heldBy(world, runner).empty());
        const bool isDone = job.served == m_set.frame({runner.task, job.frame}).wcet;
        if (!isDone) {
            next.push_back(world);
        }
        // Among independent sporadic tasks an early end shows nothing new.
        if (isDone || !m_isIndependent || isPeriodic()) {
            for (const JobRef other : all) {
                jobAt(other).depth -= jobAt(other).depth > job.depth ? 1 : 0;
            }
            world[runner.task].ready.erase(world[runner.task].ready.begin() + static_cast<std::ptrdiff_t>(runner.job));
            next.push_back(std::move(world));
        }
    }

    /// The job takes at least as long as it is old.
    void note(TaskIndex task, const WalkedJob& job) {
        m_worst[task][job.frame] = std::max(m_worst[task][job.frame], job.age);
        m_misses = m_misses || job.age > m_set.frame({task, job.frame}).deadline;
    }

    const TimedSet& m_set;
    Rules m_rules;
    bool m_isIndependent;
    std::vector<std::vector<Time>> m_worst;
    bool m_misses = false;
};

} // namespace

std::optional<std::vector<std::vector<Time>>> worstUnderPolicy(const TimedSet& set, std::size_t mostStates) {
    PolicyWalk walk(set);
    return walk.run(mostStates, false) ? std::optional(walk.worst()) : std::nullopt;
}

std::optional<bool> someScheduleMisses(const TimedSet& set, std::size_t mostStates) {
    PolicyWalk walk(set);
    return walk.run(mostStates, true) ? std::optional(walk.misses()) : std::nullopt;
}

} // namespace stepbound::test
