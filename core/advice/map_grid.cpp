#include "core/advice/map_grid.h"

#include <algorithm>
#include <bit>
#include <span>

namespace stepbound {

const Decimal& valueAtStep(const MapAxis& axis, std::size_t step) {
    return axis.values[axis.parameter().risingIsHarder() ? step : axis.values.size() - 1 - step];
}

std::vector<Stretch> BoundaryPoint::stretches(const MapAxis& y) const {
    std::vector<Stretch> all = further;
    if (limit) {
        all.insert(all.begin(), {*limit, easyEnd.value_or(valueAtStep(y, 0))});
    }
    return all;
}

bool BoundaryPoint::contains(const Decimal& value, const MapAxis& y) const {
    const auto holds = [&](const Stretch& stretch) {
        return y.parameter().risingIsHarder() ? stretch.easiest <= value && value <= stretch.hardest
                                              : stretch.hardest <= value && value <= stretch.easiest;
    };
    return limit && (holds({*limit, easyEnd.value_or(valueAtStep(y, 0))}) || std::ranges::any_of(further, holds));
}

MapGrid::MapGrid(const MapAxis& x, const MapAxis& y, Sustainability alongX, Sustainability alongY)
    : m_x(x), m_y(y), m_alongX(alongX), m_alongY(alongY),
      m_columns(x.values.size(), {std::vector<Cell>(y.values.size())}) {}

void MapGrid::startFrom(const MapGrid& inner, const MapGrid& outer) {
    m_columns = outer.m_columns;
    for (std::size_t column = 0; column < m_columns.size(); ++column) {
        for (std::size_t row = 0; Cell & cell : m_columns[column].cells) {
            const bool isInside = inner.m_columns[column].cells[row++] == Cell::Inside;
            cell = isInside ? Cell::Inside : cell == Cell::Outside ? cell : Cell::Unknown;
        }
    }
}

void MapGrid::narrow(const Judge& judge, const std::function<bool()>& goesOn, std::size_t coarseness) {
    const std::size_t first = std::bit_ceil(m_columns.size());
    for (std::size_t stride = first; stride > coarseness / 2; stride /= 2) {
        for (std::size_t column = stride == first ? 0 : stride; column < m_columns.size(); column += 2 * stride) {
            std::ranges::replace(m_columns[column].cells, Cell::Open, Cell::Unknown);
            bisect(column, 0, m_y.values.size(), {judge, goesOn, 2 * coarseness});
        }
    }
}

bool MapGrid::isClosed() const {
    return std::ranges::all_of(m_columns, [](const Column& column) {
        return std::ranges::all_of(column.cells, [](Cell cell) { return cell >= Cell::Inside; });
    });
}

void MapGrid::bisect(std::size_t column, std::size_t from, std::size_t until, const Pass& pass) {
    const std::vector<Cell>& cells = m_columns[column].cells;
    while (from < until && cells[from] != Cell::Unknown) {
        ++from;
    }
    while (from < until && cells[until - 1] != Cell::Unknown) {
        --until;
    }
    // Rows that cannot be judged are closed in from both sides.
    const bool isAmidOpen =
        from > 0 && until < cells.size() && cells[from - 1] == Cell::Open && cells[until] == Cell::Open;
    if (until - from <= pass.tolerance || isAmidOpen || !pass.goesOn()) {
        return;
    }
    const std::size_t row = (from + until) / 2;
    if (cells[row] == Cell::Unknown) {
        record(column, row, pass.judge(valueAtStep(m_x, column), valueAtStep(m_y, row)));
    }
    bisect(column, from, row, pass);
    bisect(column, row + 1, until, pass);
}

void MapGrid::record(std::size_t column, std::size_t row, const Finding& finding) {
    if (finding.verdict == Verdict::NotProven) {
        m_columns[column].cells[row] = Cell::Open;
        return;
    }
    const bool isInside = finding.verdict == Verdict::Schedulable;
    const auto reach = [&](Sustainability along, std::size_t place, std::size_t count) {
        const bool carries = along >= (isInside ? Sustainability::OfProofs : Sustainability::Full);
        return std::pair(carries && isInside ? 0 : place, carries && !isInside ? count : place + 1);
    };
    const auto [firstColumn, endColumn] = reach(m_alongX, column, m_columns.size());
    const auto [firstRow, endRow] = reach(m_alongY, row, m_y.values.size());
    for (Column& each : std::span(m_columns).subspan(firstColumn, endColumn - firstColumn)) {
        std::ranges::fill(std::span(each.cells).subspan(firstRow, endRow - firstRow),
                          isInside ? Cell::Inside : Cell::Outside);
        if (!isInside && row < each.firstOutside) {
            each.firstOutside = row;
            each.frame = finding.frame;
        }
    }
}

Boundary MapGrid::boundaryOf(bool withUndecided) const {
    const auto isIn = [&](Cell cell) { return withUndecided ? cell != Cell::Outside : cell == Cell::Inside; };
    Boundary boundary;
    for (const Column& column : m_columns) {
        BoundaryPoint& point = boundary.emplace_back(BoundaryPoint{.frame = column.frame});
        const auto valueAfter = [&](const auto& cell) { return valueAtStep(m_y, column.cells.rend() - cell); };
        for (auto hard = std::find_if(column.cells.rbegin(), column.cells.rend(), isIn); hard != column.cells.rend();) {
            const auto end = std::find_if_not(hard, column.cells.rend(), isIn);
            const Stretch stretch{valueAfter(std::next(hard)), valueAfter(end)};
            if (point.limit) {
                point.further.push_back(stretch);
            } else {
                point.limit = stretch.hardest;
                point.easyEnd = end != column.cells.rend() ? std::optional(stretch.easiest) : std::nullopt;
            }
            hard = std::find_if(end, column.cells.rend(), isIn);
        }
    }
    if (!m_x.parameter().risingIsHarder()) {
        std::ranges::reverse(boundary);
    }
    return boundary;
}

} // namespace stepbound
