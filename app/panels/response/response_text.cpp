#include "app/panels/response/response_text.h"

#include "app/panels/response/iteration_text.h"
#include "app/panels/shown_case.h"
#include "app/panels/workload_curve.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/analysis/pessimism.h"

namespace stepbound::app {

ResponseText::ResponseText(const Scene& scene, const WorkedFrame& worked, bool tellsTruth)
    : m_scene(scene), m_worked(worked) {
    if (const auto& jobs = worked.derivation.jobs; tellsTruth && !worked.isOfScenarios() && !jobs.empty()) {
        m_truth = Truth::beside(jobs.back().finish - jobs.back().arrival, scene);
    }
}

std::optional<Verdict> ResponseText::verdict() const {
    const std::optional<Time> response = m_worked.derivation.response;
    if (response && m_worked.isOfScenarios()) {
        return JobStanding(m_scene, *response).verdict;
    }
    if (!m_scene.test) {
        return std::nullopt;
    }
    const Verdict known = m_scene.best().frame(m_worked.frame).verdict;
    const bool within = response && *response <= m_scene.deadlineOf(m_worked.frame);
    return m_truth || (known == Verdict::Schedulable && !within) ? Verdict::NotProven : known;
}

QString ResponseText::resultLabel() const {
    const OwnJob& job = m_worked.derivation.jobs.back();
    const Time response = job.finish - job.arrival;
    const FrameResult known = m_scene.test ? m_scene.best().frame(m_worked.frame) : FrameResult();
    if (!m_worked.isOfScenarios() && !(known.closed() && known.upper == response)) {
        return tr("bound %1").arg(m_scene.number(response));
    }
    const QString label = QStringLiteral("R = ") + m_scene.number(response);
    const QString beside = m_worked.isOfScenarios() ? JobStanding(m_scene, response).beside : QString();
    return beside.isEmpty() ? label : QStringLiteral("%1 (%2)").arg(label, beside);
}

QString ResponseText::truthSentence() const {
    const QString name = m_scene.frameName(m_worked.frame);
    const Verdict known = m_scene.best().frame(m_worked.frame).verdict;
    const std::array patterns{tr("%1 really takes %2 at worst"), tr("%1 really takes at most %2"),
                              m_truth->atMost ? tr("%1 really takes between %2 and %3 at worst")
                                              : tr("%1 really takes at least %2 at worst")};
    const std::array outcomes{tr("%1, within its deadline."), tr("%1: not proven."), tr("%1, past its deadline.")};
    const Rounding rounding = m_truth->relation == Truth::Relation::AtLeast ? Rounding::Down : Rounding::Up;
    const QString& pattern = patterns.at(static_cast<std::size_t>(m_truth->relation));
    const QString response = m_scene.quantity(m_truth->response, rounding);
    return outcomes.at(static_cast<std::size_t>(known))
        .arg(m_truth->atMost ? pattern.arg(name, response, m_scene.quantity(*m_truth->atMost))
                             : pattern.arg(name, response));
}

QString ResponseText::looseBound() const {
    const OwnJob& job = m_worked.derivation.jobs.back();
    const bool mixes = m_scene.traits.frames && hasCriticalInstant(*m_scene.timed) && !m_worked.approximation;
    return (m_scene.traits.exactArrivals
                ? tr("This equation is for sporadic arrivals, and allows for %1.")
                : (mixes ? tr("The test mixes scenarios, and allows for %1.") : tr("This equation allows for %1.")))
        .arg(m_scene.quantity(job.finish - job.arrival));
}

QString ResponseText::conclusion() const {
    const Derivation& derivation = m_worked.derivation;
    if (!derivation.response) {
        return withoutBound();
    }
    QStringList sentences =
        m_truth && !derivation.capped ? QStringList{looseBound(), truthSentence()} : QStringList{bound(), judgement()};

    sentences.removeAll(QString());
    if (derivation.jobs.size() > 1 && derivation.firstJobResponse) {
        sentences.prepend(
            tr("Job %1 is the worst, because it queues behind its task's earlier jobs; a first job takes only %2.")
                .arg(QString::number(derivation.jobs.size()), m_scene.quantity(*derivation.firstJobResponse)));
    }
    if (const auto& facts = m_worked.approximation) {
        sentences << tr("Steps used: %1. Guarantee: what this rejects, the MRBF test rejects at speed %2/%3.")
                         .arg(facts->stepsUsed)
                         .arg(facts->guaranteedSpeed.numerator)
                         .arg(facts->guaranteedSpeed.denominator);
    }
    return sentences.join(u' ');
}

QString ResponseText::withoutBound() const {
    const QString name = m_scene.frameName(m_worked.frame);
    if (m_scene.test && m_scene.test->obstacle && !m_worked.derivation.overloaded) {
        return obstacleText(*m_scene.test, *m_scene.timed);
    }
    if (m_worked.derivation.overloaded) {
        return tr("%1 and the tasks that can go before it can ask for more than the whole processor, so jobs pile up "
                  "and the response "
                  "has no bound.")
            .arg(name);
    }
    return m_worked.derivation.capped
               ? tr("No bound for %1 was found within the work limit.").arg(name)
               : tr("The workload never comes down to the line y = t, so %1 has no bound here.").arg(name);
}

QString ResponseText::bound() const {
    const Derivation& derivation = m_worked.derivation;
    const QString name = m_scene.frameName(m_worked.frame);
    const QString response = m_scene.quantity(*derivation.response);
    if (derivation.capped || derivation.jobs.empty()) {
        return tr("A work limit cut the calculation short, so %1 gets the looser bound %2.").arg(name, response);
    }
    if (m_scene.timed->frame(m_worked.frame).wcet == zeroTime) {
        return tr("%1 has no work, so it is done once it is released, after %2.").arg(name, response);
    }
    if (m_worked.isOfScenarios()) {
        return meeting() + u' ' +
               (m_scene.shown == Case::Worst ? tr("In its worst known case, %1 takes %2.")
                                             : tr("Under these scenarios, %1 takes %2."))
                   .arg(name, response);
    }
    const OwnJob& job = derivation.jobs.back();
    return meeting() + u' ' +
           (*derivation.response < job.finish - job.arrival ? tr("But the demand test shows that %1 needs at most %2.")
                                                            : tr("So %1 needs at most %2."))
               .arg(name, response);
}

QString ResponseText::meeting() const {
    const Derivation& derivation = m_worked.derivation;
    const OwnJob& job = derivation.jobs.back();
    QStringList sentences;
    if (derivation.deadline) {
        sentences << tr("The worst job arrives at %1 and is due at d = %2; only work that is due by then goes first.")
                         .arg(m_scene.quantity(job.arrival), m_scene.quantity(*derivation.deadline));
    } else if (job.arrival != zeroTime) {
        sentences << tr("It arrives at %1.").arg(m_scene.quantity(job.arrival));
    }
    sentences << (derivation.solvesForStart
                      ? tr("It cannot be preempted, so the iteration finds its start, %1, and its WCET is added.")
                      : tr("The workload meets the line y = t at %1."))
                     .arg(m_scene.quantity(m_worked.fixedPoint()));
    return sentences.join(u' ');
}

QString ResponseText::judgement() const {
    const Time response = *m_worked.derivation.response;
    if (m_worked.isOfScenarios()) {
        return JobStanding(m_scene, response).judgement;
    }
    const Time deadline = m_scene.deadlineOf(m_worked.frame);
    const QString due = m_scene.quantity(deadline, Rounding::Down);
    if (response <= deadline) {
        return m_scene.test && m_scene.best().frame(m_worked.frame).verdict == Verdict::Schedulable
                   ? tr("That is within its deadline of %1.").arg(due)
                   : QString();
    }
    const FrameResult known = m_scene.test ? m_scene.best().frame(m_worked.frame) : FrameResult();
    if (known.verdict == Verdict::Schedulable && m_scene.traits.exactArrivals) {
        return tr("But this equation is for sporadic arrivals. With periodic ones it needs at most %1, within its "
                  "deadline of %2.")
            .arg(m_scene.quantity(*known.upper), due);
    }
    return (known.verdict == Verdict::Unschedulable ? tr("That is past its deadline of %1, which it can really miss.")
                                                    : tr("That is past its deadline of %1: not proven by this test."))
        .arg(due);
}

QString ResponseText::progress(std::size_t steps) const {
    if (steps == 0) {
        return (m_worked.derivation.solvesForStart
                    ? tr("The iteration solves for the job's start, which cannot come before %1.")
                    : tr("The iteration starts from the job's own work, %1: it cannot finish any sooner."))
            .arg(m_scene.quantity(m_worked.derivation.ownWork));
    }
    const Iteration& iteration = m_worked.derivation.iterations.at(steps - 1);
    return tr("Before t = %1, work of %2 is requested. That takes until %2 to serve, so the next step looks there.")
        .arg(m_scene.quantity(iteration.from), m_scene.quantity(iteration.to));
}

QString ResponseText::readOut(double place, const Iteration& value) const {
    constexpr std::size_t mostShares = 8;
    // A line's value is only known at whole ticks, so the instant that is named must be one.
    const QString instant = m_worked.approximation ? m_scene.quantity(value.from) : m_scene.quantity(place);
    QStringList lines{QStringLiteral("t = ") + instant, tr("Workload: %1").arg(m_scene.quantity(value.to)),
                      tr("Own work: %1").arg(m_scene.number(m_worked.derivation.ownWork))};
    const IterationText terms(m_scene, m_worked);
    for (const TaskIndex task : heaviest(value.shares, mostShares)) {
        lines << tr("%1: %2").arg(m_scene.taskName(task), terms.share(value, task, task + 1));
    }
    return lines.join(u'\n');
}

} // namespace stepbound::app
