#include "app/panels/pessimism/speeds_text.h"

#include "app/theme/text.h"

#include <QCoreApplication>

#include <cmath>

namespace stepbound::app {
namespace {

struct SpeedsText {
    Q_DECLARE_TR_FUNCTIONS(SpeedsText)
};

/// Rounded outwards at the ends of a range, so that the range stays true.
QString thousandths(Ratio ratio, double (*round)(double)) {
    return number(Decimal::nearest(round(ratio.toDouble() * 1000) / 1000, -3));
}

QString rangeText(Ratio least, Ratio most) {
    if (least != most) {
        return thousandths(least, std::floor) + u'–' + thousandths(most, std::ceil);
    }
    const Ratio exact = most.reduced();
    if (exact.denominator == 1) {
        return QString::number(exact.numerator);
    }
    const QString rounded =
        (1000 % exact.denominator == 0 ? QStringLiteral("= ") : QStringLiteral("≈ ")) + thousandths(exact, std::round);
    return exact.denominator < 1000 ? QStringLiteral("%1/%2 ").arg(exact.numerator).arg(exact.denominator) + rounded
                                    : rounded;
}

QString rangeText(const SpeedRange& speed) {
    if (!speed.exact && speed.tooSlow.numerator == 0) {
        return SpeedsText::tr("%1 or less").arg(thousandths(speed.enough, std::ceil));
    }
    return rangeText(speed.exact ? speed.enough : speed.tooSlow, speed.enough);
}

} // namespace

QStringList speedLines(const std::optional<CriticalSpeeds>& speeds) {
    if (!speeds) {
        return {SpeedsText::tr("There is no lowest speed: either the set has no work, or no speed is enough.")};
    }
    const Ratio most = speeds->limitOfTwoApplies ? std::min(speeds->mostRatio, Ratio{2, 1}) : speeds->mostRatio;
    const bool open = !speeds->limitOfTwoApplies && !speeds->real.exact && speeds->real.tooSlow.numerator == 0;
    const QString ratio =
        speeds->limitOfTwoApplies ? SpeedsText::tr("Ratio: %1 (never above 2)") : SpeedsText::tr("Ratio: %1");
    return {SpeedsText::tr("The test accepts from speed %1").arg(rangeText(speeds->test)),
            SpeedsText::tr("Really schedulable from speed %1").arg(rangeText(speeds->real)),
            ratio.arg(open ? SpeedsText::tr("%1 or more").arg(thousandths(speeds->leastRatio, std::floor))
                           : rangeText(speeds->leastRatio, most))};
}

} // namespace stepbound::app
