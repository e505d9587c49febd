#include "app/plot/figure.h"

#include "app/plot/clipping.h"

#include <algorithm>
#include <ranges>

namespace stepbound::app {

const Series* Figure::find(const QString& key) const {
    const auto found = std::ranges::max_element(
        series, {}, [&](const Series& one) { return std::pair(one.key == key, !one.name.isEmpty()); });
    return found == series.end() || found->key != key ? nullptr : &*found;
}

std::vector<const Series*> Figure::named() const {
    std::vector<const Series*> result;
    for (const Series& one : std::views::reverse(series)) {
        if (!one.name.isEmpty()) {
            result.push_back(&one);
        }
    }
    std::ranges::stable_sort(result, {}, &Series::rank);
    return result;
}

std::vector<const Series*> Figure::listed() const {
    std::vector<const Series*> result = named();
    std::erase_if(result, [this](const Series* one) {
        return one->listing == Listing::Never || (one->listing == Listing::WhileShown && !shows(*one));
    });
    return result;
}

void Figure::removeAnswers() {
    const auto isAnswer = [](const auto& mark) { return mark.answer; };
    std::erase_if(series, isAnswer);
    std::erase_if(guides, isAnswer);
    std::erase_if(notes, isAnswer);
    readOut = {};
}

void Figure::remove(const QSet<QString>& keys) {
    const auto isListed = [&](const auto& mark) { return keys.contains(mark.key); };
    std::erase_if(series, isListed);
    std::erase_if(guides, isListed);
    std::erase_if(notes, isListed);
}

void Figure::removeUnseen() {
    QSet<QString> seen;
    for (const Series& one : series) {
        if (shows(one) && isInView(one, view())) {
            seen.insert(one.key);
        }
    }
    std::erase_if(series, [&](const Series& one) { return !seen.contains(one.key); });
    std::erase_if(guides, [&](const Guide& guide) { return !x.range.contains(guide.x); });
    std::erase_if(notes, [&](const Note& note) { return !holds(view(), note.at); });
    for (Guide& guide : guides) {
        guide.grip = false;
    }
}

} // namespace stepbound::app
