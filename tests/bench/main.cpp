// stepbound-bench [PART…] prints the figures of docs/performance.md, as Markdown.

#include "tests/bench/report.h"

#include <algorithm>
#include <iostream>

int main(int argc, char** argv) try {
    using namespace stepbound::bench;
    if (const std::optional<int> status = runAsProbe(argc, argv)) {
        return *status;
    }
    using Part = std::pair<std::string, void (*)()>;
    // The test comes first, because it reads the process's peak memory.
    const std::vector<Part> parts{
        {"test", measureTest}, {"policies", measurePolicies}, {"window", measureWindow}, {"search", measureSearch}};
    const std::vector<std::string> wanted(argv + 1, argv + argc);
    for (const std::string& name : wanted) {
        if (std::ranges::count(parts, name, &Part::first) == 0) {
            throw std::invalid_argument("the parts are test, policies, window and search");
        }
    }
    for (const auto& [name, measure] : parts) {
        if (wanted.empty() || std::ranges::count(wanted, name) > 0) {
            measure();
        }
    }
    return 0;
} catch (const std::exception& error) {
    std::cerr << "stepbound-bench: " << error.what() << '\n';
    return 2;
}
