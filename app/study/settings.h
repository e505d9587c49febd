#pragma once

// What the user chooses for a random set or a study, and the command that does the same.

#include "core/study/study.h"

#include <QString>

namespace stepbound::app {

/// The defaults give a study that ends within seconds and tells all five tests apart.
struct StudySettings {
    GeneratorOptions generator{.tasks = 5, .frames = 3, .shortestBase = 1000, .longestBase = 10'000};
    Decimal from{4, -1};
    Decimal until = 1;
    Decimal step{5, -2};
    std::size_t sets = 200;
    std::uint64_t firstIndex = 0;
    int periods = 3;
    Decimal budgetSeconds{1, -1};

    static constexpr std::size_t mostPoints = 101;

    /// At most one more than mostPoints.
    [[nodiscard]] std::vector<Decimal> utilisations() const;
    [[nodiscard]] StudyOptions options() const;
    [[nodiscard]] std::size_t setsInAll() const { return sets * utilisations().size(); }

    friend bool operator==(const StudySettings&, const StudySettings&) = default;
};

/// A study as far as it has come.
struct StudyRecord {
    StudySettings settings;
    /// Null before the first start.
    std::shared_ptr<const Study> study;
};

QString studyCommand(const StudySettings& settings);
QString generateCommand(const GeneratorOptions& options, std::uint64_t index = 0);

/// With a name, and notes that say how to make it again.
TaskSet labelledSet(const GeneratorOptions& options, std::uint64_t index = 0);

} // namespace stepbound::app
