#include "app/study/number_options.h"

#include "app/theme/text.h"
#include "core/model/tick.h"
#include "core/model/validation.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct Options {
    Q_DECLARE_TR_FUNCTIONS(Options)
};

template <typename Value, typename Settings>
auto& memberOf(Settings& settings, Value StudySettings::* member) {
    return settings.*member;
}

template <typename Value, typename Settings>
auto& memberOf(Settings& settings, Value GeneratorOptions::* member) {
    return settings.generator.*member;
}

template <auto member>
NumberOption whole(const char* name, const QString& label, const QString& help, std::int64_t least, std::int64_t most,
                   std::int64_t step = 1) {
    return {
        name,
        label,
        help,
        least,
        most,
        step,
        [](const StudySettings& settings) { return Decimal(static_cast<std::int64_t>(memberOf(settings, member))); },
        [](StudySettings& settings, const Decimal& value) {
            auto& kept = memberOf(settings, member);
            kept = static_cast<std::remove_reference_t<decltype(kept)>>(Tick{}.floor(value).ticks());
        }};
}

template <auto member>
NumberOption decimal(const char* name, const QString& label, const QString& help, std::int64_t most,
                     Decimal step = {5, -2}) {
    return {name,
            label,
            help,
            Decimal(1, -3),
            most,
            step,
            [](const StudySettings& settings) { return memberOf(settings, member); },
            [](StudySettings& settings, const Decimal& value) { memberOf(settings, member) = value; }};
}

} // namespace

NumberOption numberOption(Option option) {
    constexpr std::int64_t largestSeed = 999'999'999'999'999;
    constexpr std::int64_t longestPeriod = 1'000'000'000'000;
    const QString periodHelp = Options::tr("Each task draws a base period from this range, evenly on a logarithmic "
                                           "scale. Its frames' separations are 1 to 4 times that.");
    const QString utilisationHelp = Options::tr("The sum over the tasks of their steepest frame's C/T.");
    switch (option) {
    case Option::Tasks:
        return whole<&GeneratorOptions::tasks>("tasks", Options::tr("Tasks"),
                                               Options::tr("The number of tasks in a set."), 1, limits::tasks);
    case Option::Frames:
        return whole<&GeneratorOptions::frames>("frames", Options::tr("Frames"),
                                                Options::tr("The number of frames in each task."), 1,
                                                limits::framesPerTask);
    case Option::Utilisation:
        return decimal<&GeneratorOptions::utilisation>("utilisation", Options::tr("Utilisation"), utilisationHelp, 10);
    case Option::ShortestPeriod:
        return whole<&GeneratorOptions::shortestBase>("shortestPeriod", Options::tr("Period from"), periodHelp, 1,
                                                      longestPeriod, 100);
    case Option::LongestPeriod:
        return whole<&GeneratorOptions::longestBase>("longestPeriod", Options::tr("Period to"), periodHelp, 1,
                                                     longestPeriod, 1000);
    case Option::DeadlineRatio:
        return decimal<&GeneratorOptions::deadlineRatio>("deadlineRatio", Options::tr("Deadline ratio"),
                                                         Options::tr("Each frame's deadline over its separation, D/T."),
                                                         100, {1, -1});
    case Option::Seed:
        return whole<&GeneratorOptions::seed>("seed", Options::tr("Seed"),
                                              Options::tr("The same seed gives the same sets on every machine."), 0,
                                              largestSeed);
    case Option::Sets:
        return whole<&StudySettings::sets>(
            "sets", Options::tr("Sets per point"),
            Options::tr("How many sets are judged at each utilisation. More give smoother curves."), 1, 10'000, 100);
    case Option::FirstIndex:
        return whole<&StudySettings::firstIndex>(
            "firstIndex", Options::tr("First set"),
            Options::tr("The index of the first set. Counts from ranges that do not overlap add up."), 0, largestSeed,
            100);
    case Option::From:
        return decimal<&StudySettings::from>("from", Options::tr("Utilisation from"), utilisationHelp, 10);
    case Option::Until:
        return decimal<&StudySettings::until>("until", Options::tr("Utilisation to"), utilisationHelp, 10);
    case Option::Step:
        return decimal<&StudySettings::step>("step", Options::tr("Step"),
                                             Options::tr("The distance between two utilisations."), 10, {1, -2});
    case Option::Periods:
        return whole<&StudySettings::periods>(
            "keptPeriods", Options::tr("Periods k"),
            Options::tr("The approximation keeps the steps of each MRBF for k − 1 periods."), 1, 1000);
    case Option::Budget:
        return decimal<&StudySettings::budgetSeconds>(
            "budget", Options::tr("Search time (s)"),
            Options::tr("A set that the exact search cannot settle in this time stays undecided."), 3600, {1, -1});
    case Option::Order:
    case Option::Scheduler:
        break;
    }
    throw std::logic_error("the frame order is not a number");
}

std::optional<QString> NumberOption::faultOf(const QString& text) const {
    const bool wantsWhole = step.exponent() >= 0;
    const std::optional<Decimal> value = parseNumber(text);
    if (value && least <= *value && *value <= most && (!wantsWhole || value->exponent() >= 0)) {
        return std::nullopt;
    }
    return (wantsWhole ? Options::tr("%1: type a whole number from %2 to %3.")
                       : Options::tr("%1: type a number from %2 to %3."))
        .arg(label, number(least), number(most));
}

std::optional<Conflict> conflictIn(const StudySettings& settings) {
    const GeneratorOptions& generator = settings.generator;
    if (generator.tasks * generator.frames > mostGeneratedFrames) {
        return {{Option::Frames, Options::tr("Tasks times frames must be at most %1.").arg(mostGeneratedFrames)}};
    }
    if (generator.shortestBase > generator.longestBase) {
        return {{Option::LongestPeriod, Options::tr("The range of periods must not end below its start.")}};
    }
    if (settings.from > settings.until) {
        return {{Option::Until, Options::tr("The range of utilisations must not end below its start.")}};
    }
    if (settings.utilisations().size() > StudySettings::mostPoints) {
        return {
            {Option::Step,
             Options::tr("This step gives more than %1 points. Take a larger one.").arg(StudySettings::mostPoints)}};
    }
    return std::nullopt;
}

} // namespace stepbound::app
