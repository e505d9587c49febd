#pragma once

#include <chrono>
#include <stop_token>

namespace stepbound::exact {

using Clock = std::chrono::steady_clock;

/// A stretch of time that a search may use.
struct Slice {
    Clock::time_point end;
    std::stop_token stop;

    [[nodiscard]] bool isOver() const { return stop.stop_requested() || Clock::now() >= end; }
};

} // namespace stepbound::exact
