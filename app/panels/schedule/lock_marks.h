#pragma once

#include "app/panels/boxes.h"
#include "app/panels/schedule/run.h"

namespace stepbound::app {

/// What a schedule shows of blocking: held resources, waits, raised priorities and a deadlock.
class LockMarks {
public:
    /// The heights of a job's box within its row, whose middle is 0.
    LockMarks(const Run& run, const Look& look, BoxAdder addBox, Range box);

    void addJob(TaskIndex task, const ScheduledJob& job);
    /// They go on top of what the figure has.
    void drawOn(Figure& figure);

private:
    [[nodiscard]] QPointF at(Time time, TaskIndex task, double share) const;
    void addHold(TaskIndex task, const ScheduledJob& job, std::size_t index);

    const Run& m_run;
    const Scene& m_scene;
    const Look& m_look;
    BoxAdder m_addBox;
    Range m_box;
    /// By depth of nesting and resource, so that inner sections lie on top.
    std::map<std::pair<std::size_t, ResourceIndex>, Series> m_holds;
    std::map<TaskIndex, Series> m_boosts;
    Series m_waits;
    Series m_holders;
};

} // namespace stepbound::app
