#include "core/model/validation.h"

#include "core/model/sections.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <unordered_set>

namespace stepbound {
namespace {

// Keeps every conversion to a double finite.
constexpr int mostDecimals = 100;

// The bindings name every field, so that a new one does not compile until it has been thought of here.
template <typename Visit>
void forEachValue(const Frame& frame, FrameRef at, Visit& visit) {
    const auto& [name, wcet, separation, deadline, unknown, sections, alternatives] = frame;
    visit(wcet, Place{at.task, at.frame, Field::Wcet});
    visit(separation, Place{at.task, at.frame, Field::Separation});
    if (deadline) {
        visit(*deadline, Place{at.task, at.frame, Field::Deadline});
    }
    for (std::size_t item = 0; const auto& [resource, length, start, unknownOfSection] : sections) {
        visit(length, Place{at.task, at.frame, Field::SectionLength, item});
        visit(start.value_or(0), Place{at.task, at.frame, Field::SectionStart, item++});
    }
}

template <typename Visit>
void forEachValue(const TaskSet& set, Visit visit) {
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        const auto& [name, frames, order, edges, offset, jitter, blocking, scenarios, activeScenario, delays, unknown,
                     preemptive] = set.tasks[index];
        visit(offset, Place{index, {}, Field::Offset});
        visit(jitter, Place{index, {}, Field::Jitter});
        visit(blocking, Place{index, {}, Field::Blocking});
        for (FrameIndex at = 0; at < frames.size(); ++at) {
            forEachValue(frames[at], {index, at}, visit);
        }
        for (std::size_t edge = 0; edge < edges.size(); ++edge) {
            if (const auto& separation = edges[edge].separation) {
                visit(*separation, Place{index, {}, Field::Edge, edge});
            }
        }
        for (const auto& [job, delay] : delays) {
            visit(delay, Place{index, {}, Field::Delay, job});
        }
    }
}

/// The most decimals with which a positive value stays within the limit; negative if it is too large as it stands.
int decimalsAllowedBy(const Decimal& value) {
    return limits::tickDigits - value.magnitude() + (value.digits() == 1 ? 1 : 0);
}

bool mustBePositive(Field field) {
    return field == Field::Separation || field == Field::Deadline || field == Field::Edge ||
           field == Field::SectionLength;
}

std::optional<Fault> faultAtTick(const Decimal& value, Field field, Tick tick) {
    if (const auto fault = faultOf(value, field); fault || tick.holds(value)) {
        return fault;
    }
    const bool roundsDown = mustBePositive(field) && field != Field::SectionLength;
    return roundsDown && tick.floor(value) == zeroTime ? Fault::BelowTick : Fault::Rounded;
}

std::optional<Fault> faultOfSection(const Frame& frame, const std::vector<SectionSpan>& spans, std::size_t item) {
    if (frame.sections[item].resource.empty()) {
        return Fault::UnnamedResource;
    }
    // Sums have 15 digits.
    if (spans[item].end.rounded() > frame.wcet.rounded()) {
        return Fault::SectionPastWcet;
    }
    for (auto outer = spans[item].outer; outer; outer = spans[*outer].outer) {
        if (spans[item].end.rounded() > spans[*outer].end.rounded()) {
            return Fault::SectionsOverlap;
        }
        if (frame.sections[*outer].resource == frame.sections[item].resource) {
            return Fault::ResourceHeldTwice;
        }
    }
    return std::nullopt;
}

void checkSections(const Frame& frame, FrameRef at, std::vector<Problem>& problems) {
    if (frame.sections.size() > limits::sectionsPerFrame) {
        problems.push_back({Fault::TooManySections, {at.task, at.frame}});
        return;
    }
    // Bad numbers are reported with the other values, and give no spans.
    if (frame.sections.empty() || std::ranges::any_of(frame.sections, [](const Section& section) {
            return faultOf(section.length, Field::SectionLength) ||
                   faultOf(section.start.value_or(0), Field::SectionStart);
        })) {
        return;
    }
    const std::vector<SectionSpan> spans = spansOf(frame);
    for (std::size_t item = 0; item < spans.size(); ++item) {
        if (const auto fault = faultOfSection(frame, spans, item)) {
            problems.push_back({*fault, {at.task, at.frame, Field::Section, item}});
        }
    }
}

void checkFrames(const Task& task, TaskIndex index, std::vector<Problem>& problems) {
    if (task.frames.empty() || task.frames.size() > limits::framesPerTask) {
        problems.push_back({task.frames.empty() ? Fault::NoFrames : Fault::TooManyFrames, {index}});
    }
    std::unordered_set<std::string_view> names;
    for (FrameIndex at = 0; at < task.frames.size(); ++at) {
        const std::string& name = task.frames[at].name;
        if (!name.empty() && !names.insert(name).second) {
            problems.push_back({Fault::DuplicateName, {index, at, Field::Name}});
        }
        checkSections(task.frames[at], {index, at}, problems);
    }
}

void checkReferences(const Task& task, TaskIndex index, std::vector<Problem>& problems) {
    const auto unknown = [&](FrameIndex frame) { return frame >= task.frames.size(); };
    std::set<std::pair<FrameIndex, FrameIndex>> ends;
    for (std::size_t at = 0; at < task.edges.size(); ++at) {
        const Edge& edge = task.edges[at];
        if (unknown(edge.from) || unknown(edge.to)) {
            problems.push_back({Fault::UnknownFrame, {index, {}, Field::Edge, at}});
        } else if (!ends.emplace(edge.from, edge.to).second) {
            problems.push_back({Fault::DuplicateEdge, {index, {}, Field::Edge, at}});
        }
    }
    for (std::size_t at = 0; at < task.scenarios.size(); ++at) {
        if (std::ranges::any_of(task.scenarios[at].frames, unknown)) {
            problems.push_back({Fault::UnknownFrame, {index, {}, Field::Scenario, at}});
        }
    }
}

} // namespace

