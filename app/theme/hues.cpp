#include "app/theme/hues.h"

#include <algorithm>
#include <bitset>
#include <charconv>
#include <numeric>

namespace stepbound::app {
namespace {

/// t1, t2, t3 and A, B, C count through the palette.
std::size_t preferredHue(const std::string& name) {
    std::size_t number = 0;
    std::from_chars(name.data() + (name.find_last_not_of("0123456789") + 1), name.data() + name.size(), number);
    const auto mixIn = [](std::size_t sum, unsigned char letter) { return sum * 3 + letter; };
    return (number > 0 ? number : std::accumulate(name.begin(), name.end(), std::size_t{0}, mixIn)) - 1;
}

} // namespace

std::vector<Hue> huesOf(const TaskSet& set) {
    std::vector<TaskIndex> byName(set.tasks.size());
    std::iota(byName.begin(), byName.end(), 0);
    std::ranges::sort(byName, {}, [&](TaskIndex task) -> const std::string& { return set.tasks[task].name; });
    std::vector<Hue> hues(set.tasks.size());
    std::bitset<hueCount> taken;
    for (const TaskIndex task : byName) {
        if (taken.all()) {
            taken.reset();
        }
        std::size_t hue = preferredHue(set.tasks[task].name) % hueCount;
        while (taken[hue]) {
            hue = (hue + 1) % hueCount;
        }
        taken.set(hue);
        hues[task] = Hue{hue};
    }
    return hues;
}

} // namespace stepbound::app
