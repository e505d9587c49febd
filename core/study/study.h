#pragma once

// How many generated sets each test accepts, as the utilisation grows.

#include "core/analysis/analyse.h"
#include "core/study/generator.h"

#include <array>

namespace stepbound {

enum class StudyTest {
    /// Each task as one sporadic task: its largest WCET, shortest separation and shortest deadline.
    Collapsed,
    Linear,
    Approximation,
    Mrbf,
    Exact,
};
inline constexpr std::array studyTests{StudyTest::Collapsed, StudyTest::Linear, StudyTest::Approximation,
                                       StudyTest::Mrbf, StudyTest::Exact};

struct StudyOptions {
    /// Its utilisation is replaced by each of the list's.
    GeneratorOptions generator;
    std::vector<Decimal> utilisations;
    /// Sets firstIndex, firstIndex + 1, … are judged at each utilisation.
    std::uint64_t firstIndex = 0;
    std::size_t sets = 100;
    /// The approximation's k.
    int periods = 3;
    /// For the exact search of one set.
    Budget budget{0.1};
    /// 0 for as many as there are cores.
    unsigned threads = 0;
};

struct SetOutcome {
    std::uint64_t index = 0;
    std::array<Verdict, studyTests.size()> verdicts{};
    /// MRBF bound over exact response, for the lowest task's first frame; nothing if the search did not close.
    std::optional<double> pessimism;

    [[nodiscard]] Verdict verdict(StudyTest test) const { return verdicts.at(static_cast<std::size_t>(test)); }
    /// Its place in Study::pessimismHistogram().
    [[nodiscard]] std::optional<std::size_t> pessimismBin(int binPercent) const;
};

struct StudyPoint {
    Decimal utilisation;
    /// The sets judged so far, by index.
    std::vector<SetOutcome> sets;

    [[nodiscard]] std::size_t accepted(StudyTest test) const;
    /// Sets on which the exact search ran out of time.
    [[nodiscard]] std::size_t undecided() const;

    struct Disagreement {
        std::uint64_t index = 0;
        StudyTest accepts = StudyTest::Exact;
        StudyTest rejects = StudyTest::Mrbf;
    };
    /// A set on which `test` disagrees with another test, the nearest in strength that there is.
    [[nodiscard]] std::optional<Disagreement> disagreement(StudyTest test) const;
};

struct Study {
    std::vector<StudyPoint> points;

    [[nodiscard]] std::size_t setsJudged() const;
    /// Sets by how far the bound stands above the exact response: bin n counts from n to n + 1 times `binPercent`.
    [[nodiscard]] std::vector<std::size_t> pessimismHistogram(int binPercent) const;
};

/// The set that a study judges under this utilisation and index.
TaskSet studySet(const StudyOptions& options, const Decimal& utilisation, std::uint64_t index);

/// All points fill in together. `onProgress` is called a few times a second, on the calling thread. After a stop, the
/// result holds the sets that were finished. Throws as generate() does.
Study runStudy(const StudyOptions& options, const std::stop_token& stop = {},
               const std::function<void(const Study&)>& onProgress = {});

} // namespace stepbound
