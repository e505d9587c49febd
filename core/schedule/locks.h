#pragma once

#include "core/schedule/simulator.h"

namespace stepbound {

/// Who holds which resource in a simulation, and whom the protocol lets pass.
class Locks {
public:
    /// Lower is more urgent: a place in the order of priorities, or a relative deadline.
    using Level = std::int64_t;

    struct Ceiling {
        Level level = INT64_MAX;
        TaskIndex task = 0;
    };

    Locks(ProtocolRules::CeilingTest test, std::size_t resources)
        : m_test(test), m_ceilings(resources), m_holders(resources) {}

    void addUser(ResourceIndex resource, Ceiling user);
    void take(ResourceIndex resource, JobRef job);
    void free(ResourceIndex resource);

    [[nodiscard]] bool isHeld(ResourceIndex resource) const { return m_holders[resource].has_value(); }
    [[nodiscard]] const Ceiling& ceilingOf(ResourceIndex resource) const { return m_ceilings[resource]; }
    /// What keeps a job from its first instruction. The wait has no interval yet.
    [[nodiscard]] std::optional<Wait> barToStart(JobRef job, Level level) const;
    /// What keeps a job, at its present level, from the resource.
    [[nodiscard]] std::optional<Wait> barToLock(JobRef job, Level level, ResourceIndex resource) const;

private:
    [[nodiscard]] std::optional<Wait> ceilingBar(JobRef job, Level level) const;

    ProtocolRules::CeilingTest m_test;
    std::vector<Ceiling> m_ceilings;
    std::vector<std::optional<JobRef>> m_holders;
    std::vector<ResourceIndex> m_held;
};

} // namespace stepbound
