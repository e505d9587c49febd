#include "app/editor/result_text.h"

#include "app/document/document.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct ResultText {
    Q_DECLARE_TR_FUNCTIONS(ResultText)
};

} // namespace

QString responseText(const FrameResult& result, Tick tick) {
    if (result.overloaded) {
        return QStringLiteral("∞");
    }
    if (!result.upper) {
        return result.witness ? QStringLiteral("≥ ") + number(*result.lower(), tick) : QStringLiteral("?");
    }
    if (result.closed()) {
        return number(*result.upper, tick);
    }
    return (result.witness ? number(*result.lower(), tick) + u'–' : QStringLiteral("≤ ")) + number(*result.upper, tick);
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
    const std::optional<Time> bound = test->frame(frame).upper;
    if (!result.upper && best->obstacle) {
        return obstacleText(*best, *document.timed());
    }
    if (!result.upper || !bound) {
        return ResultText::tr("The test found no bound within its work limit.");
    }
    if (!document.traits().frames || document.traits().edf) {
        if (result.closed()) {
            return ResultText::tr("Worst response %1.").arg(time(*result.upper));
        }
        if (result.witness) {
            return ResultText::tr("Worst response between %1 and %2.").arg(time(*result.lower()), time(*result.upper));
        }
    }
    if (result.closed()) {
        return ResultText::tr("Worst response %1; MRBF bound %2.").arg(time(*result.upper), time(*bound));
    }
    if (result.witness) {
        return ResultText::tr("Worst response between %1 and %2; MRBF bound %3.")
            .arg(time(*result.lower()), time(*result.upper), time(*bound));
    }
    return result.capped
               ? ResultText::tr("Response at most %1; a work limit loosened this bound.").arg(time(*result.upper))
               : ResultText::tr("Response at most %1.").arg(time(*result.upper));
}

} // namespace stepbound::app
