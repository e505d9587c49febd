// The Hungarian method. Rows and columns have prices that together cover every weight. Each row in turn is matched
// along the path of pairs that the prices cover by least, and the prices move so that the path is covered exactly.

#include "core/blocking/matching.h"

namespace stepbound {

std::vector<std::size_t> heaviestMatching(const std::vector<std::vector<Time>>& weights) {
    constexpr std::size_t none = SIZE_MAX;
    // A spare column holds the row that is being matched.
    const std::size_t spare = weights.empty() ? 0 : weights.front().size();
    std::vector<Time> rowPrices(weights.size());
    std::vector<Time> columnPrices(spare + 1);
    std::vector<std::size_t> rowOf(spare + 1, none);
    std::vector<std::size_t> cameFrom(spare);
    for (std::size_t newRow = 0; newRow < weights.size(); ++newRow) {
        std::vector<Time> gaps(spare + 1, never);
        std::vector<char> reached(spare + 1);
        std::size_t column = spare;
        for (rowOf[spare] = newRow; rowOf[column] != none;) {
            reached[column] = 1;
            const std::size_t row = rowOf[column];
            std::size_t nearest = spare;
            for (std::size_t other = 0; other < spare; ++other) {
                if (reached[other] != 0) {
                    continue;
                }
                if (const Time gap = rowPrices[row] + columnPrices[other] - weights[row][other]; gap < gaps[other]) {
                    gaps[other] = gap;
                    cameFrom[other] = column;
                }
                nearest = gaps[other] < gaps[nearest] ? other : nearest;
            }
            const Time step = gaps[nearest];
            for (std::size_t other = 0; other <= spare; ++other) {
                if (reached[other] != 0) {
                    rowPrices[rowOf[other]] -= step;
                    columnPrices[other] += step;
                } else {
                    gaps[other] -= step;
                }
            }
            column = nearest;
        }
        for (; column != spare; column = cameFrom[column]) {
            rowOf[column] = rowOf[cameFrom[column]];
        }
    }
    std::vector<std::size_t> columnOf(weights.size());
    for (std::size_t column = 0; column < spare; ++column) {
        if (rowOf[column] != none) {
            columnOf[rowOf[column]] = column;
        }
    }
    return columnOf;
}

} // namespace stepbound
