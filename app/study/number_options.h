#pragma once

// The numbers in StudySettings as a form sees them: their names, their ranges, and where they are kept.

#include "app/study/settings.h"

namespace stepbound::app {

enum class Option {
    Tasks,
    Frames,
    Utilisation,
    ShortestPeriod,
    LongestPeriod,
    DeadlineRatio,
    Seed,
    Sets,
    FirstIndex,
    From,
    Until,
    Step,
    Periods,
    Budget,
    // These two are not numbers.
    Order,
    Scheduler,
};

struct NumberOption {
    /// The object name of its field.
    const char* name;
    QString label;
    QString help;
    Decimal least;
    Decimal most;
    /// What the arrow keys add. Where it is whole, so is the number.
    Decimal step;
    Decimal (*read)(const StudySettings&);
    void (*write)(StudySettings&, const Decimal&);

    /// Why this text is no value for it, as a sentence.
    [[nodiscard]] std::optional<QString> faultOf(const QString& text) const;
};

NumberOption numberOption(Option option);

/// Values that are each in range, but do not go together.
struct Conflict {
    Option at;
    QString text;
};
std::optional<Conflict> conflictIn(const StudySettings& settings);

} // namespace stepbound::app
