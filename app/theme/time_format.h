#pragma once

#include "core/model/task_set.h"
#include "core/model/tick.h"

#include <QString>

namespace stepbound::app {

/// The side to which a shortened number may err.
enum class Rounding {
    /// For responses and work.
    Up,
    /// For deadlines, and for whatever is a least value.
    Down,
};

/// How sentences and plots write the times of a set: as they are, or, where nanoseconds or microseconds run into
/// millions, rounded in a larger unit. What can be edited always stands in the set's own unit.
class TimeFormat {
public:
    TimeFormat() = default;
    TimeFormat(const TaskSet& set, Tick tick);

    [[nodiscard]] TimeFormat inOwnUnit() const;
    /// That, and "50/3" for a fraction: for numbers that people work with.
    [[nodiscard]] TimeFormat exact() const;

    [[nodiscard]] QString number(Time time, Rounding rounding = Rounding::Up) const;
    /// For a side of a division: a fraction stands in brackets.
    [[nodiscard]] QString operand(Time time) const;
    [[nodiscard]] QString quantity(Time time, Rounding rounding = Rounding::Up) const;
    [[nodiscard]] QString quantity(const Decimal& written, Rounding rounding = Rounding::Up) const;
    /// "Time (ms)".
    [[nodiscard]] QString withUnit(const QString& title) const;
    /// The shown unit is 10^shift of the set's.
    [[nodiscard]] int shift() const { return m_shift; }

private:
    [[nodiscard]] QString shown(const Decimal& written, Rounding rounding) const;
    [[nodiscard]] std::string unit() const { return m_shift == 0 ? m_ownUnit : "ms"; }

    Tick m_tick;
    std::string m_ownUnit;
    int m_shift = 0;
    bool m_showsFractions = false;
};

} // namespace stepbound::app
