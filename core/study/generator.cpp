#include "core/study/generator.h"

#include "core/model/names.h"
#include "core/model/random.h"
#include "core/model/validation.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace stepbound {
namespace {

// Slopes and ratios are whole numbers of 10^-12.
constexpr Tick fine{12};
constexpr std::int64_t whole = 1'000'000'000'000;
constexpr std::int64_t longestBase = 1'000'000'000'000;

void check(const GeneratorOptions& options) {
    const auto require = [](bool holds, const char* message) {
        if (!holds) {
            throw std::invalid_argument(message);
        }
    };
    require(options.tasks >= 1 && options.tasks <= limits::tasks, "the number of tasks must be from 1 to 10000");
    require(options.frames >= 1 && options.frames <= limits::framesPerTask,
            "the number of frames must be from 1 to 1000");
    require(options.tasks * options.frames <= mostGeneratedFrames, "tasks times frames must be at most 200000");
    require(options.utilisation > 0 && options.utilisation <= 10, "the utilisation must be above 0 and at most 10");
    require(options.deadlineRatio > 0 && options.deadlineRatio <= 100,
            "the deadline ratio must be above 0 and at most 100");
    require(options.shortestBase >= 1 && options.shortestBase <= options.longestBase &&
                options.longestBase <= longestBase,
            "the period range must run upwards, between 1 and 10^12");
    require(options.outDegree >= 1, "the out-degree must be at least 1");
}

/// The gaps between sorted uniform cuts have UUniFast's distribution, and need no powers.
std::vector<std::int64_t> splitSlope(std::int64_t total, std::size_t parts, Random& random) {
    std::vector<std::int64_t> cuts{total};
    while (cuts.size() < parts) {
        cuts.push_back(random.between(0, total));
    }
    std::ranges::sort(cuts);
    std::adjacent_difference(cuts.begin(), cuts.end(), cuts.begin());
    return cuts;
}

/// Picks an octave, then keeps a value in it with a chance that falls as 1 / value.
std::int64_t logUniform(std::int64_t least, std::int64_t most, Random& random) {
    const auto octaves = static_cast<std::size_t>(std::bit_width(static_cast<std::uint64_t>(most / least)));
    while (least < most) {
        const std::int64_t start = least << random.below(octaves);
        const std::int64_t value = random.between(start, 2 * start - 1);
        if (value <= most && random.between(1, value) <= start) {
            return value;
        }
    }
    return least;
}

std::int64_t scaled(std::int64_t value, std::int64_t fraction) {
    return static_cast<std::int64_t>((Wide{value} * fraction + whole / 2) / whole);
}

/// A ring, so that every frame can be reached, and some more edges from each frame.
std::vector<Edge> randomEdges(const GeneratorOptions& options, Random& random) {
    std::vector<Edge> edges;
    for (FrameIndex from = 0; from < options.frames; ++from) {
        std::vector<FrameIndex> targets{(from + 1) % options.frames};
        const std::size_t degree = 1 + random.below(std::min(options.outDegree, options.frames));
        while (targets.size() < degree) {
            if (const FrameIndex to = random.below(options.frames); std::ranges::count(targets, to) == 0) {
                targets.push_back(to);
            }
        }
        for (const FrameIndex to : targets) {
            edges.push_back({from, to});
        }
    }
    return edges;
}

Task randomTask(const GeneratorOptions& options, std::int64_t slope, Random& random) {
    Task task{.order = options.order};
    const std::int64_t base = logUniform(options.shortestBase, options.longestBase, random);
    while (task.frames.size() < options.frames) {
        const std::int64_t separation = random.between(base, 4 * base);
        const std::int64_t share = task.frames.empty() ? whole : random.between(whole / 2, whole);
        Frame& frame = task.frames.emplace_back();
        frame.wcet = std::max<std::int64_t>(1, scaled(separation, scaled(slope, share)));
        frame.separation = separation;
        if (options.deadlineRatio != 1) {
            frame.deadline = std::max<std::int64_t>(1, scaled(separation, fine.floor(options.deadlineRatio).ticks()));
        }
    }
    if (options.order == FrameOrder::Graph) {
        task.edges = randomEdges(options, random);
    }
    return task;
}

} // namespace

TaskSet generate(const GeneratorOptions& options, std::uint64_t index) {
    check(options);
    Random random(options.seed, index);
    TaskSet set{.scheduler = options.scheduler};
    for (const std::int64_t slope : splitSlope(fine.floor(options.utilisation).ticks(), options.tasks, random)) {
        set.tasks.push_back(randomTask(options, slope, random));
    }
    std::ranges::stable_sort(set.tasks, {}, [](const Task& task) {
        return std::ranges::min_element(task.frames, {}, &Frame::effectiveDeadline)->effectiveDeadline();
    });
    fillInNames(set);
    return set;
}

} // namespace stepbound
