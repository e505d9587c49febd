#include "core/study/exercise.h"

#include "core/analysis/analyse.h"
#include "core/analysis/pessimism.h"
#include "core/analysis/response_equation.h"
#include "core/model/random.h"

#include <array>

namespace stepbound {
namespace {

/// A light frame that is the steeper, and a heavy one, so that neither always requests more.
Task taskWithChoice(std::string name, std::int64_t leastSeparation, Random& random) {
    const std::int64_t light = random.between(1, 2);
    const std::int64_t heavy = light + 1;
    const std::int64_t brief = leastSeparation + random.between(0, 3);
    const std::int64_t lengthy = brief * heavy / light + random.between(1, 3);
    return {.name = std::move(name), .frames = {{"a", light, brief}, {"b", heavy, lengthy}}};
}

/// Below the exact response (a real miss), between the two (a false alarm), or from the bound up.
std::int64_t deadlineFor(const Exercise& exercise, std::int64_t outcome, Random& random) {
    const std::int64_t exact = exercise.exactResponse.ticks();
    const std::int64_t bound = exercise.bound.ticks();
    const std::array deadlines{exact - 1, random.between(exact, bound - 1), bound + random.between(0, 2)};
    return deadlines.at(outcome);
}

std::optional<Exercise> attempt(Random& random) {
    constexpr std::size_t fewestIterations = 3;
    constexpr std::size_t mostIterations = 6;
    constexpr std::size_t mostCombinations = 1000;
    constexpr std::int64_t separation = Exercise::longestBound.ticks() + 6;
    Exercise exercise{.set = {.tasks = {taskWithChoice("t1", 3, random),
                                        taskWithChoice("t2", 5, random),
                                        {.name = "t3", .frames = {{"a", random.between(2, 5), separation}}}}}};
    const auto set = std::make_shared<const TimedSet>(timed(exercise.set));
    const Analysis test = analyse(*set);
    if (test.verdict != Verdict::Schedulable || test.frame(Exercise::subject).upper > Exercise::longestBound) {
        return std::nullopt;
    }
    exercise.bound = *test.frame(Exercise::subject).upper;
    const std::size_t iterations = ResponseEquation(set, Exercise::subject.task).derive(0).iterations.size();
    const auto cases = scenarioCombinations(*set, Exercise::subject, mostCombinations);
    if (iterations < fewestIterations || iterations > mostIterations || !cases ||
        cases->front().response == exercise.bound) {
        return std::nullopt;
    }
    exercise.exactResponse = cases->front().response;
    for (const auto& [task, scenario] : cases->front().above) {
        exercise.set.tasks[task].scenarios = {{scenario.frames, scenario.frames.size() - 1}};
    }
    return exercise;
}

} // namespace

Exercise exerciseFrom(std::uint64_t seed) {
    Random random(seed);
    const std::int64_t outcome = random.between(0, 2);
    std::optional<Exercise> exercise;
    while (!exercise) {
        exercise = attempt(random);
    }
    exercise->seed = seed;
    exercise->set.frame(Exercise::subject).deadline = deadlineFor(*exercise, outcome, random);
    return std::move(*exercise);
}

} // namespace stepbound
