#pragma once

#include "core/advice/schedulability_map.h"
#include "core/policy/policy.h"

namespace stepbound {

/// Counting from the easy end.
const Decimal& valueAtStep(const MapAxis& axis, std::size_t step);

/// What is known of each point of a region. Columns and rows count from their easy ends.
class MapGrid {
public:
    struct Finding {
        /// Schedulable for a point inside, and unschedulable for one outside.
        Verdict verdict = Verdict::NotProven;
        std::optional<FrameRef> frame;
    };
    using Judge = std::function<Finding(const Decimal& x, const Decimal& y)>;

    /// Along each axis, as far as it is sustainable, a point inside takes all before it along, and one outside all
    /// after it. The axes must outlive it.
    MapGrid(const MapAxis& x, const MapAxis& y, Sustainability alongX, Sustainability alongY);

    /// Takes over what is inside one grid, and what is outside another.
    void startFrom(const MapGrid& inner, const MapGrid& outer);

    /// Ever finer columns, each of which its neighbours have narrowed already. It ends early once `goesOn` says so.
    /// With a `coarseness`, it takes every so many columns, to within twice so many rows.
    void narrow(const Judge& judge, const std::function<bool()>& goesOn, std::size_t coarseness = 0);
    [[nodiscard]] bool isClosed() const;

    /// Of what is inside, and of what is not outside.
    [[nodiscard]] Boundary inner() const { return boundaryOf(false); }
    [[nodiscard]] Boundary outer() const { return boundaryOf(true); }

private:
    enum class Cell : char {
        Unknown,
        /// The judge could not tell in this pass.
        Open,
        Inside,
        Outside
    };
    struct Column {
        std::vector<Cell> cells;
        /// The easiest row that is outside, and who fails there.
        std::size_t firstOutside = SIZE_MAX;
        std::optional<FrameRef> frame;
    };
    struct Pass {
        const Judge& judge;
        const std::function<bool()>& goesOn;
        std::size_t tolerance = 0;
    };

    void bisect(std::size_t column, std::size_t from, std::size_t until, const Pass& pass);
    void record(std::size_t column, std::size_t row, const Finding& finding);
    [[nodiscard]] Boundary boundaryOf(bool withUndecided) const;

    const MapAxis& m_x;
    const MapAxis& m_y;
    Sustainability m_alongX;
    Sustainability m_alongY;
    std::vector<Column> m_columns;
};

} // namespace stepbound
