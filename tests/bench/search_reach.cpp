// How far the exact search gets in a given time. Its baseline is where it starts: the test's bounds, and the responses
// under the steepest scenarios.

#include "core/analysis/analyse.h"
#include "tests/bench/report.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace stepbound::bench {
namespace {

using Results = std::vector<Analysis>;

Results search(const GeneratorOptions& options, std::size_t sets, const SearchOptions& how) {
    Results results;
    while (results.size() < sets) {
        results.push_back(exactSearch(timed(generate(options, results.size())), how));
    }
    return results;
}

std::string shareOf(const Results& results, bool (*holds)(const Analysis&)) {
    return std::to_string(std::ranges::count_if(results, holds)) + " of " + std::to_string(results.size());
}

std::string closed(const Results& results) {
    return shareOf(results, [](const Analysis& analysis) {
        const SearchProgress progress = progressOf(analysis);
        return progress.closed == progress.frames;
    });
}

std::string decided(const Results& results) {
    return shareOf(results, [](const Analysis& analysis) { return analysis.verdict != Verdict::NotProven; });
}

std::string gaps(const Results& results) {
    std::vector<double> all;
    std::vector<double> worstOfSet;
    for (const Analysis& analysis : results) {
        worstOfSet.push_back(1);
        for (const TaskResult& task : analysis.tasks) {
            for (const FrameResult& frame : task.frames) {
                all.push_back(Ratio::of(frame.upper.value(), frame.lower().value()).toDouble());
                worstOfSet.back() = std::max(worstOfSet.back(), all.back());
            }
        }
    }
    std::ostringstream text;
    text << std::fixed << std::setprecision(3) << median(all) << " of all frames, " << median(worstOfSet)
         << " of a set's widest";
    return text.str();
}

void row(const std::string& work, const GeneratorOptions& options, std::size_t sets, SearchOptions how,
         std::string (*sumUp)(const Results&), const std::string& aim) {
    const std::string measured = sumUp(search(options, sets, how));
    how.budget = Budget(0);
    printRow(work, measured, aim, sumUp(search(options, sets, how)));
}

} // namespace

void measureSearch() {
    printHeading("The exact search");
    row("Every frame closes in 1 s, 10 × 4", setsOf(10, 4, 2), 100, {Budget(1)}, closed, "90 %");
    GeneratorOptions loaded = setsOf(20, 5, 2);
    loaded.utilisation = Decimal(85, -2);
    row("The verdict is decided in 1 s, 20 × 5 at utilisation 0.85", loaded, 100,
        {Budget(1), SearchOptions::Goal::Verdict}, decided, "90 %");
    row("Median upper/lower after 10 s, 20 × 5", setsOf(20, 5, 2), 11, {Budget(10)}, gaps, "1.05");
    row("Median upper/lower after 10 s, 50 × 5", setsOf(50, 5, 2), 11, {Budget(10)}, gaps, "1.05");
    loaded = setsOf(50, 5, 2);
    loaded.utilisation = Decimal(85, -2);
    row("Median upper/lower after 5 s, 50 × 5 at utilisation 0.85", loaded, 11, {Budget(5)}, gaps, "1.1 of the widest");
    loaded = setsOf(100, 10, 3);
    loaded.utilisation = Decimal(85, -2);
    row("The verdict is decided in 10 s, 100 × 10 over 3 decades at utilisation 0.85", loaded, 20,
        {Budget(10), SearchOptions::Goal::Verdict}, decided, "60 %");
}

} // namespace stepbound::bench
