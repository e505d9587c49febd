#pragma once

#include "core/model/task_set.h"
#include "core/model/tick.h"

namespace stepbound {

namespace limits {
inline constexpr std::size_t tasks = 10'000;
inline constexpr std::size_t framesPerTask = 1'000;
inline constexpr std::size_t sectionsPerFrame = 100;
inline constexpr int tickDigits = 15;
inline constexpr Time value{1'000'000'000'000'000};
} // namespace limits

enum class Field {
    None,
    Name,
    Wcet,
    Deadline,
    Separation,
    Offset,
    Jitter,
    Blocking,
    Edge,
    Scenario,
    Delay,
    Section,
    SectionStart,
    SectionLength
};

struct Place {
    std::optional<TaskIndex> task;
    std::optional<FrameIndex> frame;
    Field field = Field::None;
    /// Which edge, scenario, delayed job or section, for those fields.
    std::size_t item = 0;

    friend bool operator==(const Place&, const Place&) = default;
};

enum class Fault {
    TooManyTasks,
    TooManyFrames,
    NoFrames,
    DuplicateName,
    Negative,
    NotPositive,
    /// More than 10^15 ticks.
    TooLarge,
    /// A separation or deadline that would round down to nothing beside the set's largest value.
    BelowTick,
    UnknownFrame,
    DuplicateEdge,
    /// A warning only: the value is finer than the tick, and analyses round it to the safe side.
    Rounded,
    TooManySections,
    UnnamedResource,
    SectionPastWcet,
    /// A section starts inside another, and ends after it.
    SectionsOverlap,
    /// A section lies inside another on the same resource.
    ResourceHeldTwice,
};

struct Problem {
    Fault fault = Fault::Rounded;
    Place place;

    [[nodiscard]] bool isError() const { return fault != Fault::Rounded; }
};

/// Everything that is wrong with the set, errors first. A set with no tasks is valid.
std::vector<Problem> validate(const TaskSet& set);

/// What is wrong with a value of that field, whatever set it is in.
std::optional<Fault> faultOf(const Decimal& value, Field field);

/// The longest tick that holds every value exactly, or else the shortest power of ten that keeps the largest within its
/// limit.
Tick tickOf(const TaskSet& set);

Decimal largestValueOf(const TaskSet& set);
bool hasFractions(const TaskSet& set);

} // namespace stepbound