std::optional<Fault> faultOf(const Decimal& value, Field field) {
    if (value.digits() <= 0 && mustBePositive(field)) {
        return Fault::NotPositive;
    }
    if (value.digits() < 0) {
        return Fault::Negative;
    }
    return decimalsAllowedBy(value) < 0 ? std::optional(Fault::TooLarge) : std::nullopt;
}

Tick tickOf(const TaskSet& set) {
    Tick exact;
    int allowed = mostDecimals;
    forEachValue(set, [&](const Decimal& value, const Place&) {
        if (value.digits() > 0) {
            exact.decimals = std::max(exact.decimals, -value.numerator().exponent());
            exact.parts =
                value.isFraction() && exact.parts <= INT32_MAX ? std::lcm(exact.parts, value.divisor()) : exact.parts;
            allowed = std::min(allowed, decimalsAllowedBy(value));
        }
    });
    const bool fits = exact.decimals <= allowed && exact.parts <= INT32_MAX &&
                      (exact.parts == 1 || largestValueOf(set) <= exact.toDecimal(limits::value));
    return fits ? exact : Tick{std::max(0, allowed)};
}

Decimal largestValueOf(const TaskSet& set) {
    Decimal largest;
    forEachValue(set, [&](const Decimal& value, const Place&) { largest = std::max(largest, value); });
    return largest;
}

bool hasFractions(const TaskSet& set) {
    bool found = false;
    forEachValue(set, [&](const Decimal& value, const Place&) { found = found || value.isFraction(); });
    return found;
}

std::vector<Problem> validate(const TaskSet& set) {
    if (set.tasks.size() > limits::tasks) {
        return {{Fault::TooManyTasks, {}}};
    }
    std::vector<Problem> problems;
    std::unordered_set<std::string_view> names;
    for (TaskIndex index = 0; index < set.tasks.size(); ++index) {
        const Task& task = set.tasks[index];
        if (!task.name.empty() && !names.insert(task.name).second) {
            problems.push_back({Fault::DuplicateName, {index, {}, Field::Name}});
        }
        checkFrames(task, index, problems);
        checkReferences(task, index, problems);
    }
    const Tick tick = tickOf(set);
    forEachValue(set, [&](const Decimal& value, const Place& place) {
        if (const auto fault = faultAtTick(value, place.field, tick)) {
            problems.push_back({*fault, place});
        }
    });
    // A value that is too large sets the tick, so it is the cause of any other value being below it.
    std::ranges::stable_sort(problems, {}, [](const Problem& problem) {
        return std::pair(!problem.isError(), problem.fault == Fault::BelowTick);
    });
    return problems;
}

} // namespace stepbound
