#pragma once

#include "core/model/timed_set.h"
#include "core/request/step.h"

#include <set>

namespace stepbound {

/// Algorithm 1 of Berten and Goossens as it is written, one turn of its loop at a time, for an any-order task.
/// It is the reference in tests, the benchmark's baseline and the subject of a lesson; analyses use Mrbf.
class PaperAlgorithm {
public:
    enum class Pruning { Off, On };

    /// Some dense scenario has requested `work` and may release its next job at `time`.
    struct Point {
        Time time;
        Time work;

        friend auto operator<=>(const Point&, const Point&) = default;
    };

    enum class Fate { Queued, AlreadyQueued, Pruned };

    struct Successor {
        Point point;
        Fate fate = Fate::Queued;
    };

    struct Turn {
        Point popped;
        /// One for each frame; none if the point is past the horizon.
        std::vector<Successor> successors;
    };

    /// The horizon is the paper's Δ.
    PaperAlgorithm(const TimedTask& task, Time horizon, Pruning pruning);

    [[nodiscard]] bool finished() const { return m_queue.empty(); }
    /// Only while not finished. The result holds until the next call.
    const Turn& step();
    void run();

    [[nodiscard]] const std::set<Point>& queue() const { return m_queue; }
    /// The MRBF as far as it has grown.
    [[nodiscard]] const std::vector<Step>& steps() const { return m_steps; }
    [[nodiscard]] std::size_t pointsPopped() const { return m_popped; }

private:
    void raiseAfter(Time instant, Time work);

    std::vector<TimedFrame> m_frames;
    Time m_horizon;
    Pruning m_pruning;
    Ratio m_slope;
    Time m_largestWcet;
    std::set<Point> m_queue;
    std::vector<Step> m_steps;
    Turn m_turn;
    std::size_t m_popped = 0;
};

} // namespace stepbound
