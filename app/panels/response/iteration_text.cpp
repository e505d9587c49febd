#include "app/panels/response/iteration_text.h"

#include "app/theme/text.h"

namespace stepbound::app {
namespace {

const QLatin1String plus(" + ");

/// One that cannot be taken for the name of a task, with or without an index.
QChar freeLetter(const TaskSet& set, std::string_view letters) {
    const auto isFree = [&](char letter) {
        return std::ranges::none_of(set.tasks, [&](const Task& task) {
            return task.name.starts_with(letter) && task.name.find_first_not_of("0123456789_", 1) == std::string::npos;
        });
    };
    const auto found = std::ranges::find_if(letters, isFree);
    return found == letters.end() ? QChar(u'ω') : QChar::fromLatin1(*found);
}

} // namespace

IterationText::IterationText(const Scene& scene, const WorkedFrame& worked)
    : m_scene(scene.exactly()), m_worked(worked), m_derivation(worked.derivation),
      m_textbook(!scene.traits.frames && worked.interference.kind == Interference::Kind::Mrbf),
      m_letter(freeLetter(*scene.set, m_derivation.solvesForStart ? "swx" : "wxz")) {
    for (TaskIndex task = 0; task < scene.timed->tasks.size(); ++task) {
        if (task != worked.frame.task &&
            (m_derivation.deadline ? m_derivation.demands.at(task) > zeroTime : task < worked.frame.task)) {
            m_others.push_back(task);
            m_jitters |= scene.timed->tasks[task].jitter > zeroTime;
        }
    }
}

QStringList IterationText::lines() const {
    QStringList lines{formula()};
    for (std::size_t index = 0; index < m_derivation.iterations.size(); ++index) {
        lines.append(line(index));
    }
    return m_derivation.iterations.empty() && !m_derivation.response ? QStringList() : lines;
}

QString IterationText::symbol(std::size_t iteration) const {
    const QString lowered = QStringLiteral("₀₁₂₃₄₅₆₇₈₉");
    QString name = m_letter;
    for (const QChar digit : QString::number(iteration)) {
        name += lowered[digit.digitValue()];
    }
    return name;
}

QString IterationText::formula() const {
    QStringList terms;
    if (!m_derivation.solvesForStart) {
        terms << QStringLiteral("C");
    }
    if (m_derivation.blocking > zeroTime) {
        terms << QStringLiteral("B");
    }
    if (m_derivation.queuedWork > zeroTime) {
        terms << tr("queued");
    }
    if (!m_others.empty() && m_textbook) {
        const QString jobs = jobsTerm(m_jitters ? QStringLiteral("(%1 + Jⱼ)").arg(m_letter) : m_letter,
                                      QStringLiteral("Tⱼ"), QStringLiteral("Cⱼ"));
        terms << (m_derivation.deadline ? QStringLiteral("Σ min(%1, DBFⱼ(d))") : QStringLiteral("Σ %1")).arg(jobs);
    } else if (!m_others.empty()) {
        terms << curveTerm(m_letter);
    }
    const QString equation =
        QStringLiteral("%1 = %2").arg(m_letter, terms.isEmpty() ? QStringLiteral("0") : terms.join(plus));
    return (m_derivation.solvesForStart ? tr("%1, the start, from %2 = %3") : tr("%1, from %2 = %3"))
        .arg(equation, symbol(0),
             m_scene.number(m_derivation.iterations.empty() ? m_derivation.ownWork
                                                            : m_derivation.iterations.front().from));
}

QString IterationText::ownTerms() const {
    QStringList terms;
    for (const Time part : {m_derivation.ownWork - m_derivation.blocking - m_derivation.queuedWork,
                            m_derivation.blocking, m_derivation.queuedWork}) {
        if (part > zeroTime) {
            terms << m_scene.number(part);
        }
    }
    return terms.isEmpty() ? QStringLiteral("0") : terms.join(plus);
}

QString IterationText::curveTerm(const QString& argument) const {
    const std::array names{QStringLiteral("MRBF"), QStringLiteral("MRBF*"), QStringLiteral("RBF")};
    const QString curve = QStringLiteral("%1(%2%3)")
                              .arg(names.at(static_cast<std::size_t>(m_worked.interference.kind)), argument,
                                   m_jitters ? QStringLiteral(" + J") : QString());
    return (m_others.size() > 1 ? QStringLiteral("Σ ") : QString()) +
           (m_derivation.deadline ? QStringLiteral("min(%1, DBF(d))").arg(curve) : curve);
}

QString IterationText::jobsTerm(const QString& window, const QString& period, const QString& wcet) const {
    return (m_derivation.countsReleasesAtStart ? QStringLiteral("(⌊%1/%2⌋ + 1)·%3") : QStringLiteral("⌈%1/%2⌉·%3"))
        .arg(window, period, wcet);
}

QString IterationText::textbookTerm(const Iteration& iteration, TaskIndex task) const {
    const TimedTask& other = m_scene.timed->tasks[task];
    const std::optional<Time> period = other.separation(0, 0);
    if (!period) {
        return share(iteration, task, task + 1);
    }
    const TimeFormat& format = m_scene.format;
    const QString window =
        other.jitter > zeroTime
            ? QStringLiteral("(%1 + %2)").arg(format.number(iteration.from), format.number(other.jitter))
            : format.operand(iteration.from);
    const QString jobs = jobsTerm(window, format.operand(*period), format.operand(other.frames.front().wcet));
    return m_derivation.deadline ? QStringLiteral("min(%1, %2)").arg(jobs, m_scene.number(m_derivation.demands[task]))
                                 : jobs;
}

QString IterationText::share(const Iteration& iteration, TaskIndex from, TaskIndex end) const {
    Time whole;
    double fraction = 0;
    for (TaskIndex task = from; task < end; ++task) {
        whole += iteration.shares[task];
        fraction += iteration.fractions.empty() ? 0 : iteration.fractions[task].toDouble();
    }
    const Tick tick = m_scene.timed->tick;
    const Decimal sum = tick.toDecimal(whole) + Decimal::nearest(fraction, -2) * tick.toDecimal(oneTick);
    return fraction > 0 ? grouped(sum) : inFull(sum);
}

QString IterationText::line(std::size_t index) const {
    const Iteration& iteration = m_derivation.iterations[index];
    const bool leaps = m_derivation.abridged && index + 1 == m_derivation.iterations.size();
    // With more tasks, their shares are given as one sum.
    const bool itemised = m_others.size() <= (m_textbook ? 12U : 5U);
    QStringList terms{m_textbook ? ownTerms() : m_scene.number(m_derivation.ownWork)};
    QStringList links{leaps ? QStringLiteral("… ") + m_letter : symbol(index + 1)};
    if (!m_others.empty() && !m_textbook) {
        links << terms.front() + plus + curveTerm(m_scene.number(iteration.from));
    }
    for (const TaskIndex task : itemised ? m_others : std::vector<TaskIndex>()) {
        terms << (m_textbook ? textbookTerm(iteration, task) : share(iteration, task, task + 1));
    }
    if (!itemised) {
        terms << share(iteration, 0, iteration.shares.size());
    }
    links << terms.join(plus);
    QString text = links.join(u" = ");
    if (const QString result = m_scene.number(iteration.to); result != links.back()) {
        const bool rounded =
            std::ranges::any_of(iteration.fractions, [](Ratio fraction) { return fraction.numerator != 0; });
        text += (rounded ? QStringLiteral(" ≈ ") : QStringLiteral(" = ")) + result;
    }
    return iteration.from == iteration.to ? tr("%1, the fixed point").arg(text) : text;
}

} // namespace stepbound::app
