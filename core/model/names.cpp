#include "core/model/names.h"

#include <unordered_set>

namespace stepbound {
namespace {

std::string taskName(std::size_t place) {
    return 't' + std::to_string(place + 1);
}

std::string frameName(std::size_t place) {
    constexpr std::size_t letters = 26;
    return place < letters ? std::string(1, static_cast<char>('a' + place)) : 'f' + std::to_string(place + 1);
}

template <typename Item>
void fillIn(std::vector<Item>& items, std::string (*nameAt)(std::size_t)) {
    std::unordered_set<std::string> taken;
    for (const Item& item : items) {
        taken.insert(item.name);
    }
    std::size_t number = 0;
    for (std::size_t place = 0; place < items.size(); ++place) {
        if (!items[place].name.empty()) {
            continue;
        }
        number = std::max(number, place);
        while (!taken.insert(nameAt(number)).second) {
            ++number;
        }
        items[place].name = nameAt(number);
    }
}

} // namespace

void fillInNames(TaskSet& set) {
    fillIn(set.tasks, taskName);
    for (Task& task : set.tasks) {
        fillIn(task.frames, frameName);
    }
}

} // namespace stepbound
