// Tables with a column for each task, and their headings down the side.

#include "core/io/cell/quantity.h"
#include "core/io/set/table.h"

#include <algorithm>
#include <utility>

namespace stepbound::io {
namespace {

struct Block {
    std::vector<Row> text;
    std::vector<std::vector<std::string>> rows;
    /// Their places in the grid.
    std::vector<std::uint32_t> origins;
    bool hasNumbers = false;

    [[nodiscard]] TableHeader header() const {
        std::vector<std::string> side;
        std::ranges::transform(rows, std::back_inserter(side), [](const auto& cells) { return cells.front(); });
        return readHeader(side);
    }
};

std::vector<Block> blocksOf(const Table& table) {
    std::vector<std::uint32_t> indices = table.above;
    if (table.headerRow) {
        indices.push_back(*table.headerRow);
    }
    indices.insert(indices.end(), table.body.begin(), table.body.end());
    std::vector<Block> blocks(1);
    std::vector<Row> text;
    for (const std::uint32_t index : indices) {
        const Row row = (*table.grid)[index];
        const bool isTitle = table.grid->form == GridForm::Blanks && row.numbers() < 2 && isSetTitle(row.text());
        if (row.size() == 1 || row.kind == RowKind::Comment || isTitle) {
            text.push_back(row);
            continue;
        }
        std::vector<std::string> cells = row.cells();
        const bool comesAgain =
            std::ranges::any_of(blocks.back().rows, [&](const auto& other) { return other.front() == cells.front(); });
        if ((row.followsGap || !text.empty()) &&
            (comesAgain ||
             (row.numbers() == 0 && (!blocks.back().hasNumbers || blocks.back().header().isComplete())))) {
            blocks.emplace_back();
        }
        std::ranges::move(std::exchange(text, {}), std::back_inserter(blocks.back().text));
        blocks.back().rows.push_back(std::move(cells));
        blocks.back().origins.push_back(index);
        blocks.back().hasNumbers = blocks.back().hasNumbers || row.numbers() > 0;
    }
    std::ranges::move(text, std::back_inserter(blocks.back().text));
    return blocks;
}

/// The corner is often empty, or says "Parameter".
void headNames(Block& block) {
    const auto first =
        std::ranges::find_if(block.rows, [](const auto& cells) { return std::ranges::any_of(cells, isNumeric); });
    if (first == block.rows.end() || columnOf(block.header().roles, ColumnRole::Name) != SIZE_MAX) {
        return;
    }
    std::vector<std::string>& names = first == block.rows.begin() ? *first : *std::prev(first);
    if (!headingOf(names.front()).role &&
        (first != block.rows.begin() || headingOf(names.front()).unclearOutside.isEmpty())) {
        names.front() = "Task";
    }
}

bool hasTasksInColumns(const Block& block, const Table& table) {
    const TableHeader header = block.header();
    if (!block.hasNumbers || !header.isComplete()) {
        return false;
    }
    const auto isSpelledOut = [](const TableHeader& of) {
        return !of.headings[columnOf(of.roles, ColumnRole::Wcet)].isSymbol &&
               !of.headings[columnOf(of.roles, ColumnRole::Period)].isSymbol;
    };
    // Tasks may be called C and P.
    if (table.header.isComplete()) {
        return isSpelledOut(header) && !isSpelledOut(table.header);
    }
    const bool isAligned =
        table.grid->form != GridForm::Blanks ||
        std::ranges::all_of(block.rows, [&](const auto& cells) { return cells.size() == block.rows.back().size(); });
    return isAligned && (isSpelledOut(header) || (!header.rival && header.knownColumns() * 2 >= block.rows.size()));
}

} // namespace

Grids turned(const Table& table) {
    if (table.above.size() + table.body.size() > mostRowsToTurn || table.grid->form == GridForm::Tuples ||
        table.grid->form == GridForm::NamedValues || table.grid->form == GridForm::Code) {
        return {};
    }
    std::vector<Block> blocks = blocksOf(table);
    std::ranges::for_each(blocks, headNames);
    if (std::ranges::none_of(blocks, [&](const Block& block) { return hasTasksInColumns(block, table); })) {
        return {};
    }
    GridBuilder builder;
    for (const Block& block : blocks) {
        Grid& grid = builder.startFrom(table.grid);
        grid.form = grid.form == GridForm::Blanks ? GridForm::OtherMarks : grid.form;
        grid.isTurned = true;
        grid.origins = block.origins;
        for (const Row& row : block.text) {
            const bool isText = table.isText(row) || isSetTitle(row.text());
            builder.add({.line = row.line, .kind = isText ? RowKind::Prose : RowKind::Doubtful, .isCopy = true},
                        {std::string(row.text())});
        }
        std::size_t width = 0;
        for (const auto& cells : block.rows) {
            width = std::max(width, cells.size());
        }
        for (std::uint32_t column = 0; column < width; ++column) {
            std::vector<std::string> cells;
            for (const auto& row : block.rows) {
                cells.push_back(column < row.size() ? row[column] : std::string());
            }
            builder.add({.line = column + 1, .startsTable = column == 0, .origin = column}, cells);
        }
    }
    return builder.grids();
}

} // namespace stepbound::io
