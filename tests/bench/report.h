#pragma once

// How the benchmark measures and prints.

#include "core/model/timed_set.h"
#include "core/study/generator.h"

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace stepbound::bench {

using Milliseconds = std::chrono::duration<double, std::milli>;

/// "n × N over d decades" at utilisation 0.7, as docs/performance.md defines it.
GeneratorOptions setsOf(std::size_t tasks, std::size_t frames, int decades);

/// The median time of one call. Quick work is repeated until some 50 ms have passed.
Milliseconds timeOf(const std::function<void()>& work);
double median(std::vector<double> values);
/// The first so many sets.
std::vector<TimedSet> sample(const GeneratorOptions& options, std::size_t count);
/// In milliseconds, over the sets.
double medianTime(const std::vector<TimedSet>& sets, const std::function<void(const TimedSet&)>& work);
void requireAgreement(bool agrees);

/// Three significant digits and a unit.
std::string shown(double value, const std::string& unit);
void printHeading(const std::string& title);
void printRow(const std::string& work, const std::string& measured, const std::string& aim,
              const std::string& baseline);

// The parts. Each throws if what it times gives another answer than its baseline.

void measureTest();
void measurePolicies();
void measureSearch();
void measureWindow();
/// measureWindow() starts this program again to time a launch. Nothing, unless this is such a process.
std::optional<int> runAsProbe(int argc, char** argv);

} // namespace stepbound::bench
