#include "app/panels/response/response_text.h"

#include "app/theme/text.h"

namespace stepbound::app {
namespace {

/// With more tasks above than this, their shares are given as one sum.
constexpr TaskIndex mostShares = 5;

QString instantName(std::size_t index) {
    const QString lowered = QStringLiteral("₀₁₂₃₄₅₆₇₈₉");
    QString name = QStringLiteral("t");
    for (const QChar digit : QString::number(index)) {
        name += lowered[digit.digitValue()];
    }
    return name;
}

bool hasFraction(const Iteration& iteration) {
    return std::ranges::any_of(iteration.fractions, [](Ratio fraction) { return fraction.numerator != 0; });
}

} // namespace

QStringList ResponseText::workedLines() const {
    QStringList lines{formula()};
    for (std::size_t index = 0; index < m_worked.derivation.iterations.size(); ++index) {
        lines.append(iterationLine(index));
    }
    return lines;
}

QString ResponseText::formula() const {
    const Derivation& derivation = m_worked.derivation;
    QStringList terms;
    if (m_scene.timed->tasks[m_worked.frame.task].blocking > zeroTime && derivation.ownWork > zeroTime) {
        terms << QStringLiteral("B");
    }
    if (derivation.queuedWork > zeroTime && derivation.ownWork > zeroTime) {
        terms << tr("queued");
    }
    terms << QStringLiteral("C");
    const QString own = terms.join(QStringLiteral(" + "));
    const QString requests =
        m_worked.frame.task == 0 ? QString() : QStringLiteral(" + ") + requestTerm(QStringLiteral("t"));
    return tr("t = %1%2, from t₀ = %3").arg(own, requests, m_scene.number(derivation.ownWork));
}

QString ResponseText::requestTerm(const QString& argument) const {
    const std::array names{QStringLiteral("MRBF"), QStringLiteral("MRBF*"), QStringLiteral("RBF")};
    const auto& tasks = m_scene.timed->tasks;
    const bool jitters = std::any_of(tasks.begin(), tasks.begin() + static_cast<std::ptrdiff_t>(m_worked.frame.task),
                                     [](const TimedTask& task) { return task.jitter > zeroTime; });
    return QStringLiteral("%1%2(%3%4)")
        .arg(m_worked.frame.task > 1 ? QStringLiteral("Σ ") : QString(),
             names.at(static_cast<std::size_t>(m_worked.interference.kind)), argument,
             jitters ? QStringLiteral(" + J") : QString());
}

QString ResponseText::share(const Iteration& iteration, TaskIndex from, TaskIndex end) const {
    Time whole;
    double fraction = 0;
    for (TaskIndex task = from; task < end; ++task) {
        whole += iteration.shares[task];
        fraction += iteration.fractions.empty() ? 0 : iteration.fractions[task].toDouble();
    }
    const Tick tick = m_scene.timed->tick;
    return number(tick.toDecimal(whole) + Decimal::nearest(fraction, -2).timesPowerOfTen(-tick.decimals));
}

QString ResponseText::iterationLine(std::size_t index) const {
    const Derivation& derivation = m_worked.derivation;
    const Iteration& iteration = derivation.iterations[index];
    const TaskIndex above = m_worked.frame.task;
    const QString own = m_scene.number(derivation.ownWork);
    const bool leaps = derivation.abridged && index + 1 == derivation.iterations.size();
    QString line = (leaps ? QStringLiteral("… t") : instantName(index + 1)) + QStringLiteral(" = ") + own;
    if (above > 0) {
        QStringList terms{own};
        const TaskIndex stride = above > mostShares ? above : 1;
        for (TaskIndex task = 0; task < above; task += stride) {
            terms << share(iteration, task, task + stride);
        }
        line += QStringLiteral(" + %1 = %2")
                    .arg(requestTerm(m_scene.number(iteration.from)), terms.join(QStringLiteral(" + ")));
        line += (hasFraction(iteration) ? QStringLiteral(" ≈ ") : QStringLiteral(" = ")) + m_scene.number(iteration.to);
    }
    return iteration.from == iteration.to ? tr("%1, the fixed point").arg(line) : line;
}

QString ResponseText::conclusion() const {
    const Derivation& derivation = m_worked.derivation;
    if (!derivation.response) {
        return withoutBound();
    }
    QStringList sentences{bound(), judgement()};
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
    if (m_worked.derivation.overloaded) {
        return tr("%1 and the tasks above can ask for more than the whole processor, so jobs pile up and the response "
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
    const OwnJob& job = derivation.jobs.back();
    const QString meeting = job.arrival == zeroTime
                                ? tr("The workload meets the line y = t at %1.").arg(m_scene.quantity(job.finish))
                                : tr("It arrives at %1, and the workload meets the line y = t at %2.")
                                      .arg(m_scene.quantity(job.arrival), m_scene.quantity(job.finish));
    const bool chosen = m_worked.interference.kind == Interference::Kind::ChosenScenarios;
    return meeting + u' ' +
           (chosen ? tr("Under these scenarios, %1 takes %2.") : tr("So %1 needs at most %2.")).arg(name, response);
}

QString ResponseText::judgement() const {
    const QString deadline = m_scene.quantity(m_scene.timed->frame(m_worked.frame).deadline);
    const Verdict verdict = m_worked.verdict(m_scene);
    if (m_worked.interference.kind == Interference::Kind::ChosenScenarios) {
        return (verdict == Verdict::Schedulable
                    ? tr("That is within its deadline of %1, but other scenarios may be worse.")
                    : tr("That is past its deadline of %1."))
            .arg(deadline);
    }
    const std::array sentences{tr("That is within its deadline of %1: schedulable."),
                               tr("That is past its deadline of %1: not proven by this test."),
                               tr("That is past its deadline of %1, which it can really miss.")};
    return sentences.at(static_cast<std::size_t>(verdict)).arg(deadline);
}

QString ResponseText::progress(std::size_t steps) const {
    if (steps == 0) {
        return tr("The iteration starts from the job's own work, %1: it cannot finish any sooner.")
            .arg(m_scene.quantity(m_worked.derivation.ownWork));
    }
    const Iteration& iteration = m_worked.derivation.iterations.at(steps - 1);
    return tr("Before t = %1, work of %2 is requested. That takes until %2 to serve, so the next step looks there.")
        .arg(m_scene.quantity(iteration.from), m_scene.quantity(iteration.to));
}

QString ResponseText::readOut(double place, const Iteration& value) const {
    const TaskIndex above = m_worked.frame.task;
    // A line's value is only known at whole ticks, so the instant that is named must be one.
    const QString instant = m_worked.approximation ? m_scene.quantity(value.from) : m_scene.quantity(place);
    QStringList lines{QStringLiteral("t = ") + instant, tr("Workload: %1").arg(m_scene.quantity(value.to)),
                      tr("Own work: %1").arg(m_scene.number(m_worked.derivation.ownWork))};
    for (TaskIndex task = 0; task < std::min(above, mostShares); ++task) {
        lines << tr("%1: %2").arg(m_scene.taskName(task), share(value, task, task + 1));
    }
    if (above > mostShares) {
        lines << tr("Other tasks above: %1").arg(share(value, mostShares, above));
    }
    return lines.join(u'\n');
}

} // namespace stepbound::app
