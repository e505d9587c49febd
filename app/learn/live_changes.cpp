#include "app/learn/live_changes.h"

#include "core/model/timed_set.h"
#include "core/model/validation.h"

#include <algorithm>

namespace stepbound::app {
namespace {

template <typename Owner, typename... Members>
void carry(Owner& into, const Owner& written, const Owner& changed, Members... members) {
    ((into.*members = into.*members == written.*members ? changed.*members : into.*members), ...);
}

/// Null unless the set has a task of that name, with as many frames.
const Task* counterpartIn(const TaskSet& set, const Task& task) {
    const auto found = std::ranges::find(set.tasks, task.name, &Task::name);
    return found != set.tasks.end() && found->frames.size() == task.frames.size() ? &*found : nullptr;
}

} // namespace

TaskSet LiveChanges::carriedInto(const TaskSet& set) const {
    TaskSet result = set;
    for (Task& task : result.tasks) {
        const Task* before = counterpartIn(written, task);
        const Task* after = counterpartIn(changed, task);
        if (before == nullptr || set.tasks.size() != written.tasks.size()) {
            return set;
        }
        if (after != nullptr) {
            carry(task, *before, *after, &Task::offset, &Task::jitter, &Task::blocking, &Task::preemptive,
                  &Task::delays);
            for (FrameIndex frame = 0; frame < task.frames.size(); ++frame) {
                carry(task.frames[frame], before->frames[frame], after->frames[frame], &Frame::wcet, &Frame::deadline,
                      &Frame::separation, &Frame::sections, &Frame::alternatives);
            }
        }
    }
    if (std::ranges::equal(set.tasks, written.tasks, {}, &Task::name, &Task::name) &&
        std::ranges::is_permutation(written.tasks, changed.tasks, {}, &Task::name, &Task::name)) {
        std::ranges::sort(result.tasks, {}, [this](const Task& task) {
            return std::ranges::find(changed.tasks, task.name, &Task::name);
        });
    }
    carry(result, written, changed, &TaskSet::scheduler, &TaskSet::arrivals, &TaskSet::protocol);
    try {
        timed(result);
    } catch (const InvalidTaskSet&) {
        return set;
    }
    return result;
}

} // namespace stepbound::app
