#include "app/learn/set_change.h"

#include "app/document/revision.h"
#include "app/editor/set_edits.h"
#include "core/io/common/keywords.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"
#include "core/model/timed_set.h"

namespace stepbound::app {
namespace {

struct SetChange {
    Q_DECLARE_TR_FUNCTIONS(SetChange)
};

void changeFrame(io::Members& members, Frame& frame) {
    frame.wcet = members.number("wcet").value_or(frame.wcet);
    frame.separation = members.number("separation").value_or(frame.separation);
    if (const auto deadline = members.number("deadline")) {
        frame.deadline = deadline;
    }
}

void chooseScenario(const io::Members& members, const std::vector<io::JsonTree::Value>& names, Task& task) {
    Scenario scenario;
    for (const io::JsonTree::Value& name : names) {
        const auto frame = std::ranges::find(task.frames, name.text(), &Frame::name);
        if (frame == task.frames.end()) {
            members.fail("scenario", SetChange::tr("the task has no frame %1").arg(io::inQuotes(name.text())));
        }
        scenario.repeatFrom = scenario.frames.size();
        scenario.frames.push_back(static_cast<FrameIndex>(frame - task.frames.begin()));
    }
    task.activeScenario =
        static_cast<std::size_t>(std::ranges::find(task.scenarios, scenario) - task.scenarios.begin());
    if (task.activeScenario == task.scenarios.size()) {
        task.scenarios.push_back(std::move(scenario));
    }
}

void changeTask(io::Members& members, Task& task) {
    task.offset = members.number("offset").value_or(task.offset);
    task.jitter = members.number("jitter").value_or(task.jitter);
    task.blocking = members.number("blocking").value_or(task.blocking);
    if (const auto names = members.list("scenario")) {
        chooseScenario(members, *names, task);
    }
}

template <typename Choice>
void changeChoice(const io::Members& whole, const io::JsonTree::Value& entry, Choice& choice) {
    const std::optional<Choice> chosen = io::named<Choice>(entry.text());
    if (!chosen) {
        whole.fail(entry.key(), SetChange::tr("%1 is not one of %2")
                                    .arg(io::inQuotes(entry.text()), io::keywordList<Choice>().join(u", ")));
    }
    choice = *chosen;
}

/// False if the key is none of the set's own.
bool changePolicy(const io::Members& whole, const io::JsonTree::Value& entry, TaskSet& set) {
    if (entry.key() == "scheduler") {
        changeChoice(whole, entry, set.scheduler);
    } else if (entry.key() == "arrivals") {
        changeChoice(whole, entry, set.arrivals);
    } else if (entry.key() == "protocol") {
        changeChoice(whole, entry, set.protocol);
    } else {
        return false;
    }
    return true;
}

void changePriority(io::Members& members, TaskSet& set, TaskIndex task) {
    if (const std::optional<Decimal> priority = members.number("priority")) {
        if (priority->exponent() < 0 || *priority < 1 || *priority > std::ssize(set.tasks)) {
            members.fail("priority",
                         SetChange::tr("expected a whole number from %1 to %2").arg(1).arg(set.tasks.size()));
        }
        moveTask(set, task, static_cast<TaskIndex>(priority->toDouble()) - 1);
    }
}

} // namespace

TaskSet changed(TaskSet set, const io::JsonTree::Value& change, const io::Where& where,
                std::vector<io::Remark>& remarks) {
    const io::Members whole(change, where);
    for (const io::JsonTree::Value& entry : change.children()) {
        const std::optional<Selection> subject = selectionNamed(set, entry.key());
        if (!subject && changePolicy(whole, entry, set)) {
            continue;
        }
        if (!subject) {
            whole.fail({}, SetChange::tr("the set has no task or frame called %1").arg(io::inQuotes(entry.key())));
        }
        io::Members members(entry, [&] { return where() + QStringLiteral(", ") + io::inQuotes(entry.key()); });
        Task& task = set.tasks[subject->task];
        if (subject->frame || task.frames.size() == 1) {
            changeFrame(members, task.frames[subject->frame.value_or(0)]);
        }
        if (!subject->frame) {
            changeTask(members, task);
            changePriority(members, set, subject->task);
        }
        members.unknown(remarks);
    }
    for (const Problem& problem : validate(set)) {
        if (problem.isError()) {
            whole.fail({}, io::describe(problem, set));
        }
    }
    return set;
}

} // namespace stepbound::app
