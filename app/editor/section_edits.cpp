#include "app/editor/section_edits.h"

#include "core/model/sections.h"
#include "core/model/validation.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace stepbound::app {
namespace {

/// Sections without a start follow those before them, and would move with them.
void pinStarts(Frame& frame) {
    for (std::size_t index = 0; const SectionSpan& span : spansOf(frame)) {
        frame.sections[index++].start = span.start;
    }
}

bool hasNesting(const Frame& frame) {
    return std::ranges::any_of(spansOf(frame), [](const SectionSpan& span) { return span.outer.has_value(); });
}

/// Puts outer sections before their inner ones, as the file format wants, and says if the frame is then valid.
bool settle(Frame& frame) {
    std::ranges::stable_sort(frame.sections, {},
                             [](const Section& one) { return std::pair(*one.start, Decimal() - one.length); });
    const std::vector<Problem> problems = validate({.tasks = {{.name = "task", .frames = {frame}}}});
    return problems.empty() || !problems.front().isError();
}

bool insertSection(Frame& frame, Section section) {
    std::vector<Decimal> apart{0};
    std::vector<Decimal> nested;
    for (const SectionSpan& span : spansOf(frame)) {
        (span.outer ? nested : apart).push_back(span.end);
        nested.insert(nested.end(), {span.start, span.end - section.length});
    }
    const auto touchesAnother = [&](const Decimal& start) {
        return std::ranges::any_of(frame.sections, [&](const Section& other) {
            return *other.start < start + section.length && start < *other.start + other.length;
        });
    };
    std::vector<Decimal> starts = apart;
    std::ranges::stable_partition(starts, std::not_fn(touchesAnother));
    starts.insert(starts.end(), nested.begin(), nested.end());
    if (section.start) {
        starts.insert(starts.begin(), *section.start);
    }
    for (const Decimal& start : starts) {
        Frame tried = frame;
        section.start = start;
        tried.sections.push_back(section);
        if (start >= 0 && settle(tried)) {
            frame = std::move(tried);
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<std::string> resourceColumns(const TaskSet& set) {
    std::vector<std::string> names = resourcesOf(set.tasks);
    std::ranges::sort(names);
    return names;
}

std::vector<Decimal> lengthsOn(const Frame& frame, const std::string& resource) {
    std::vector<Decimal> lengths;
    for (const Section& section : frame.sections) {
        if (section.resource == resource) {
            lengths.push_back(section.length);
        }
    }
    return lengths;
}

bool setLengths(Frame& frame, const std::string& resource, const std::vector<Decimal>& lengths) {
    Frame changed = frame;
    pinStarts(changed);
    const auto isOnIt = [&](const Section& section) { return section.resource == resource; };
    std::vector<Section> sections;
    std::ranges::copy_if(changed.sections, std::back_inserter(sections), isOnIt);
    std::erase_if(changed.sections, isOnIt);
    sections.resize(lengths.size(), {resource});
    for (std::size_t index = 0; index < lengths.size(); ++index) {
        sections[index].length = lengths[index];
    }
    Frame whole = changed;
    whole.sections.insert(whole.sections.end(), sections.begin(), sections.end());
    if (whole.sections.size() > 1 && (frame.alternatives || (mustBeAlternatives(whole) && !hasNesting(frame)))) {
        if (!setAlternatives(whole, true)) {
            return false;
        }
        frame = std::move(whole);
        return true;
    }
    changed.alternatives = false;
    if (!std::ranges::all_of(sections, [&](const Section& section) { return insertSection(changed, section); })) {
        return false;
    }
    frame = std::move(changed);
    return true;
}

bool setAlternatives(Frame& frame, bool areAlternatives) {
    Frame changed = frame;
    changed.alternatives = areAlternatives;
    std::vector<Section> sections = std::exchange(changed.sections, {});
    // A short one must not take the only place for a long one.
    std::ranges::stable_sort(sections, std::greater(), &Section::length);
    for (Section& section : sections) {
        section.start = areAlternatives ? std::optional<Decimal>(0) : std::nullopt;
        if (!insertSection(changed, section)) {
            return false;
        }
    }
    frame = std::move(changed);
    return true;
}

bool placeSection(Frame& frame, std::size_t section, const Decimal& start, const Decimal& length) {
    Frame changed = frame;
    pinStarts(changed);
    changed.sections.at(section).start = start;
    changed.sections[section].length = length;
    if (!settle(changed)) {
        return false;
    }
    frame = std::move(changed);
    return true;
}

bool addResource(TaskSet& set, FrameRef user) {
    const std::vector<std::string> taken = resourcesOf(set.tasks);
    std::string name = "S1";
    for (int count = 2; std::ranges::count(taken, name) > 0; ++count) {
        name = 'S' + std::to_string(count);
    }
    Frame& frame = set.frame(user);
    const int magnitude = frame.wcet.magnitude() - 1;
    const bool wouldFill = frame.wcet == Decimal(1, magnitude);
    return frame.wcet > 0 && setLengths(frame, name, {Decimal(1, wouldFill ? magnitude - 1 : magnitude)});
}

void renameResource(TaskSet& set, const std::string& from, const std::string& to) {
    for (Task& task : set.tasks) {
        for (Frame& frame : task.frames) {
            for (Section& section : frame.sections) {
                section.resource = section.resource == from ? to : section.resource;
            }
        }
    }
}

void removeResource(TaskSet& set, const std::string& resource) {
    for (Task& task : set.tasks) {
        for (Frame& frame : task.frames) {
            if (!lengthsOn(frame, resource).empty()) {
                setLengths(frame, resource, {});
            }
        }
    }
}

} // namespace stepbound::app
