#include "app/panels/shown_case.h"

#include "core/analysis/analyse.h"
#include "core/request/scenarios.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct ShownCase {
    Q_DECLARE_TR_FUNCTIONS(ShownCase)
};

/// "326.86", "at least 5", "up to 7" or "unbounded".
QString worstResponseText(const Scene& scene, const FrameResult& result, Time shown) {
    if (result.overloaded || result.deadlocks()) {
        return ShownCase::tr("unbounded");
    }
    if (result.closed()) {
        return scene.number(*result.upper);
    }
    if ((result.verdict == Verdict::Unschedulable || !result.upper) && result.lower() > shown) {
        return ShownCase::tr("at least %1").arg(scene.number(*result.lower(), Rounding::Down));
    }
    return result.upper ? ShownCase::tr("up to %1").arg(scene.number(*result.upper)) : ShownCase::tr("no bound known");
}

} // namespace

std::shared_ptr<const Witness> shownWitness(const Scene& scene) {
    return scene.shown == Case::Worst && scene.test ? scene.best().frame(*scene.focus).witness : scene.picked;
}

WorstCase shownCaseOf(const Scene& scene) {
    if (scene.shown != Case::Own) {
        return worstCaseOf(*scene.timed, *scene.focus,
                           scene.picked || !scene.test ? FrameResult{.witness = scene.picked}
                                                       : scene.best().frame(*scene.focus));
    }
    return {*scene.timed, ownScenariosOf(*scene.timed), {.blocked = scene.focus->task}};
}

std::shared_ptr<const TimedSet> following(TimedSet set, const std::vector<Scenario>& scenarios) {
    for (TaskIndex task = 0; task < scenarios.size(); ++task) {
        set.tasks[task].chosen = scenarios[task];
    }
    return std::make_shared<const TimedSet>(std::move(set));
}

QString missElsewhere(const Scene& scene) {
    const bool isElsewhere = scene.test && scene.best().verdict == Verdict::Unschedulable &&
                             scene.best().frame(*scene.focus).verdict != Verdict::Unschedulable;
    return isElsewhere ? ShownCase::tr("The set fails, as %1 can miss its deadline.")
                             .arg(scene.frameName(*scene.best().frameAtFault()))
                       : QString();
}

JobStanding::JobStanding(const Scene& scene, Time response) {
    const Time deadline = scene.deadlineOf(*scene.focus);
    const QString due = scene.quantity(deadline, Rounding::Down);
    const FrameResult worst = scene.test ? scene.best().frame(*scene.focus) : FrameResult();
    const bool isWorst = worst.upper && response >= *worst.upper;
    if (response > deadline) {
        verdict = Verdict::Unschedulable;
        judgement = ShownCase::tr("It misses its deadline of %1.").arg(due);
    } else if (worst.verdict == Verdict::Schedulable) {
        verdict = Verdict::Schedulable;
        judgement = ShownCase::tr("That is within its deadline of %1.").arg(due);
    }
    if (isWorst) {
        return;
    }
    const QString longest = worstResponseText(scene, worst, response);
    beside = ShownCase::tr("worst: %1").arg(longest);
    if (verdict) {
        const bool isMilder = worst.overloaded || worst.lower() > response;
        judgement += u' ' + (isMilder ? ShownCase::tr("This is milder than its worst case: %1.")
                                      : ShownCase::tr("A worse case is not ruled out: %1."))
                                .arg(longest);
    } else if (worst.verdict == Verdict::Unschedulable) {
        judgement =
            ShownCase::tr("This is milder than its worst case, %1, which misses the deadline of %2.").arg(longest, due);
    } else {
        judgement =
            ShownCase::tr("A worse case is not ruled out (%1), so its deadline of %2 is not proven.").arg(longest, due);
    }
}

} // namespace stepbound::app
