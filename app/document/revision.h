#pragma once

// One state of the document, and the difference between two.

#include "app/theme/hues.h"
#include "core/model/task_set.h"

namespace stepbound::app {

/// A task, or one of its frames.
struct Selection {
    TaskIndex task = 0;
    std::optional<FrameIndex> frame;

    friend bool operator==(const Selection&, const Selection&) = default;
};

/// Reads "t1" or "t1/a".
std::optional<Selection> selectionNamed(const TaskSet& set, std::string_view name);

/// Stays with a task when it is moved or renamed. No two tasks of a set share one.
enum class TaskKey : std::size_t {};

/// What the window knows of a task beyond its file.
struct TaskMark {
    TaskKey key{};
    /// The scenario that the program put there, which the next such scenario may replace.
    std::optional<std::size_t> loadedScenario;
    Hue hue{};
};

/// The marks of a set's tasks after an edit. Tasks are matched by name, and the rest in order.
std::vector<TaskMark> carryMarks(const TaskSet& before, const std::vector<TaskMark>& marks, const TaskSet& after);

/// Turns one set into another and back. It holds only the run of tasks that differ.
class Patch {
public:
    Patch(const TaskSet& before, const TaskSet& after);

    [[nodiscard]] bool empty() const { return m_before == m_after; }
    void apply(TaskSet& set) const { replace(set, m_before, m_after); }
    void revert(TaskSet& set) const { replace(set, m_after, m_before); }

private:
    void replace(TaskSet& set, const TaskSet& from, const TaskSet& to) const;

    TaskIndex m_first = 0;
    TaskSet m_before;
    TaskSet m_after;
};

} // namespace stepbound::app
