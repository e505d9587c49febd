#pragma once

// How the verdict changes along one number of a set, with all else unchanged.

#include "core/advice/parameter.h"
#include "core/advice/slack.h"

namespace stepbound {

struct Sensitivity {
    enum class Outcome { Unknown, ProvenByTest, ProvenBySearch, Misses };
    struct Point {
        Decimal value;
        Outcome outcome = Outcome::Unknown;
        /// Of all values between this point and the next. Unknown where the policy does not vouch for them.
        Outcome untilNext = Outcome::Unknown;
    };

    /// Rising.
    std::vector<Point> points;
    WrittenLimit limit;
    /// What the points were made to reach.
    double until = 0;
};

/// Round values from the least that the parameter can have up to `until`, and its own. None is judged yet.
Sensitivity blankSensitivity(const TaskSet& set, Parameter parameter, double until);

/// The same values, judged, with the limit among them; others if these would not show it well. The limit and the
/// points each get the budget. After a stop the result means nothing.
Sensitivity sensitivityOf(const TaskSet& set, Parameter parameter, double until, const SlackOptions& options);

} // namespace stepbound
