#include "app/panels/range_field.h"

#include "app/plot/plot_view.h"
#include "app/plot/ticks.h"
#include "app/theme/style.h"
#include "app/theme/text.h"

#include <QRegularExpression>

#include <cmath>

namespace stepbound::app {

RangeField::RangeField(PlotView& view, QWidget* parent) : QLineEdit(parent) {
    setObjectName("range");
    setAccessibleName(tr("Range of time"));
    setToolTip(plainToolTip(tr("Type the end of the time axis, such as 40, or both ends, such as 20-40.")));
    setMaximumWidth(5 * fontMetrics().height());
    connect(this, &QLineEdit::editingFinished, this, &RangeField::take);
    connect(this, &RangeField::rangeChanged, &view, &PlotView::fit);
    connect(&view, &PlotView::figureSet, this, [this, &view] {
        m_shift = view.figure().x.shift;
        showDefault(view.figure().x.range);
    });
}

void RangeField::showDefault(Range range) {
    // The axis has a small margin at either end, which is no part of the range.
    const auto rounded = [&](double end) {
        const int exponent = resolutionOf(range, 100);
        const double step = std::pow(10.0, exponent);
        return number(
            Decimal::nearest(std::floor(std::max(end, 0.0) / step + (end == range.from ? 0.99 : 1e-6)) * step, exponent)
                .timesPowerOfTen(-m_shift));
    };
    setPlaceholderText(rounded(range.from) + u'–' + rounded(range.until));
}

void RangeField::reset() {
    clear();
    take();
}

void RangeField::take() {
    static const QRegularExpression dash(QStringLiteral("(?<![eE])[-–…]|\\.\\.+"));
    const QStringList ends = text().split(dash);
    const std::optional<Decimal> from = ends.size() == 2 ? parseNumber(ends.front()) : Decimal();
    const std::optional<Decimal> until = parseNumber(ends.back());
    const bool valid =
        ends.size() <= 2 && from && until && *from < *until && until->magnitude() <= Decimal::significantDigits;
    setRole(this, valid || text().trimmed().isEmpty() ? Role::Plain : Role::Invalid);
    const std::optional<Range> range = valid ? std::optional(Range{from->timesPowerOfTen(m_shift).toDouble(),
                                                                   until->timesPowerOfTen(m_shift).toDouble()})
                                             : std::nullopt;
    if (std::exchange(m_range, range) != range) {
        emit rangeChanged();
    }
}

} // namespace stepbound::app
