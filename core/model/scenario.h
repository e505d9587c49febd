#pragma once

#include "core/model/unknown_keys.h"

#include <compare>
#include <cstddef>
#include <optional>
#include <vector>

namespace stepbound {

/// A place in the task list, which is also the priority: 0 is the highest.
using TaskIndex = std::size_t;
using FrameIndex = std::size_t;

struct FrameRef {
    TaskIndex task = 0;
    FrameIndex frame = 0;

    friend auto operator<=>(const FrameRef&, const FrameRef&) = default;
};

struct SectionRef {
    FrameRef frame;
    std::size_t section = 0;

    friend auto operator<=>(const SectionRef&, const SectionRef&) = default;
};

/// A task's jobs count from 0.
struct JobRef {
    TaskIndex task = 0;
    std::size_t job = 0;

    friend auto operator<=>(const JobRef&, const JobRef&) = default;
};

/// The frames that one task's jobs take, in order. The paper's (1, 2, 1, 1, …) is {{0, 1, 0}, 2}.
struct Scenario {
    std::vector<FrameIndex> frames;
    /// The frames from this place on repeat for ever. Without it the task stops after its last frame.
    std::optional<std::size_t> repeatFrom;
    UnknownKeys unknown;

    /// The frame of a job, counted from 0; nothing once the task has stopped.
    [[nodiscard]] std::optional<FrameIndex> frameOfJob(std::size_t job) const {
        if (job < frames.size()) {
            return frames[job];
        }
        if (!repeatFrom || *repeatFrom >= frames.size()) {
            return std::nullopt;
        }
        return frames[*repeatFrom + (job - *repeatFrom) % (frames.size() - *repeatFrom)];
    }

    friend bool operator==(const Scenario&, const Scenario&) = default;
};

} // namespace stepbound
