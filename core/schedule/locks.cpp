#include "core/schedule/locks.h"

namespace stepbound {

void Locks::addUser(ResourceIndex resource, Ceiling user) {
    if (user.level < m_ceilings[resource].level) {
        m_ceilings[resource] = user;
    }
}

void Locks::take(ResourceIndex resource, JobRef job) {
    m_holders[resource] = job;
    m_held.push_back(resource);
}

void Locks::free(ResourceIndex resource) {
    m_holders[resource].reset();
    std::erase(m_held, resource);
}

std::optional<Wait> Locks::ceilingBar(JobRef job, Level level) const {
    std::optional<Wait> bar;
    for (const ResourceIndex resource : m_held) {
        if (m_holders[resource] != job && m_ceilings[resource].level <= level) {
            level = m_ceilings[resource].level;
            bar = {{}, Wait::Why::Ceiling, *m_holders[resource], resource};
        }
    }
    return bar;
}

std::optional<Wait> Locks::barToStart(JobRef job, Level level) const {
    return m_test == ProtocolRules::CeilingTest::AtStart ? ceilingBar(job, level) : std::nullopt;
}

std::optional<Wait> Locks::barToLock(JobRef job, Level level, ResourceIndex resource) const {
    if (m_holders[resource]) {
        return Wait{{}, Wait::Why::Resource, *m_holders[resource], resource};
    }
    return m_test == ProtocolRules::CeilingTest::AtEachLock ? ceilingBar(job, level) : std::nullopt;
}

} // namespace stepbound
