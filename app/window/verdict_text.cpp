#include "app/window/verdict_text.h"

#include "app/document/document.h"
#include "app/editor/result_text.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "app/theme/time_format.h"
#include "core/io/common/problem_text.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct VerdictText {
    Q_DECLARE_TR_FUNCTIONS(VerdictText)
};

/// The parts of a sentence about one frame, as rich text.
struct Subject {
    const Document& document;
    FrameRef frame;

    [[nodiscard]] static QString linked(const QString& name) {
        return QStringLiteral("<a href=\"frame\">%1</a>").arg(name.toHtmlEscaped());
    }
    /// A link would lead nowhere from the frame that is selected.
    [[nodiscard]] QString named(const QString& name) const {
        return frame == document.focusFrame() ? name.toHtmlEscaped() : linked(name);
    }
    [[nodiscard]] QString link() const { return named(frameName(*document.set(), frame)); }
    [[nodiscard]] QString taskLink() const { return named(shortened(plain(document.set()->tasks[frame.task].name))); }
    [[nodiscard]] QString time(Time value, Rounding rounding = Rounding::Up) const {
        return TimeFormat(*document.set(), document.timed()->tick).quantity(value, rounding).toHtmlEscaped();
    }
    [[nodiscard]] QString bound(const FrameResult& result) const {
        const Tick tick = document.timed()->tick;
        const Decimal value = result.bound(tick, document.set()->frame(frame).effectiveDeadline()).value_or(0);
        return TimeFormat(*document.set(), tick).quantity(value).toHtmlEscaped();
    }
    [[nodiscard]] QString deadline() const {
        return TimeFormat(*document.set(), document.timed()->tick)
            .quantity(document.set()->frame(frame).effectiveDeadline(), Rounding::Down)
            .toHtmlEscaped();
    }
};

/// The frame whose bound uses most of its deadline, in a set where every frame has a bound.
FrameRef tightestFrame(const Analysis& analysis, const TimedSet& set) {
    FrameRef tightest;
    Ratio most;
    for (FrameRef at; at.task < set.tasks.size(); ++at.task) {
        for (at.frame = 0; at.frame < set.tasks[at.task].frames.size(); ++at.frame) {
            const Ratio used = Ratio::of(analysis.frame(at).upper.value_or(zeroTime), set.frame(at).deadline);
            if (used >= most) {
                most = used;
                tightest = at;
            }
        }
    }
    return tightest;
}

QString missText(const Subject& subject, const Analysis& analysis) {
    const FrameResult& result = analysis.frame(subject.frame);
    if (!subject.document.traits().ranksTasks && result.overloaded) {
        return VerdictText::tr("overloaded. The tasks can ask for %1 of the processor.")
            .arg(percent(analysis.utilisation()));
    }
    if (!result.overloaded && !result.witness && analysis.excess) {
        return VerdictText::tr("unschedulable. Work of %1 can be due within %2.")
            .arg(subject.time(analysis.excess->demand), subject.time(analysis.excess->at, Rounding::Down));
    }
    if (result.overloaded || !result.witness) {
        double load = 0;
        for (TaskIndex task = 0; task <= subject.frame.task; ++task) {
            load += analysis.tasks[task].slope.toDouble();
        }
        return VerdictText::tr("overloaded. The tasks down to %1 can ask for %2 of the processor.")
            .arg(subject.taskLink(), percent(load));
    }
    if (result.deadlocks()) {
        return VerdictText::tr("unschedulable. %1 can be caught in a deadlock, and then never ends.")
            .arg(subject.link());
    }
    const QString pattern = result.closed()
                                ? VerdictText::tr("unschedulable. %1 really takes %2, but its deadline is %3.")
                                : VerdictText::tr("unschedulable. %1 takes %2 or more, but its deadline is %3.");
    return pattern.arg(subject.link(), subject.time(*result.lower(), result.closed() ? Rounding::Up : Rounding::Down),
                       subject.deadline());
}

QString doubtText(const Subject& subject, const FrameResult& result) {
    if (!result.upper) {
        return (result.capped ? VerdictText::tr("not proven. No bound for %1 was found within the work limit.")
                              : VerdictText::tr("not proven. %1 has no bound."))
            .arg(subject.link());
    }
    if (result.witness && result.lower() != result.upper) {
        return VerdictText::tr("not proven. %1 needs between %2 and %3, and its deadline is %4.")
            .arg(subject.link(), subject.time(*result.lower(), Rounding::Down), subject.time(*result.upper),
                 subject.deadline());
    }
    return VerdictText::tr("not proven. %1 may need %2, but its deadline is %3.")
        .arg(subject.link(), subject.time(*result.upper), subject.deadline());
}

/// For a frame that meets its deadline.
QString comparisonText(const Subject& subject, const FrameResult& exact, const FrameResult& test) {
    const QString upper = subject.bound(exact);
    if (!exact.closed()) {
        return exact.witness ? VerdictText::tr("schedulable. %1 needs between %2 and %3 at worst.")
                                   .arg(subject.link(), subject.time(*exact.lower(), Rounding::Down), upper)
                             : VerdictText::tr("schedulable. %1 needs at most %2.").arg(subject.link(), upper);
    }
    if (test.verdict != Verdict::Schedulable) {
        return VerdictText::tr("schedulable. %1 needs only %2 at worst, so that was a false alarm.")
            .arg(subject.link(), upper);
    }
    return exact.upper == test.upper ? VerdictText::tr("schedulable. %1 can really take %2, so its bound is exact.")
                                           .arg(subject.link(), upper)
                                     : VerdictText::tr("schedulable. %1 needs only %2 at worst; its bound is %3.")
                                           .arg(subject.link(), upper, subject.time(test.upper.value_or(zeroTime)));
}

