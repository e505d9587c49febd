#include "core/search/ledger.h"

#include "core/response/verdict.h"

namespace stepbound::exact {

Ledger::Ledger(const TimedSet& set, Analysis start)
    : m_set(set), m_analysis(std::move(start)), m_finishBounds(set.tasks.size()) {
    m_analysis.method = Method::Exact;
    m_analysis.undecided.reset();
}

FrameResult Ledger::result(FrameRef frame) const {
    const std::scoped_lock lock(m_mutex);
    FrameResult result = m_analysis.frame(frame);
    result.verdict = verdictOf(result, m_set.frame(frame).deadline);
    return result;
}

Ledger::FinishBounds Ledger::finishBounds(TaskIndex task) const {
    const std::scoped_lock lock(m_mutex);
    return m_finishBounds[task];
}

Analysis Ledger::snapshot() const {
    std::unique_lock lock(m_mutex);
    Analysis analysis = m_analysis;
    lock.unlock();
    passVerdicts(analysis, m_set);
    return analysis;
}

void Ledger::offerUpper(FrameRef frame, Time upper) {
    const std::scoped_lock lock(m_mutex);
    std::optional<Time>& known = m_analysis.tasks[frame.task].frames[frame.frame].upper;
    known = std::min(known.value_or(never), upper);
}

void Ledger::offerWitness(FrameRef frame, std::shared_ptr<const Witness> witness) {
    const std::scoped_lock lock(m_mutex);
    stepbound::offerWitness(m_analysis.frame(frame), std::move(witness));
}

void Ledger::offerFinishBound(TaskIndex task, Time work, Time finish) {
    const std::scoped_lock lock(m_mutex);
    Time& known = m_finishBounds[task].try_emplace(work, finish).first->second;
    known = std::min(known, finish);
}

} // namespace stepbound::exact
