#pragma once

#include "core/request/mrbf.h"

namespace stepbound {

/// The demand bound function: the most work of a task that can be both released in a window of length t and due in it.
/// With E_k(x) the most work of a dense run that ends with frame k, whose other jobs' separations add up to at most x,
///     DBF(t) = max_k E_k(t + J − D_k).
/// Where a task's deadlines are out of order, that also counts jobs that are due later. One thread uses it at a time.
class Dbf final : public RequestCurve {
public:
    /// With `periods`, a line stands for the steps after so many periods less one, as in the approximation scheme.
    explicit Dbf(const TimedTask& task, const WorkLimit& limit = WorkLimit(), std::optional<int> periods = {});
    Dbf(Dbf&&) noexcept;
    Dbf& operator=(Dbf&&) noexcept;
    ~Dbf() override;

    /// DBF(t), for any t. The value may also hold beyond `until`.
    Plateau dueBy(Time t);
    /// E_k(x), likewise.
    Plateau runEndingWith(FrameIndex frame, Time x);
    /// A frame k at which DBF(t) is reached; nothing where that is 0.
    std::optional<FrameIndex> lastFrameDueBy(Time t);
    /// The run behind E_k(x), for x ≥ 0. Nothing if that is only a bound, or has more than `mostJobs` jobs.
    std::optional<Scenario> scenarioEndingWith(FrameIndex frame, Time x, std::size_t mostJobs = 10'000);
    /// Whether DBF(t) is only a bound.
    bool cappedAt(Time t);

    /// As a curve, it is the work due before t. So its steps stand at the deadlines, but it has their value at once.
    Plateau plateauAt(Time t) override;
    std::optional<Period> pattern() override;
    [[nodiscard]] Time exactUntil() const override;

    /// The least t at which a job can be due. Jitter can make that negative.
    [[nodiscard]] Time firstDeadline() const { return m_firstDeadline; }
    /// DBF(t) never exceeds it from firstDeadline() on. Its intercept may be negative. Throws TimeOverflow.
    [[nodiscard]] Line upperLine() const;
    Mrbf& requests() { return m_requests; }

private:
    struct Ending {
        Time wcet;
        /// D − J.
        Time due;
        /// The most by which E_k(x) exceeds slope · x, times the slope's denominator.
        Wide headroom = 0;
    };

    bool isOnLine(Time x);

    Mrbf m_requests;
    /// Null for an any-order task: there the runs before a frame are those before the MRBF's last job.
    std::unique_ptr<StepMerge> m_runs;
    std::vector<Ending> m_endings;
    /// The frames at which the maximum can be reached.
    std::vector<FrameIndex> m_contenders;
    Time m_largestWcet;
    Time m_firstDeadline;
    Time m_lineFrom = never;
    /// Some frame cannot follow the steepest cycle, so the runs that end with it grow at a pace of their own.
    bool m_hasSlowFrames = false;
};

} // namespace stepbound