QString byTest(const Traits& traits, const QString& finding) {
    switch (traits.test) {
    case Policy::Test::ResponseTimes:
        return (traits.frames ? VerdictText::tr("<b>MRBF test:</b> %1") : VerdictText::tr("<b>Response times:</b> %1"))
            .arg(finding);
    case Policy::Test::Demand:
        return VerdictText::tr("<b>Demand test:</b> %1").arg(finding);
    }
    return finding;
}

QString bySearch(const QString& finding) {
    return VerdictText::tr("<b>Exact search:</b> %1").arg(finding);
}

} // namespace

VerdictSentence testSentence(const Document& document) {
    const auto test = document.analysis();
    if (document.set()->tasks.empty()) {
        return {.html = VerdictText::tr("Add a task, and its verdict appears here at once.")};
    }
    if (!test) {
        return {.html = byTest(document.traits(), VerdictText::tr("working…"))};
    }
    const auto fault = test->frameAtFault();
    const Subject subject{document, fault ? *fault : tightestFrame(*test, *document.timed())};
    const FrameResult& result = test->frame(subject.frame);
    QString finding;
    switch (test->verdict) {
    case Verdict::Schedulable:
        finding = VerdictText::tr("schedulable. The tightest, %1, needs at most %2 of %3.")
                      .arg(subject.link(), subject.bound(result), subject.deadline());
        break;
    case Verdict::NotProven:
        finding = doubtText(subject, result);
        break;
    case Verdict::Unschedulable:
        finding = missText(subject, *test);
        break;
    }
    return {test->verdict, byTest(document.traits(), finding), subject.frame};
}

VerdictSentence searchSentence(const Document& document) {
    const auto test = document.analysis();
    const auto search = document.search();
    const bool expectsPessimism = document.traits().testsMrbfs();
    const bool hasNews = test && (test->verdict == Verdict::NotProven) &&
                         (!test->obstacle || (search && search->analysis.verdict != test->verdict));
    if (document.set()->tasks.empty() || !(expectsPessimism || hasNews)) {
        return {};
    }
    if (!search) {
        return {.html = bySearch(!test || document.searching() ? VerdictText::tr("starting…")
                                                               : VerdictText::tr("stopped before it began."))};
    }
    const Analysis& exact = search->analysis;
    const Subject subject{document,
                          exact.frameAtFault().value_or(test->frameAtFault().value_or(*document.focusFrame()))};
    const FrameResult& result = exact.frame(subject.frame);
    QString finding;
    switch (exact.verdict) {
    case Verdict::Schedulable:
        finding = comparisonText(subject, result, test->frame(subject.frame));
        break;
    case Verdict::NotProven:
        finding = doubtText(subject, result);
        break;
    case Verdict::Unschedulable:
        finding = missText(subject, exact);
        break;
    }
    return {exact.verdict, bySearch(finding), subject.frame};
}

VerdictSentence furtherMissesSentence(const Document& document) {
    constexpr qsizetype mostNamed = 2;
    const auto results = document.bestAnalysis();
    if (!results || results->verdict != Verdict::Unschedulable) {
        return {};
    }
    std::vector<FrameRef> others = document.timed()->frames();
    std::erase_if(others, [&, first = results->frameAtFault()](FrameRef frame) {
        return frame == first || results->frame(frame).verdict != Verdict::Unschedulable ||
               results->frame(frame).overloaded;
    });
    if (others.empty()) {
        return {};
    }
    QStringList parts;
    for (const FrameRef frame : std::span(others).first(std::min<std::size_t>(others.size(), mostNamed))) {
        const Subject subject{document, frame};
        parts << VerdictText::tr("%1 (%2, deadline %3)")
                     .arg(parts.isEmpty() ? subject.link() : frameName(*document.set(), frame).toHtmlEscaped(),
                          responseText(document, frame).toHtmlEscaped(),
                          grouped(document.set()->frame(frame).effectiveDeadline()));
    }
    if (others.size() > mostNamed) {
        parts << VerdictText::tr("%1 more").arg(others.size() - mostNamed);
    }
    return {Verdict::Unschedulable, VerdictText::tr("<b>Also late:</b> %1.").arg(parts.join(u"; ")), others.front()};
}

VerdictSentence caveatSentence(const Document& document) {
    const auto results = document.bestAnalysis();
    if (!results || results->verdict == Verdict::Schedulable) {
        return {};
    }
    if (results->obstacle == Obstacle::PlainLocks && results->verdict == Verdict::Unschedulable) {
        // The miss speaks for itself.
        return {};
    }
    if (results->obstacle) {
        return {.html = obstacleText(*results, *document.timed()).toHtmlEscaped()};
    }
    if (results->undecided && results->undecided != Undecided::OutOfTime) {
        return {.html = io::describe(*results->undecided).toHtmlEscaped()};
    }
    if (document.traits().offsets && !document.traits().exactArrivals) {
        return {.html = VerdictText::tr("The offsets were not counted, as arrivals are sporadic. %1")
                            .arg(Subject::linked(VerdictText::tr("Make them periodic")))};
    }
    return {};
}

VerdictSentence unusedSentence(const Document& document, std::optional<Verdict> verdict) {
    const QString labels = io::labelsOf(*document.unused());
    if (labels.isEmpty()) {
        return {};
    }
    const QString sentence =
        verdict ? io::verdictAsRead(*verdict, *document.unused()) : VerdictText::tr("Not used: %1").arg(labels);
    return {.html = QStringLiteral("<b>%1</b> &nbsp;%2")
                        .arg(sentence.toHtmlEscaped(), Subject::linked(VerdictText::tr("Dismiss")))};
}

} // namespace stepbound::app
