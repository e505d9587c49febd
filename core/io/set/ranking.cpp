#include "core/io/set/ranking.h"

#include "core/advice/priorities.h"
#include "core/io/common/user_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace stepbound::io {
namespace {

struct Ranking {
    Q_DECLARE_TR_FUNCTIONS(Ranking)
};

} // namespace

void sortByPriority(TaskSet& set, const std::vector<Decimal>& priorities, UrgentPriority urgent,
                    std::vector<Remark>& remarks) {
    PriorityOrder order(priorities.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](TaskIndex a, TaskIndex b) {
        return urgent == UrgentPriority::Smaller ? priorities[a] < priorities[b] : priorities[a] > priorities[b];
    });
    const auto tie = std::ranges::adjacent_find(order, {}, [&](TaskIndex task) { return priorities[task]; });
    if (tie != order.end()) {
        remarks.push_back(
            {Ranking::tr("Some priorities are tied, such as those of %1 and %2. The task that is listed first is "
                         "taken as more urgent; a scheduler that breaks ties otherwise may give longer responses.")
                 .arg(inQuotes(set.tasks[tie[0]].name), inQuotes(set.tasks[tie[1]].name))});
    }
    set = reordered(std::move(set), order);
}

bool looksReversed(const TaskSet& set) {
    std::vector<double> deadlines;
    std::ptrdiff_t balance = 0;
    for (const Task& task : set.tasks) {
        const double deadline =
            std::ranges::min_element(task.frames, {}, &Frame::effectiveDeadline)->effectiveDeadline().toDouble();
        const auto [shorter, longer] = std::ranges::equal_range(deadlines, deadline);
        balance += (deadlines.end() - longer) - (shorter - deadlines.begin());
        deadlines.insert(longer, deadline);
    }
    return balance > 0;
}

} // namespace stepbound::io
