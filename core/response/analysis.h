#pragma once

// What the test and the exact search answer.

#include "core/model/ratio.h"
#include "core/model/timed_set.h"

namespace stepbound {

/// From best to worst, so that the verdict on a whole is the largest among its parts.
enum class Verdict { Schedulable, NotProven, Unschedulable };

enum class Method { Mrbf, Approximation, Exact };

/// Scenarios, released densely from the critical instant, under which a job really takes `response`.
struct Witness {
    Time response;
    /// The analysed task's jobs. The last one takes `response`; the others are queued before it.
    std::vector<FrameIndex> ownJobs;
    /// Tasks above that are missing here follow their steepest scenario. Read it through scenariosOf().
    std::map<TaskIndex, Scenario> above;
};

struct FrameResult {
    /// No job of the frame takes longer. Nothing: there is no bound, or (if `capped`) none was found.
    std::optional<Time> upper;
    /// A work limit loosened `upper`.
    bool capped = false;
    /// The tasks down to this one can ask for more than the whole processor, so the response grows without end.
    bool overloaded = false;
    /// The worst case that is known. The test gives one only where it proves a miss.
    std::shared_ptr<const Witness> witness;
    Verdict verdict = Verdict::NotProven;

    [[nodiscard]] std::optional<Time> lower() const {
        return witness ? std::optional(witness->response) : std::nullopt;
    }
    /// Whether the true worst response is known.
    [[nodiscard]] bool closed() const { return overloaded || (witness && upper == witness->response); }
};

struct TaskResult {
    std::vector<FrameResult> frames;
    /// The share of the processor that the task can claim in the long run.
    Ratio slope;
    Verdict verdict = Verdict::Schedulable;
};

struct Analysis {
    Method method = Method::Mrbf;
    std::vector<TaskResult> tasks;
    Verdict verdict = Verdict::Schedulable;

    [[nodiscard]] const FrameResult& frame(FrameRef at) const { return tasks.at(at.task).frames.at(at.frame); }
    /// The highest frame with the set's verdict; nothing if the set is schedulable.
    [[nodiscard]] std::optional<FrameRef> frameAtFault() const;
    /// The sum of the slopes, for display only.
    [[nodiscard]] double utilisation() const;
    /// Derives the tasks' and the set's verdicts from those of the frames.
    void sumUpVerdicts();
};

/// When the witness's last job finishes, counted from the critical instant.
Time finishOf(const Witness& witness, const TimedTask& analysed);

/// The witness as one scenario for each task down to the analysed one, which comes last.
std::vector<Scenario> scenariosOf(const Witness& witness, const TimedSet& set, TaskIndex analysed);

} // namespace stepbound
