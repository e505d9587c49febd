#include "app/cli/analysis_output.h"
#include "app/cli/console.h"
#include "core/analysis/policies.h"
#include "core/io/common/problem_text.h"
#include "core/io/common/user_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace stepbound::cli {
namespace {

struct AnalysisTable {
    Q_DECLARE_TR_FUNCTIONS(AnalysisTable)
};

QString nameOf(const std::string& name) {
    return io::printable(QString::fromStdString(name));
}

QString verdictText(Verdict verdict) {
    if (verdict == Verdict::NotProven) {
        return AnalysisTable::tr("not proven");
    }
    return verdict == Verdict::Schedulable ? AnalysisTable::tr("schedulable") : AnalysisTable::tr("unschedulable");
}

QString responseText(const AnalysisOutput& output, FrameRef at) {
    const FrameResult& result = output.analysis.frame(at);
    const auto text = [&](Time time) { return textOf(output.timedSet.tick.toDecimal(time)); };
    if (result.overloaded || result.deadlocks()) {
        return AnalysisTable::tr("unbounded");
    }
    const auto bound = result.bound(output.timedSet.tick, output.set.frame(at).effectiveDeadline());
    const QString upper = bound ? textOf(*bound) : QStringLiteral("?");
    const bool isInterval = output.analysis.method == Method::Exact && result.witness && !result.closed();
    return (isInterval ? text(*result.lower()) + QStringLiteral("..") + upper : upper) +
           (result.capped ? QStringLiteral("*") : QString());
}

QStringList rowOf(const AnalysisOutput& output, FrameRef at, bool showsBlocking) {
    const Frame& frame = output.set.frame(at);
    const FrameResult& result = output.analysis.frame(at);
    QStringList row{nameOf(output.set.tasks[at.task].name), nameOf(frame.name), textOf(frame.wcet),
                    textOf(frame.effectiveDeadline()), textOf(frame.separation)};
    if (const std::optional<Time> blocking = output.analysis.tasks[at.task].blocking; showsBlocking) {
        row << (blocking ? textOf(output.timedSet.tick.toDecimal(*blocking)) : QStringLiteral("?"));
    }
    row << responseText(output, at);
    if (const io::SlackTable* table = output.exactSlack != nullptr ? output.exactSlack : output.slack) {
        const Slack& slack = (*table)[at.task][at.frame];
        for (const std::optional<Decimal>& limit : {slack.largestWcet, slack.shortestSeparation}) {
            row << (limit ? textOf(*limit) : QStringLiteral("-"));
        }
    }
    return row << verdictText(result.verdict);
}

QString obstacleText(const AnalysisOutput& output) {
    QStringList cycle;
    for (const SectionRef at : output.analysis.nestingCycle) {
        cycle << nameOf(output.set.frame(at.frame).sections[at.section].resource);
    }
    switch (*output.analysis.obstacle) {
    case Obstacle::PlainLocks:
        return AnalysisTable::tr("Under plain locks, a wait for a lower task has no bound. Try --protocol ceiling.");
    case Obstacle::Deadlock:
        return AnalysisTable::tr("Sections nest in a cycle, %1, which may deadlock. Try --protocol ceiling.")
            .arg((cycle << cycle.front()).join(u" > "));
    case Obstacle::NonPreemptiveWithProtocol:
        return AnalysisTable::tr("Non-preemptive tasks and sections are analysed together under npp and ceiling only.");
    case Obstacle::ProtocolUnderEdf:
        return AnalysisTable::tr("Under EDF, sections are analysed under npp and ceiling only.");
    case Obstacle::CeilingWithJitter:
        return AnalysisTable::tr("Under EDF, ceilings with jitter are not analysed. Try --protocol npp.");
    }
    return {};
}

QStringList remarks(const AnalysisOutput& output) {
    const Analysis& analysis = output.analysis;
    QStringList lines;
    if (analysis.excess) {
        const Tick tick = output.timedSet.tick;
        lines << AnalysisTable::tr("The demand first exceeds the time at %1, where it is %2.")
                     .arg(textOf(tick.toDecimal(analysis.excess->at)), textOf(tick.toDecimal(analysis.excess->demand)));
    }
    if (analysis.obstacle) {
        lines << obstacleText(output);
    }
    const auto differ = [](const Task& a, const Task& b) { return a.offset != b.offset; };
    if (analysis.verdict != Verdict::Schedulable && !areExact(output.set.arrivals) &&
        std::ranges::adjacent_find(output.set.tasks, differ) != output.set.tasks.end()) {
        lines << AnalysisTable::tr(
            "Arrivals are taken as sporadic, so offsets do not count. With --arrivals periodic they do.");
    }
    return lines;
}

/// Nothing where the remark on an obstacle has said it.
QString whatMayDecide(const Analysis& analysis, const FrameResult& open) {
    if (analysis.undecided) {
        return analysis.undecided == Undecided::OutOfTime ? AnalysisTable::tr("A larger --budget may decide it.")
                                                          : io::describe(*analysis.undecided);
    }
    return open.upper && analysis.method != Method::Exact ? AnalysisTable::tr("--method exact may decide it.")
                                                          : QString();
}

QString conclusion(const AnalysisOutput& output) {
    const std::optional<FrameRef> fault = output.analysis.frameAtFault();
    if (!fault) {
        return AnalysisTable::tr("Schedulable: every job meets its deadline.");
    }
    const FrameResult& result = output.analysis.frame(*fault);
    const QString frame = nameOf(output.set.tasks[fault->task].name) + u'/' + nameOf(output.set.frame(*fault).name);
    const QString deadline = textOf(output.set.frame(*fault).effectiveDeadline());
    if (result.verdict == Verdict::Unschedulable && result.overloaded && !policyOf(output.set).ranksTasks()) {
        return AnalysisTable::tr("Unschedulable: the tasks can ask for more than the whole processor.");
    }
    if (result.deadlocks()) {
        return AnalysisTable::tr("Unschedulable: a job of %1 can be caught in a deadlock, and then never ends.")
            .arg(frame);
    }
    if (result.verdict == Verdict::Unschedulable && !result.overloaded && result.witness->unfinished) {
        return AnalysisTable::tr("Unschedulable: a job of %1 can be unfinished after %2, and its deadline is %3.")
            .arg(frame, textOf(output.timedSet.tick.toDecimal(*result.lower())), deadline);
    }
    if (result.verdict == Verdict::Unschedulable) {
        return result.overloaded
                   ? AnalysisTable::tr("Unschedulable: the tasks down to %1 can ask for more than the whole processor.")
                         .arg(frame)
                   : AnalysisTable::tr("Unschedulable: a job of %1 can take %2, and its deadline is %3.")
                         .arg(frame, textOf(output.timedSet.tick.toDecimal(*result.lower())), deadline);
    }
    const QString finding =
        result.upper
            ? AnalysisTable::tr("Not proven: %1 may need %2, and its deadline is %3.")
                  .arg(frame, responseText(output, *fault), deadline)
            : AnalysisTable::tr("Not proven: no bound was found for %1, and its deadline is %2.").arg(frame, deadline);
    return (finding + u' ' + whatMayDecide(output.analysis, result)).trimmed();
}

} // namespace

