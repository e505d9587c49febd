#pragma once

// Task sets for tests: published ones, and small random ones.

#include "core/model/random.h"
#include "core/model/timed_set.h"
#include "core/response/analysis.h"

#include <QTest>

namespace stepbound {

// QCOMPARE finds these by their arguments.
char* toString(Time time);
char* toString(const std::optional<Time>& time);
char* toString(const Decimal& value);
char* toString(Verdict verdict);

namespace test {

struct Numbers {
    Decimal wcet;
    Decimal separation;
    std::optional<Decimal> deadline;
};

/// Any-order tasks, with their names filled in.
TaskSet setOf(const std::vector<std::vector<Numbers>>& tasks);
Decimal decimal(std::string_view text);

/// Berten and Goossens' example of pessimism.
TaskSet pessimismExample();
/// The task of their figure 2(e), above (2, 40).
TaskSet figure2e();
/// Lehoczky's set, in which the fifth job is the worst.
TaskSet queuedJobsExample();

struct Shape {
    std::int64_t mostTasks = 3;
    std::int64_t mostFrames = 3;
    std::int64_t longestSeparation = 9;
    bool anyOrderOnly = false;
    /// Jitter, blocking, and deadlines past the separation.
    bool extras = true;
};

/// Its load may be anything.
Task randomTask(Random& random, const Shape& shape);
/// Its load is at most 1.
TaskSet randomSet(Random& random, const Shape& shape);

/// So many rounds of a property test, times STEPBOUND_ROUNDS if that is set.
int rounds(int usual);

/// Calls `check` on seeded random sets, and prints the first set on which it fails.
void forRandomSets(int usualRounds, const Shape& shape, const std::function<void(const TaskSet&)>& check);

/// Who runs in each slot.
std::vector<std::optional<TaskIndex>> paintingOf(const Schedule& schedule, Time slot);

/// Every frame's bound in the set's unit, in order: "1 2 4".
QString uppers(const Analysis& analysis, Tick tick = {});

} // namespace test
} // namespace stepbound
