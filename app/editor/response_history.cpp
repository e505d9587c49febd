#include "app/editor/response_history.h"

#include "app/document/document.h"

namespace stepbound::app {
namespace {

/// The place in `before` of the frame with the same names.
std::optional<FrameRef> namesake(const TaskSet& before, const TaskSet& now, FrameRef at) {
    const auto task = std::ranges::find(before.tasks, now.tasks[at.task].name, &Task::name);
    if (task == before.tasks.end()) {
        return std::nullopt;
    }
    const auto frame = std::ranges::find(task->frames, now.frame(at).name, &Frame::name);
    if (frame == task->frames.end()) {
        return std::nullopt;
    }
    return FrameRef{static_cast<TaskIndex>(task - before.tasks.begin()),
                    static_cast<FrameIndex>(frame - task->frames.begin())};
}

bool isExact(const FrameResult& result) {
    return result.overloaded || (result.upper && result.closed());
}

std::optional<Decimal> responseOf(const FrameResult& result, Tick tick) {
    return result.overloaded ? std::nullopt : std::optional(tick.toDecimal(*result.upper));
}

} // namespace

void ResponseHistory::follow(const Document& document) {
    State next{document.set(), document.timed()->tick, document.analysis(), document.bestAnalysis()};
    if (m_now.test && m_now.test != next.test) {
        m_before = std::move(m_now);
    }
    m_now = std::move(next);
}

std::optional<ResponseMove> ResponseHistory::moveOf(FrameRef frame) const {
    const auto earlier = m_before.best && m_now.best ? namesake(*m_before.set, *m_now.set, frame) : std::nullopt;
    if (!earlier || !isExact(m_before.best->frame(*earlier)) || !isExact(m_now.best->frame(frame))) {
        return std::nullopt;
    }
    const auto before = responseOf(m_before.best->frame(*earlier), m_before.tick);
    const auto now = responseOf(m_now.best->frame(frame), m_now.tick);
    if (before == now) {
        return std::nullopt;
    }
    return ResponseMove{before, before && (!now || *now > *before)};
}

} // namespace stepbound::app