QString asTable(const AnalysisOutput& output) {
    QStringList header{AnalysisTable::tr("Task"),
                       AnalysisTable::tr("Frame"),
                       AnalysisTable::tr("WCET"),
                       AnalysisTable::tr("Deadline"),
                       AnalysisTable::tr("Separation"),
                       output.analysis.method == Method::Exact ? AnalysisTable::tr("Response")
                                                               : AnalysisTable::tr("Bound")};
    const bool showsBlocking = policyOf(output.set).ranksTasks() && !output.timedSet.isIndependent();
    if (showsBlocking) {
        header.insert(header.size() - 1, AnalysisTable::tr("Blocking"));
    }
    if (output.slack != nullptr) {
        header << AnalysisTable::tr("Largest WCET") << AnalysisTable::tr("Shortest separation");
    }
    std::vector<QStringList> rows{header << AnalysisTable::tr("Verdict")};
    bool anyCapped = false;
    for (TaskIndex task = 0; task < output.set.tasks.size(); ++task) {
        for (FrameIndex index = 0; index < output.set.tasks[task].frames.size(); ++index) {
            rows.push_back(rowOf(output, {task, index}, showsBlocking));
            anyCapped = anyCapped || output.analysis.frame({task, index}).capped;
        }
    }
    QString text = aligned(rows, 2, header.size() - 1) + u'\n';
    if (!output.set.unit.empty()) {
        text += AnalysisTable::tr("Times are in %1.").arg(nameOf(output.set.unit)) + u'\n';
    }
    if (anyCapped) {
        text += AnalysisTable::tr("* A work limit loosened this bound. It still holds.") + u'\n';
    }
    QStringList lines = remarks(output) << conclusion(output);
    if (const QString sentence = io::verdictAsRead(output.analysis.verdict, output.unused); !sentence.isEmpty()) {
        lines << sentence;
    }
    return text + lines.join(u'\n') + u'\n';
}

} // namespace stepbound::cli
