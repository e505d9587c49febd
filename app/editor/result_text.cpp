#include "app/editor/result_text.h"

#include "app/document/document.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/io/common/problem_text.h"

#include <QCoreApplication>
#include <QLocale>

namespace stepbound::app {
namespace {

struct ResultText {
    Q_DECLARE_TR_FUNCTIONS(ResultText)
};

} // namespace

QString responseText(const Document& document, FrameRef frame) {
    const auto best = document.bestAnalysis();
    const FrameResult& result = best->frame(frame);
    const Tick tick = document.timed()->tick;
    if (result.overloaded || result.deadlocks()) {
        return QStringLiteral("∞");
    }
    if (!result.upper) {
        return result.witness ? QStringLiteral("≥ ") + number(*result.lower(), tick) : QStringLiteral("?");
    }
    QString bound = grouped(*result.bound(tick, document.set()->frame(frame).effectiveDeadline()));
    if (result.closed()) {
        return bound;
    }
    if (!result.witness) {
        return QStringLiteral("≤ ") + bound;
    }
    // Rounding leaves the two apart in their last digits only.
    constexpr qsizetype shownLength = 6;
    const QString lower = number(*result.lower(), tick);
    const QString start = lower.left(shownLength);
    const bool isNarrow =
        document.timed()->lenient && start.chopped(1).contains(QLocale().decimalPoint()) && bound.startsWith(start);
    return isNarrow ? start + u'…' : lower + u'–' + bound;
}

QString wholeBlockingText(const Document& document, TaskIndex task) {
    const auto test = document.analysis();
    if (!test || !document.traits().blocking()) {
        return {};
    }
    const std::optional<Time> whole = test->tasks[task].blocking;
    return whole ? ResultText::tr("B = %1 in all").arg(number(*whole, document.timed()->tick))
                 : ResultText::tr("besides what is derived");
}

QString responseSummary(const Document& document, FrameRef frame) {
    const auto test = document.analysis();
    if (!test) {
        return ResultText::tr("Working out the response…");
    }
    const auto best = document.bestAnalysis();
    const FrameResult& result = best->frame(frame);
    const auto time = [&](Time value) { return quantity(value, document.timed()->tick, document.set()->unit); };
    if (result.overloaded) {
        return ResultText::tr("Overloaded: the response grows without end.");
    }
    if (result.deadlocks()) {
        return ResultText::tr("A job can be caught in a deadlock, and then never ends.");
    }
    const std::optional<Time> bound = test->frame(frame).upper;
    if (!result.upper && best->obstacle) {
        return obstacleText(*best, *document.timed());
    }
    if (!result.upper && best->undecided == Undecided::Rounding) {
        return io::describe(*best->undecided);
    }
    if (!result.upper || !bound) {
        return ResultText::tr("The test found no bound within its work limit.");
    }
    const QString upper = quantity(
        *result.bound(document.timed()->tick, document.set()->frame(frame).effectiveDeadline()), document.set()->unit);
    if (!document.traits().testsMrbfs()) {
        if (result.closed()) {
            return ResultText::tr("Worst response %1.").arg(upper);
        }
        if (result.witness) {
            return ResultText::tr("Worst response between %1 and %2.").arg(time(*result.lower()), upper);
        }
    }
    if (result.closed()) {
        return ResultText::tr("Worst response %1; MRBF bound %2.").arg(upper, time(*bound));
    }
    if (result.witness) {
        return ResultText::tr("Worst response between %1 and %2; MRBF bound %3.")
            .arg(time(*result.lower()), upper, time(*bound));
    }
    return result.capped ? ResultText::tr("Response at most %1; a work limit loosened this bound.").arg(upper)
                         : ResultText::tr("Response at most %1.").arg(upper);
}

} // namespace stepbound::app
