#include "app/editor/advice.h"

#include "app/document/traits.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/advice/comparison.h"
#include "core/analysis/analyse.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct AdviceText {
    Q_DECLARE_TR_FUNCTIONS(Advice)
};

std::optional<Advice::Blame> blameFor(const TimedSet& timedSet, const Analysis& results) {
    const FrameRef frame = *results.frameAtFault();
    if (results.verdict != Verdict::Unschedulable || !results.frame(frame).witness) {
        return {};
    }
    const WorstCase worst = worstCaseOf(timedSet, frame, results.frame(frame));
    const Schedule schedule = worst.schedule();
    if (schedule.deadlock || worst.job.job >= schedule.jobs.at(worst.job.task).size()) {
        return {};
    }
    const TimeTaken taken = timeTakenIn(schedule, worst.job);
    if (taken.others.empty()) {
        return {};
    }
    // A replay starts a blocker a fraction of a tick early. The results do not count that.
    const Ratio share = Ratio::of(inWholeTicks(taken.others.front().time, worst.fineness),
                                  inWholeTicks(taken.response, worst.fineness));
    return Advice::Blame{frame, taken.others.front().task, share.toDouble()};
}

QString orderText(const PriorityOrder& order, const TaskSet& set) {
    const TimedSet timedSet = timed(set);
    if (order == rateMonotonic(timedSet)) {
        return AdviceText::tr("Use rate-monotonic priorities");
    }
    return order == deadlineMonotonic(timedSet) ? AdviceText::tr("Use deadline-monotonic priorities")
                                                : AdviceText::tr("Reorder the priorities");
}

} // namespace

Advice Advice::on(const TaskSet& set, const Analysis& results, Budget budget, const std::stop_token& stop) {
    constexpr std::size_t mostTimingFixes = 3;
    const TimedSet timedSet = timed(set);
    Advice advice{.blame = blameFor(timedSet, results)};
    for (const Fix& fix : fixesFor(set, mostTimingFixes, budget, stop)) {
        advice.offers.push_back({fix, marginOf(withFix(set, fix), budget / 8, stop)});
    }
    if (missesUnderEdfToo(timedSet, stop)) {
        advice.lead = AdviceText::tr("EDF would miss too.") + u' ';
    }
    advice.lead += advice.offers.empty()
                       ? AdviceText::tr("No single change was found that fixes it.")
                       : (advice.offers.size() == 1 ? AdviceText::tr("This fixes the whole set:")
                                                    : AdviceText::tr("Any one of these fixes the whole set:"));
    return advice;
}

QString Advice::cause(const TaskSet& set) const {
    return blame ? AdviceText::tr("%1 takes %2 of the response time of %3.")
                       .arg(shortened(plain(set.tasks[blame->task].name), 24), percent(blame->share),
                            shortened(frameName(set, blame->frame), 24))
                 : QString();
}

QString Advice::Offer::effect(const TaskSet& set) const {
    const auto* change = std::get_if<TimingFix>(&fix);
    QStringList parts{AdviceText::tr("No change of timing")};
    if (change != nullptr) {
        const double size = change->to.toDouble() / change->from.toDouble() - 1;
        parts = {(size < 0 ? u'−' : u'+') + percent(std::abs(size))};
    }
    // The margin is of the set as it will be, whose rows may have moved.
    const QString tightest = margin ? shortened(frameName(withFix(set, fix), margin->frame), 24) : QString();
    if (margin && margin->time == 0 && margin->isExact) {
        parts << AdviceText::tr("leaves no time to spare for %1").arg(tightest);
    } else if (margin) {
        parts << (margin->isExact ? AdviceText::tr("leaves %1 to spare for %2")
                                  : AdviceText::tr("leaves at least %1 to spare for %2"))
                     .arg(quantity(margin->time, set.unit), tightest);
    }
    return parts.join(u" · ");
}

QString Advice::Offer::text(const TaskSet& set) const {
    if (const auto* order = std::get_if<PriorityOrder>(&fix)) {
        return orderText(*order, set);
    }
    if (const auto* scheduler = std::get_if<Scheduler>(&fix)) {
        return AdviceText::tr("Switch to %1").arg(schedulerName(*scheduler));
    }
    if (const auto* protocol = std::get_if<Protocol>(&fix)) {
        return AdviceText::tr("Switch to %1").arg(protocolName(*protocol, set.scheduler));
    }
    const TimingFix& change = std::get<TimingFix>(fix);
    QString pattern = Traits::of(set).frames ? AdviceText::tr("Widen the separation of %1 from %2 to %3")
                                             : AdviceText::tr("Lengthen the period of %1 from %2 to %3");
    if (change.field == Field::Separation && !set.frame(change.frame).deadline) {
        pattern = AdviceText::tr("Raise T and D of %1 from %2 to %3");
    } else if (change.field != Field::Separation) {
        pattern = change.field == Field::Wcet ? AdviceText::tr("Cut the WCET of %1 from %2 to %3")
                                              : AdviceText::tr("Extend the deadline of %1 from %2 to %3");
    }
    return pattern.arg(frameName(set, change.frame), grouped(change.from), grouped(change.to));
}

} // namespace stepbound::app
