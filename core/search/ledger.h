#pragma once

#include "core/response/analysis.h"

#include <mutex>

namespace stepbound::exact {

/// All that the search has established, shared by its threads. Entries only ever get tighter.
class Ledger {
public:
    /// For one task: no scenarios above keep this much of its work from being served for longer than this.
    using FinishBounds = std::map<Time, Time>;

    Ledger(const TimedSet& set, Analysis start);

    [[nodiscard]] FrameResult result(FrameRef frame) const;
    [[nodiscard]] FinishBounds finishBounds(TaskIndex task) const;
    [[nodiscard]] Analysis snapshot() const;

    void offerUpper(FrameRef frame, Time upper);
    void offerWitness(FrameRef frame, std::shared_ptr<const Witness> witness);
    void offerFinishBound(TaskIndex task, Time work, Time finish);

private:
    const TimedSet& m_set;
    mutable std::mutex m_mutex;
    Analysis m_analysis;
    std::vector<FinishBounds> m_finishBounds;
};

} // namespace stepbound::exact
