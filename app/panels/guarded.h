#pragma once

#include "core/model/time.h"

#include <functional>
#include <mutex>
#include <optional>

namespace stepbound::app {

/// A curve or an equation of the core, which grows as it is read, shared between a worker and the window.
template <typename Value>
class Guarded {
public:
    /// `make` runs at the first use, so its cost falls on a worker.
    explicit Guarded(std::function<Value()> make) : m_make(std::move(make)) {}

    template <typename Use>
    auto use(const Use& use) {
        const std::lock_guard lock(m_mutex);
        if (!m_value) {
            m_value.emplace(m_make());
        }
        return use(*m_value);
    }

    /// For the window, which must not wait: an empty result while a worker has it, or if a time overflows.
    template <typename Use>
    auto useIfFree(const Use& use) -> std::invoke_result_t<Use, Value&> {
        const std::unique_lock lock(m_mutex, std::try_to_lock);
        if (!lock || !m_value) {
            return {};
        }
        try {
            return use(*m_value);
        } catch (const TimeOverflow&) {
            return {};
        }
    }

private:
    std::mutex m_mutex;
    std::function<Value()> m_make;
    std::optional<Value> m_value;
};

} // namespace stepbound::app
