#include "app/theme/look.h"

#include <array>
#include <cmath>

namespace stepbound::app {
namespace {

// Okabe and Ito's colours, with an indigo and an olive in place of their yellow and black.
constexpr std::array<QRgb, hueCount> lightTasks{0x0072b2, 0xd55e00, 0x009e73, 0xbf6699,
                                                0xd99400, 0x3fa3dc, 0x6a55b8, 0x6f8a16};
constexpr std::array<QRgb, hueCount> darkTasks{0x4ea3e6, 0xf2853f, 0x2fc39a, 0xe093c0,
                                               0xf0b93a, 0x93d5f7, 0xa595ee, 0xb4cc55};
constexpr std::array<QRgb, 3> lightVerdicts{0x17753f, 0x955f00, 0xc2252f};
constexpr std::array<QRgb, 3> darkVerdicts{0x5fd08c, 0xf0bf56, 0xff8585};

double luminance(const QColor& colour) {
    const auto linear = [](double channel) { return std::pow(channel, 2.2); };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
}

} // namespace

Look Look::light() {
    return {.window = QColor(0xeef0f4),
            .surface = QColor(0xffffff),
            .text = QColor(0x1c2330),
            .mutedText = QColor(0x5b6576),
            .border = QColor(0xd3d8e0),
            .grid = QColor(0xe9ecf1),
            .faint = QColor(0xc8cdd6),
            .accent = QColor(0x2563d4)};
}

Look Look::dark() {
    return {.isDark = true,
            .window = QColor(0x15181e),
            .surface = QColor(0x1f242c),
            .text = QColor(0xe4e8ef),
            .mutedText = QColor(0x9ca6b6),
            .border = QColor(0x39414e),
            .grid = QColor(0x2b313b),
            .faint = QColor(0x4d5664),
            .accent = QColor(0x6ba4ff)};
}

Look Look::print() {
    Look look = light();
    look.window = Qt::white;
    look.text = Qt::black;
    look.baseFont.setPointSize(9);
    return look;
}

QColor Look::task(Hue hue) const {
    return {(isDark ? darkTasks : lightTasks).at(static_cast<std::size_t>(hue) % lightTasks.size())};
}

QColor Look::frame(Hue hue, FrameIndex index) const {
    // Shades alone cannot be told apart on a projector, so the hue turns too.
    constexpr std::array<std::pair<double, int>, 6> steps{
        {{0, 0}, {0.5, -28}, {-0.45, 32}, {0.7, 32}, {0.15, -50}, {-0.55, -28}}};
    const auto [lightening, degrees] = steps.at(index % steps.size());
    const QColor base = task(hue);
    const QColor turned = QColor::fromHsv((base.hsvHue() + degrees + 360) % 360, base.hsvSaturation(), base.value());
    return degrees == 0 ? base : mix(turned, lightening < 0 ? Qt::black : Qt::white, std::abs(lightening));
}

QColor Look::verdict(Verdict verdict) const {
    return {(isDark ? darkVerdicts : lightVerdicts).at(static_cast<std::size_t>(verdict))};
}

QColor Look::wash(const QColor& colour, double strength) const {
    return mix(surface, colour, strength);
}

QFont Look::font(double relative, bool bold) const {
    QFont result = baseFont;
    if (baseFont.pointSizeF() > 0) {
        result.setPointSizeF(baseFont.pointSizeF() * scale * relative);
    } else {
        result.setPixelSize(qRound(baseFont.pixelSize() * scale * relative));
    }
    result.setBold(bold);
    return result;
}

QColor mix(const QColor& from, const QColor& to, double share) {
    const auto channel = [share](int start, int end) { return qRound(start + (end - start) * share); };
    return {channel(from.red(), to.red()), channel(from.green(), to.green()), channel(from.blue(), to.blue())};
}

QColor textOn(const QColor& fill) {
    return luminance(fill) > 0.25 ? QColor(0x11151c) : QColor(Qt::white);
}

} // namespace stepbound::app
