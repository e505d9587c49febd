#include "app/theme/time_format.h"

#include "app/theme/text.h"

namespace stepbound::app {

TimeFormat::TimeFormat(const TaskSet& set, Tick tick) : m_tick(tick), m_ownUnit(set.unit) {
    const bool micro = set.unit == "us" || set.unit == "µs" || set.unit == "μs";
    const auto runsIntoMillions = [](const Task& task) { return task.frames.front().separation.magnitude() > 6; };
    if ((micro || set.unit == "ns") && std::ranges::any_of(set.tasks, runsIntoMillions)) {
        m_shift = micro ? 3 : 6;
    }
}

TimeFormat TimeFormat::inOwnUnit() const {
    TimeFormat format = *this;
    format.m_shift = 0;
    return format;
}

TimeFormat TimeFormat::exact() const {
    TimeFormat format = inOwnUnit();
    format.m_showsFractions = true;
    return format;
}

QString TimeFormat::shown(const Decimal& written, Rounding rounding) const {
    constexpr int keptDigits = 5;
    const Decimal value = written.timesPowerOfTen(-m_shift);
    if (m_shift == 0 || value == 0) {
        return m_showsFractions ? inFull(value) : grouped(value);
    }
    const Tick step{std::max(0, keptDigits - value.magnitude())};
    return grouped(step.toDecimal(rounding == Rounding::Up ? step.ceil(value) : step.floor(value)));
}

QString TimeFormat::number(Time time, Rounding rounding) const {
    return shown(m_tick.toDecimal(time), rounding);
}

QString TimeFormat::operand(Time time) const {
    const QString text = number(time);
    return text.contains(u'/') ? u'(' + text + u')' : text;
}

QString TimeFormat::quantity(Time time, Rounding rounding) const {
    return quantity(m_tick.toDecimal(time), rounding);
}

QString TimeFormat::quantity(const Decimal& written, Rounding rounding) const {
    return app::quantity(shown(written, rounding), unit());
}

QString TimeFormat::withUnit(const QString& title) const {
    return unit().empty() ? title : QStringLiteral("%1 (%2)").arg(title, shortened(plain(unit()), 12));
}

} // namespace stepbound::app
