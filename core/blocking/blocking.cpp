// Assumes that no job suspends itself, and that a freed resource goes to nobody until that one runs.
// Theorem: in a busy period of a task and those above it, a lower job runs only to leave the section that it was in, or
// to end, if it is not preemptive. Ceilings allow one such job; inheritance one for each task and for each resource.

#include "core/blocking/blocking.h"

#include "core/blocking/matching.h"
#include "core/blocking/nesting.h"

#include <algorithm>
#include <span>

namespace stepbound {
namespace {

/// Goes up from the lowest task, and keeps the longest sections and jobs of those that it has passed.
class BlockingClimb {
public:
    explicit BlockingClimb(const TimedSet& set)
        : m_set(set), m_protocol(rulesOf(set.protocol)), m_ceilings(ceilingsOf(set)),
          m_reach(m_protocol.bound == Bound::OneForEachTaskAndResource ? passedInwards(m_ceilings, set) : m_ceilings),
          m_below(set.resources.size()), m_lowestUser(set.resources.size()) {}

    Blocking of(TaskIndex task) {
        const std::map<ResourceIndex, Blocker> own = longestSectionsOf(task);
        std::vector<ResourceIndex> threats;
        for (ResourceIndex resource = 0; resource < m_below.size(); ++resource) {
            if (!m_below[resource].empty() && (m_reach[resource] <= task || !m_protocol.preemptsSections)) {
                threats.push_back(resource);
            }
        }
        Blocking result = bySections(threats, own);
        if (m_longestJob && (result.blockers.empty() || m_longestJob->length > result.derived)) {
            result = {m_longestJob->length, {*m_longestJob}};
        }
        for (Blocker& blocker : result.blockers) {
            blocker.why = blocker.section ? whyOf(m_set.section({blocker.frame, *blocker.section}).resource, task, own)
                                          : blocker.why;
        }
        std::ranges::sort(result.blockers, std::greater(), &Blocker::frame);
        pass(task, own);
        return result;
    }

private:
    using Bound = ProtocolRules::Bound;

    Blocking bySections(const std::vector<ResourceIndex>& threats, const std::map<ResourceIndex, Blocker>& own) {
        switch (m_protocol.bound) {
        case Bound::None:
            return unbounded(threats, own);
        case Bound::OneSection:
            return longest(threats);
        case Bound::OneForEachTaskAndResource:
            return matched(threats);
        }
        return {};
    }

    [[nodiscard]] std::map<ResourceIndex, Blocker> longestSectionsOf(TaskIndex task) const {
        std::map<ResourceIndex, Blocker> found;
        for (FrameIndex frame = 0; frame < m_set.tasks[task].frames.size(); ++frame) {
            for (std::size_t item = 0; const TimedSection& section : m_set.frame({task, frame}).sections) {
                if (Blocker& known = found[section.resource]; !known.section || section.length > known.length) {
                    known = {{task, frame}, item, section.length};
                }
                ++item;
            }
        }
        return found;
    }

    [[nodiscard]] Blocker::Why whyOf(ResourceIndex resource, TaskIndex task,
                                     const std::map<ResourceIndex, Blocker>& own) const {
        if (own.contains(resource)) {
            return Blocker::Why::Direct;
        }
        if (!m_protocol.preemptsSections) {
            return Blocker::Why::NonPreemptive;
        }
        return m_ceilings[resource] <= task ? Blocker::Why::PushThrough : Blocker::Why::Nesting;
    }

    [[nodiscard]] Blocking longest(const std::vector<ResourceIndex>& threats) const {
        if (threats.empty()) {
            return {zeroTime};
        }
        const Blocker& blocker =
            m_below[std::ranges::max(threats, {}, [&](ResourceIndex each) { return m_below[each].front().length; })]
                .front();
        return {blocker.length, {blocker}};
    }

    // The lower the holder, the more tasks can run in between.
    [[nodiscard]] Blocking unbounded(const std::vector<ResourceIndex>& threats,
                                     const std::map<ResourceIndex, Blocker>& own) const {
        if (threats.empty()) {
            return {zeroTime};
        }
        const auto harm = [&](ResourceIndex each) {
            return std::tuple(own.contains(each), m_lowestUser[each].frame.task, m_lowestUser[each].length);
        };
        return {std::nullopt, {m_lowestUser[std::ranges::max(threats, {}, harm)]}};
    }

