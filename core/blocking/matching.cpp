// The Hungarian method. Rows and columns have prices that together cover every weight. Each row in turn is matched
// along the path of pairs that the prices cover by least, and the prices move so that the path is covered exactly.

#include "core/blocking/matching.h"

namespace stepbound {
namespace {

constexpr std::size_t noRow = SIZE_MAX;

class Matching {
public:
    explicit Matching(const std::vector<std::vector<Time>>& weights)
        : m_weights(weights), m_spare(weights.empty() ? 0 : weights.front().size()), m_rowPrices(weights.size()),
          m_columnPrices(m_spare + 1), m_rowOf(m_spare + 1, noRow), m_cameFrom(m_spare) {}

    void add(std::size_t row) {
        m_gaps.assign(m_spare + 1, never);
        m_reached.assign(m_spare + 1, 0);
        std::size_t column = m_spare;
        for (m_rowOf[m_spare] = row; m_rowOf[column] != noRow;) {
            column = nearestAfter(column);
            movePrices(m_gaps[column]);
        }
        for (; column != m_spare; column = m_cameFrom[column]) {
            m_rowOf[column] = m_rowOf[m_cameFrom[column]];
        }
    }

    [[nodiscard]] std::vector<std::size_t> columns() const {
        std::vector<std::size_t> columnOf(m_weights.size());
        for (std::size_t column = 0; column < m_spare; ++column) {
            if (m_rowOf[column] != noRow) {
                columnOf[m_rowOf[column]] = column;
            }
        }
        return columnOf;
    }

private:
    std::size_t nearestAfter(std::size_t column) {
        m_reached[column] = 1;
        const std::size_t row = m_rowOf[column];
        std::size_t nearest = m_spare;
        for (std::size_t other = 0; other < m_spare; ++other) {
            if (m_reached[other] != 0) {
                continue;
            }
            if (const Time gap = m_rowPrices[row] + m_columnPrices[other] - m_weights[row][other];
                gap < m_gaps[other]) {
                m_gaps[other] = gap;
                m_cameFrom[other] = column;
            }
            nearest = m_gaps[other] < m_gaps[nearest] ? other : nearest;
        }
        return nearest;
    }

    void movePrices(Time step) {
        for (std::size_t column = 0; column <= m_spare; ++column) {
            if (m_reached[column] != 0) {
                m_rowPrices[m_rowOf[column]] -= step;
                m_columnPrices[column] += step;
            } else {
                m_gaps[column] -= step;
            }
        }
    }

    const std::vector<std::vector<Time>>& m_weights;
    /// A column past the others, which holds the row that is being matched.
    std::size_t m_spare;
    std::vector<Time> m_rowPrices;
    std::vector<Time> m_columnPrices;
    std::vector<std::size_t> m_rowOf;
    std::vector<std::size_t> m_cameFrom;
    std::vector<Time> m_gaps;
    std::vector<char> m_reached;
};

} // namespace

std::vector<std::size_t> heaviestMatching(const std::vector<std::vector<Time>>& weights) {
    Matching matching(weights);
    for (std::size_t row = 0; row < weights.size(); ++row) {
        matching.add(row);
    }
    return matching.columns();
}

} // namespace stepbound
