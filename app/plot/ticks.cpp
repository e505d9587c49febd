#include "app/plot/ticks.h"

#include "app/theme/text.h"

#include <QFontMetricsF>
#include <QLocale>

#include <cmath>

namespace stepbound::app {
namespace {

double firstRoundFrom(double value, std::initializer_list<double> mantissas) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    for (const double mantissa : mantissas) {
        if (mantissa * decade >= value * (1 - 1e-9)) {
            return mantissa * decade;
        }
    }
    return 10 * decade;
}

QString superscript(int number) {
    const QString raised = QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹");
    QString text;
    for (const QChar digit : QString::number(number)) {
        text += raised[digit.digitValue()];
    }
    return text;
}

QString written(double value) {
    return grouped(Decimal::parse(plainNumber(value).toStdString()).value_or(0));
}

/// Long rows of zeros give way to a power of ten that the whole axis shares.
QString tickLabel(double value, double step, double largest) {
    if (value == 0 || step < 1e5 || largest < 1e7) {
        return written(value);
    }
    const int power = static_cast<int>(std::floor(std::log10(largest) / 3)) * 3;
    return written(value / std::pow(10.0, power)) + QStringLiteral("×10") + superscript(power);
}

std::vector<AxisTick> numberTicks(const Axis& axis, double step) {
    const Range range = axis.range;
    const double unit = std::pow(10.0, axis.shift);
    std::vector<AxisTick> ticks;
    const double largest = std::max(std::abs(range.from), std::abs(range.until));
    const auto first = static_cast<qint64>(std::ceil(range.from / step - 1e-9));
    const auto last = static_cast<qint64>(std::floor(range.until / step + 1e-9));
    for (qint64 count = first; count <= last; ++count) {
        const double value = static_cast<double>(count) * step;
        ticks.push_back({value, tickLabel(value / unit, step / unit, largest / unit)});
    }
    return ticks;
}

std::vector<AxisTick> rowTicks(const Axis& axis, double pixels, const QFontMetricsF& metrics) {
    const double room = metrics.height() * axis.range.length() / pixels;
    std::vector<AxisTick> ticks;
    for (const AxisTick& row : axis.rows) {
        if (axis.range.contains(row.at) && (ticks.empty() || row.at - ticks.back().at >= room)) {
            QStringList lines = row.label.split(u'\n');
            for (QString& line : lines) {
                line = metrics.elidedText(line, Qt::ElideMiddle, 11 * metrics.height());
            }
            ticks.push_back({row.at, lines.join(u'\n')});
        }
    }
    return ticks;
}

} // namespace

std::vector<AxisTick> ticksOf(const Axis& axis, Qt::Orientation direction, double pixels, const QFont& font) {
    const QFontMetricsF metrics(font);
    pixels = std::max(pixels, 3 * metrics.height());
    if (!axis.rows.empty()) {
        return rowTicks(axis, pixels, metrics);
    }
    const double perPixel = axis.range.length() / pixels;
    if (!(perPixel > 0)) {
        return {};
    }
    double step = firstRoundFrom(std::max(1.7 * metrics.height() * perPixel, axis.grain), {1, 2, 5});
    for (;; step = firstRoundFrom(step * 1.5, {1, 2, 5})) {
        std::vector<AxisTick> ticks = numberTicks(axis, step);
        const bool fits = std::ranges::all_of(ticks, [&](const AxisTick& tick) {
            return metrics.horizontalAdvance(tick.label) + 1.2 * metrics.height() <= step / perPixel;
        });
        if (fits || direction == Qt::Vertical || ticks.size() < 2) {
            return ticks;
        }
    }
}

double roundedUp(double value) {
    return value > 0 ? firstRoundFrom(value, {1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8}) : 1;
}

int resolutionOf(Range range, double pixels) {
    return static_cast<int>(std::ceil(std::log10(range.length() / std::max(pixels, 1.0))));
}

QString plainNumber(double value) {
    const double rounded = QString::number(value, 'g', 15).toDouble();
    return QString::number(rounded, 'f', QLocale::FloatingPointShortest);
}

} // namespace stepbound::app
