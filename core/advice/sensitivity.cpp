#include "core/advice/sensitivity.h"

#include "core/advice/schedulability_map.h"
#include "core/advice/sustainability.h"
#include "core/analysis/analyse.h"
#include "core/model/validation.h"
#include "core/response/workers.h"

#include <deque>

namespace stepbound {
namespace {

using Outcome = Sensitivity::Outcome;

void insertPoint(std::vector<Sensitivity::Point>& points, const Decimal& value) {
    const auto place = std::ranges::lower_bound(points, value, {}, &Sensitivity::Point::value);
    if (place == points.end() || place->value != value) {
        points.insert(place, {value});
    }
}

/// Between neighbours that differ, where an easier value never hurts.
Outcome across(const Sensitivity::Point& one, const Sensitivity::Point& other, const WrittenLimit& limit) {
    const auto [better, worse] = std::minmax(one.outcome, other.outcome);
    const bool startsAtTheLimit = limit.isTight && (one.value == limit.value || other.value == limit.value);
    return better == Outcome::Unknown || (worse == Outcome::Misses && !startsAtTheLimit) ? Outcome::Unknown : worse;
}

/// Judges points by halving, and skips those for which the policy vouches.
class PointJudge {
public:
    PointJudge(const TaskSet& set, Parameter parameter, const SlackOptions& options)
        : m_set(set), m_parameter(parameter), m_stop(options.stop),
          m_end(later(std::chrono::steady_clock::now(), options.budget)) {}

    void judge(std::vector<Sensitivity::Point>& points, const WrittenLimit& limit) const {
        std::vector<Sustainability> promises(points.size());
        const auto judgeAt = [&](std::size_t index) {
            std::tie(points[index].outcome, promises[index]) = outcomeAt(points[index].value);
        };
        judgeAt(0);
        judgeAt(points.size() - 1);
        // The widest gaps go first, so that the search's time is spread over all of them.
        for (std::deque<std::pair<std::size_t, std::size_t>> gaps{{0, points.size() - 1}};
             !gaps.empty() && !m_stop.stop_requested(); gaps.pop_front()) {
            const auto [low, high] = gaps.front();
            const Outcome outcome = points[low].outcome;
            const Sustainability needed =
                outcome == Outcome::ProvenByTest ? Sustainability::OfProofs : Sustainability::Full;
            if (outcome == points[high].outcome && std::min(promises[low], promises[high]) >= needed) {
                std::for_each(&points[low], &points[high],
                              [&](Sensitivity::Point& point) { point.outcome = point.untilNext = outcome; });
            } else if (high - low > 1) {
                const std::size_t middle = (low + high) / 2;
                judgeAt(middle);
                gaps.emplace_back(low, middle);
                gaps.emplace_back(middle, high);
            } else if (std::min(promises[low], promises[high]) == Sustainability::Full) {
                points[low].untilNext = across(points[low], points[high], limit);
            }
        }
    }

private:
    [[nodiscard]] std::pair<Outcome, Sustainability> outcomeAt(const Decimal& value) const try {
        const TimedSet set = timed(withValue(m_set, m_parameter, value));
        return {outcomeOf(set), sustainabilityOf(m_parameter, m_set, set)};
    } catch (const InvalidTaskSet&) {
        return {Outcome::Unknown, Sustainability::None};
    }

    [[nodiscard]] Outcome outcomeOf(const TimedSet& set) const {
        constexpr int share = 6;
        AnalysisOptions options{.search = {.goal = SearchOptions::Goal::Verdict, .stop = m_stop}, .proofOnly = true};
        Verdict verdict = analyse(set, options).verdict;
        if (verdict == Verdict::Schedulable) {
            return Outcome::ProvenByTest;
        }
        if (const auto left = m_end - std::chrono::steady_clock::now();
            verdict == Verdict::NotProven && left > Budget::zero()) {
            options.method = Method::Exact;
            options.proofOnly = false;
            options.search.budget = left / share;
            verdict = analyse(set, options).verdict;
        }
        return verdict == Verdict::NotProven
                   ? Outcome::Unknown
                   : (verdict == Verdict::Schedulable ? Outcome::ProvenBySearch : Outcome::Misses);
    }

    const TaskSet& m_set;
    Parameter m_parameter;
    std::stop_token m_stop;
    std::chrono::steady_clock::time_point m_end;
};

} // namespace

Sensitivity blankSensitivity(const TaskSet& set, Parameter parameter, double until) {
    constexpr std::size_t count = 50;
    Sensitivity sensitivity{.until = until};
    for (const Decimal& value : axisOver(set, parameter, 0, until, count).values) {
        sensitivity.points.push_back({value});
    }
    insertPoint(sensitivity.points, valueOf(set, parameter));
    return sensitivity;
}

Sensitivity sensitivityOf(const TaskSet& set, Parameter parameter, double until, const SlackOptions& options) {
    const WrittenLimit limit = limitOf(set, parameter, options);
    const double edge = limit.value.value_or(0).toDouble();
    if (edge > until) {
        until = 1.25 * edge;
    } else if (parameter.risingIsHarder() && edge > 0 && edge < until / 4) {
        until = std::max(2 * edge, 1.25 * valueOf(set, parameter).toDouble());
    }
    Sensitivity sensitivity = blankSensitivity(set, parameter, until);
    sensitivity.limit = limit;
    if (limit.value) {
        insertPoint(sensitivity.points, *limit.value);
    }
    PointJudge(set, parameter, options).judge(sensitivity.points, limit);
    return sensitivity;
}

} // namespace stepbound
