#include <core/analysis/analyse.h>
#include <iostream>

int main() {
    using namespace stepbound;
    // A frame is {name, WCET, separation}; the first task has the highest priority.
    const TimedSet set = timed({.tasks = {{"t1", {{"a", 1, 2}, {"b", 2, 5}}}, {"t2", {{"a", 1, 3}}}}});
    const auto response = [&](const Analysis& result) { return set.tick.toDouble(*result.frame({1, 0}).upper); };
    std::cout << "bound " << response(analyse(set)) << ", exact " << response(analyse(set, {Method::Exact})) << '\n';
}