    Blocking matched(const std::vector<ResourceIndex>& threats) {
        // No matching needs more of a resource's users than there are resources.
        const auto usersOf = [&](ResourceIndex each) {
            return std::span(m_below[each]).first(std::min(m_below[each].size(), threats.size()));
        };
        const auto rows = static_cast<std::int64_t>(threats.size());
        m_effortLeft -=
            rows * rows * std::max(rows, std::min(rows * rows, static_cast<std::int64_t>(m_set.tasks.size())));
        Blocking result{.derived = zeroTime, .capped = m_effortLeft < 0 && rows > 1};
        if (m_effortLeft < 0) {
            std::ranges::transform(threats, std::back_inserter(result.blockers),
                                   [&](ResourceIndex each) { return m_below[each].front(); });
        } else {
            std::vector<std::size_t> columnOf(m_set.tasks.size(), SIZE_MAX);
            std::size_t columns = 0;
            std::vector<std::vector<Time>> weights;
            for (const ResourceIndex resource : threats) {
                std::vector<Time>& row = weights.emplace_back();
                for (const Blocker& user : usersOf(resource)) {
                    std::size_t& column = columnOf[user.frame.task];
                    column = column == SIZE_MAX ? columns++ : column;
                    row.resize(columns);
                    row[column] = user.length;
                }
            }
            for (std::vector<Time>& row : weights) {
                row.resize(std::max(columns, threats.size()));
            }
            for (std::size_t row = 0; const std::size_t column : heaviestMatching(weights)) {
                std::ranges::copy_if(usersOf(threats[row++]), std::back_inserter(result.blockers),
                                     [&](const Blocker& user) { return columnOf[user.frame.task] == column; });
            }
        }
        Wide sum = 0;
        for (const Blocker& blocker : result.blockers) {
            sum += blocker.length.wide();
        }
        // Far past any deadline, and still safe to add to.
        result.derived = sum < never.wide() / 4 ? std::optional(Time::fromWide(sum)) : std::nullopt;
        return result;
    }

    void pass(TaskIndex task, const std::map<ResourceIndex, Blocker>& own) {
        for (const auto& [resource, blocker] : own) {
            std::vector<Blocker>& users = m_below[resource];
            m_lowestUser[resource] = users.empty() ? blocker : m_lowestUser[resource];
            users.insert(std::ranges::upper_bound(users, blocker.length, std::greater(), &Blocker::length), blocker);
        }
        for (FrameIndex frame = 0; !m_set.tasks[task].preemptive && frame < m_set.tasks[task].frames.size(); ++frame) {
            if (const Time wcet = m_set.frame({task, frame}).wcet;
                wcet > (m_longestJob ? m_longestJob->length : zeroTime)) {
                m_longestJob = {{task, frame}, std::nullopt, wcet, Blocker::Why::NonPreemptive};
            }
        }
    }

    const TimedSet& m_set;
    ProtocolRules m_protocol;
    std::vector<TaskIndex> m_ceilings;
    /// For each resource, the highest task that a section on it can hold up.
    std::vector<TaskIndex> m_reach;
    /// For each resource, every lower task's longest section on it, the longest first.
    std::vector<std::vector<Blocker>> m_below;
    std::vector<Blocker> m_lowestUser;
    std::optional<Blocker> m_longestJob;
    std::int64_t m_effortLeft = 2'000'000'000;
};

} // namespace

std::vector<TaskIndex> ceilingsOf(const TimedSet& set) {
    std::vector<TaskIndex> ceilings(set.resources.size(), set.tasks.size());
    forEachSection(set, [&](SectionRef at, const TimedSection& section) {
        ceilings[section.resource] = std::min(ceilings[section.resource], at.frame.task);
    });
    return ceilings;
}

std::vector<Time> deadlineCeilingsOf(const TimedSet& set) {
    std::vector<Time> ceilings(set.resources.size(), never);
    forEachSection(set, [&](SectionRef at, const TimedSection& section) {
        ceilings[section.resource] = std::min(ceilings[section.resource], set.frame(at.frame).deadline);
    });
    return ceilings;
}

bool mixesLocksAndNonPreemption(const TimedSet& set) {
    return !rulesOf(set.protocol).blocksOnlyAtStart() && !set.isPreemptive() && set.hasSections();
}

std::vector<Blocking> blockingOf(const TimedSet& set) {
    std::vector<Blocking> blocking(set.tasks.size());
    const bool uncovered = mixesLocksAndNonPreemption(set);
    const bool mayDeadlock = !nestingCycleOf(set).empty();
    BlockingClimb climb(set);
    for (TaskIndex task = set.tasks.size(); task-- > 0;) {
        blocking[task] = climb.of(task);
        if (uncovered || (mayDeadlock && set.tasks[task].hasSections())) {
            blocking[task].derived.reset();
        }
    }
    return blocking;
}

InheritanceSums inheritanceSumsOf(const TimedSet& set, TaskIndex task) {
    const std::vector<TaskIndex> reach = passedInwards(ceilingsOf(set), set);
    std::vector<Time> ofTask(set.tasks.size());
    std::vector<Time> ofResource(set.resources.size());
    InheritanceSums sums;
    const auto raise = [](Time& longest, Time length, Time& sum) {
        sum = std::min(sum + std::max(longest, length) - longest, Time(INT64_MAX / 4));
        longest = std::max(longest, length);
    };
    forEachSection(set, [&](SectionRef at, const TimedSection& section) {
        if (at.frame.task > task && reach[section.resource] <= task) {
            raise(ofTask[at.frame.task], section.length, sums.byTask);
            raise(ofResource[section.resource], section.length, sums.byResource);
        }
    });
    return sums;
}

TimedSet withDerivedBlocking(TimedSet set) {
    const std::vector<Blocking> blocking = blockingOf(set);
    return withDerivedBlocking(std::move(set), blocking);
}

TimedSet withDerivedBlocking(TimedSet set, const std::vector<Blocking>& blocking) {
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        set.tasks[task].blocking += blocking[task].derived.value_or(zeroTime);
        set.tasks[task].blockedFromBefore = blocking[task].derived > zeroTime;
    }
    if (set.lenient) {
        set.lenient = std::make_shared<const TimedSet>(withDerivedBlocking(*set.lenient));
    }
    return set;
}

} // namespace stepbound
