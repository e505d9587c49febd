#include "tests/bench/report.h"

#include <algorithm>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace stepbound::bench {

GeneratorOptions setsOf(std::size_t tasks, std::size_t frames, int decades) {
    GeneratorOptions options{.tasks = tasks, .frames = frames};
    options.longestBase = options.shortestBase;
    for (int decade = 0; decade < decades; ++decade) {
        options.longestBase *= 10;
    }
    return options;
}

Milliseconds timeOf(const std::function<void()>& work) {
    std::vector<double> times;
    for (double total = 0; total < 50; total += times.back()) {
        const auto start = std::chrono::steady_clock::now();
        work();
        times.push_back(Milliseconds(std::chrono::steady_clock::now() - start).count());
    }
    return Milliseconds(median(std::move(times)));
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values.at((values.size() - 1) / 2) + values.at(values.size() / 2)) / 2;
}

void requireAgreement(bool agrees) {
    if (!agrees) {
        throw std::logic_error("a baseline gave another answer");
    }
}

std::vector<TimedSet> sample(const GeneratorOptions& options, std::size_t count) {
    std::vector<TimedSet> sets;
    while (sets.size() < count) {
        sets.push_back(timed(generate(options, sets.size())));
    }
    return sets;
}

double medianTime(const std::vector<TimedSet>& sets, const std::function<void(const TimedSet&)>& work) {
    std::vector<double> times;
    times.reserve(sets.size());
    for (const TimedSet& set : sets) {
        times.push_back(timeOf([&] { work(set); }).count());
    }
    return median(times);
}

std::string shown(double value, const std::string& unit) {
    std::ostringstream text;
    if (value >= 100) {
        text << std::fixed << std::setprecision(0);
    } else {
        text << std::setprecision(3);
    }
    text << value << ' ' << unit;
    return text.str();
}

void printHeading(const std::string& title) {
    std::cout << '\n' << title << "\n\n| work | measured | aim | baseline |\n|---|---|---|---|\n" << std::flush;
}

void printRow(const std::string& work, const std::string& measured, const std::string& aim,
              const std::string& baseline) {
    std::cout << "| " << work << " | " << measured << " | " << aim << " | " << baseline << " |\n" << std::flush;
}

} // namespace stepbound::bench
