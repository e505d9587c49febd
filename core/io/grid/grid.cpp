#include "core/io/grid/grid.h"

#include "core/io/cell/harmless.h"
#include "core/io/cell/quantity.h"
#include "core/io/cell/units.h"
#include "core/io/cell/words.h"
#include "core/io/common/user_text.h"
#include "core/io/markup/shown_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace stepbound::io {
namespace {

struct GridText {
    Q_DECLARE_TR_FUNCTIONS(GridText)
};

QString placeIn(const Grid& grid, std::uint32_t line, bool isColumn) {
    if (isColumn) {
        return GridText::tr("column %1").arg(columnLetters(line - 1));
    }
    if (grid.form == GridForm::Records) {
        return line == 0 ? GridText::tr("the keys") : GridText::tr("entry %1").arg(line);
    }
    return (grid.form == GridForm::Sheet ? GridText::tr("row %1") : GridText::tr("line %1")).arg(line);
}

} // namespace

Row::Row(const Grid& grid, std::size_t place)
    : RowInfo(grid.m_rows[place].info), index(static_cast<std::uint32_t>(place)), m_grid(&grid),
      m_first(grid.m_rows[place].firstCell),
      m_size((place + 1 < grid.size() ? grid.m_rows[place + 1].firstCell : grid.cellCount()) - m_first) {}

std::string_view Row::cell(std::size_t column) const {
    if (column >= m_size) {
        return {};
    }
    const std::size_t from = m_grid->m_starts[m_first + column];
    return std::string_view(m_grid->m_text).substr(from, m_grid->m_starts[m_first + column + 1] - from - 1);
}

std::vector<std::string> Row::cells() const {
    std::vector<std::string> all;
    all.reserve(m_size);
    for (std::size_t column = 0; column < m_size; ++column) {
        all.emplace_back(cell(column));
    }
    return all;
}

std::string_view Row::text() const {
    const std::size_t from = m_grid->m_starts[m_first];
    return trimmed(std::string_view(m_grid->m_text).substr(from, m_grid->m_starts[m_first + m_size] - from));
}

std::size_t Row::numbers() const {
    std::size_t count = 0;
    for (std::size_t column = 0; column < m_size && count < 2; ++column) {
        count += isNumeric(cell(column)) ? 1 : 0;
    }
    return count;
}

QString Row::place() const {
    return placeIn(*m_grid, line, m_grid->isTurned && !isCopy);
}

std::optional<SourceCell> Row::source(std::size_t column) const {
    if (isCopy || column >= (m_grid->parent ? m_grid->origins.size() : Grid::mostColumns)) {
        return std::nullopt;
    }
    if (!m_grid->parent) {
        return SourceCell{m_grid, index, static_cast<std::uint32_t>(column)};
    }
    const Grid& parent = *m_grid->parent;
    return m_grid->isTurned ? parent[m_grid->origins[column]].source(origin)
                            : parent[origin].source(m_grid->origins[column]);
}

std::vector<SourceCell> Row::sources(std::optional<std::size_t> column) const {
    std::vector<SourceCell> all;
    for (std::size_t each = 0; each < (column ? 1 : m_size); ++each) {
        if (const std::optional<SourceCell> cell = source(column.value_or(each))) {
            all.push_back(*cell);
        }
    }
    return all;
}

std::optional<std::size_t> Grid::numberOfCell(std::size_t row, std::size_t column) const {
    return column < (*this)[row].size() ? std::optional(m_rows[row].firstCell + column) : std::nullopt;
}

void GridBuilder::spend(std::size_t bytes) {
    // Room for any text within the limit whose rows are tasks. Repeated and shared cells can ask for much more.
    constexpr std::size_t most = 3 * largestInput;
    m_spent += bytes;
    if (m_spent > most) {
        throw ReadError(GridText::tr("too many cells: the limits are 10,000 tasks and 32 MB"));
    }
}

Grid& GridBuilder::start(GridForm form, const QString& title) {
    constexpr std::size_t costOfAGrid = 10'000;
    spend(costOfAGrid);
    spreadMerges();
    const auto grid = std::make_shared<Grid>();
    grid->form = form;
    grid->title = title;
    m_open = grid.get();
    m_grids.push_back(grid);
    return *grid;
}

Grid& GridBuilder::startLike(const Grid& other) {
    static_cast<GridInfo&>(start(other.form)) = other;
    return *m_open;
}

Grid& GridBuilder::startFrom(const std::shared_ptr<const Grid>& parent) {
    Grid& grid = start(parent->form, parent->title);
    grid.remarks = parent->remarks;
    grid.doubt = parent->doubt;
    grid.parent = parent;
    return grid;
}

void GridBuilder::add(RowInfo info, const std::vector<std::string>& cells) {
    constexpr std::size_t costOfARow = 24;
    if (cells.size() > Grid::mostColumns && !cells.back().empty()) {
        setAside(info.line, GridText::tr("cells past the first 1,000"));
    }
    std::size_t size = std::min(cells.size(), Grid::mostColumns);
    while (size > 0 && trimmed(cells[size - 1]).empty()) {
        --size;
    }
    m_hasAdded = size > 0;
    if (size == 0) {
        m_hasGap = true;
        return;
    }
    info.followsGap = std::exchange(m_hasGap, false) || info.followsGap;
    info.number =
        std::max({info.number, info.line, m_open->m_rows.empty() ? 1 : m_open->m_rows.back().info.number + 1});
    spend(costOfARow);
    m_open->m_rows.push_back({info, static_cast<std::uint32_t>(m_open->cellCount())});
    m_open->m_width = std::max(m_open->m_width, size);
    for (std::size_t column = 0; column < size; ++column) {
        spend(cells[column].size() + sizeof(std::uint32_t));
        m_open->m_text.append(trimmed(cells[column])).push_back(' ');
        m_open->m_starts.push_back(static_cast<std::uint32_t>(m_open->m_text.size()));
    }
}

void GridBuilder::merge(std::size_t column, std::size_t last) {
    if (m_hasAdded && column < last) {
        spend(sizeof(Merge));
        m_merges.push_back({m_open->size() - 1, column, last});
    }
}

// A merged cell holds in each of its columns. But a title is no row of cells, and a column with nothing of its own is
// only there for the layout.
void GridBuilder::spreadMerges() {
    if (m_merges.empty()) {
        return;
    }
    const std::vector<Merge> merges = std::exchange(m_merges, {});
    const Grid& grid = *m_open;
    std::vector<bool> hasOwnCells(grid.width());
    for (std::size_t index = 0; index < grid.size(); ++index) {
        const Row row = grid[index];
        for (std::size_t column = 0; column < row.size(); ++column) {
            hasOwnCells[column] = hasOwnCells[column] || !row.cell(column).empty();
        }
    }
    GridBuilder spread;
    spread.m_spent = m_spent / 2;
    spread.startLike(grid);
    auto merge = merges.begin();
    for (std::size_t index = 0; index < grid.size(); ++index) {
        Row row = grid[index];
        std::vector<std::string> cells = row.cells();
        for (; merge != merges.end() && merge->row == index; ++merge) {
            const std::string_view text = row.cell(merge->column);
            const bool isTitle = text == row.text() && !isNumeric(text);
            for (std::size_t column = merge->column + 1; !isTitle && column <= std::min(merge->last, grid.width() - 1);
                 ++column) {
                cells.resize(std::max(cells.size(), column + 1));
                if (cells[column].empty() && hasOwnCells[column]) {
                    spend(text.size() + 1);
                    cells[column] = text;
                    row.hasMergedCells = true;
                }
            }
        }
        spread.add(row, cells);
    }
    m_grids.back() = spread.m_grids.back();
    m_open = spread.m_open;
}

void GridBuilder::setAside(std::uint32_t line, const QString& text, bool surelyMatters) {
    m_open->asides.add([&] {
        Unused aside = unusedAside(placeIn(*m_open, line, false), excerptOf(text.toStdString()));
        aside.isHarmless = aside.isHarmless && !surelyMatters;
        return aside;
    });
}

std::string GridBuilder::cellOf(std::uint32_t line, const ShownText& shown) {
    for (const QString& aside : shown.asides()) {
        setAside(line, aside);
    }
    return std::string(trimmed(shown.text().toStdString()));
}

const Grids& GridBuilder::grids() {
    spreadMerges();
    return m_grids;
}

void addCell(std::vector<std::string>& cells, std::string_view cell) {
    if (cells.size() <= Grid::mostColumns) {
        cells.emplace_back(cell);
    } else if (!cell.empty()) {
        cells.back() = cell;
    }
}

void joinCells(std::vector<std::string>& cells, std::size_t first, std::size_t last) {
    for (std::size_t next = first + 1; next <= last; ++next) {
        cells[first] += ' ' + cells[next];
    }
    cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(first + 1),
                cells.begin() + static_cast<std::ptrdiff_t>(last + 1));
}

QString columnLetters(std::size_t column) {
    constexpr std::size_t letters = 26;
    return (column < letters ? QString() : columnLetters(column / letters - 1)) +
           QChar(static_cast<int>(u'A' + column % letters));
}

std::pair<std::size_t, std::uint32_t> placeOfReference(const QString& reference) {
    constexpr qsizetype mostLetters = 3;
    constexpr std::size_t letters = 26;
    std::size_t column = 0;
    qsizetype at = 0;
    for (; at < std::min(reference.size(), mostLetters) && reference[at] >= u'A' && reference[at] <= u'Z'; ++at) {
        column = column * letters + (reference[at].unicode() - u'A' + 1);
    }
    return {column - 1, reference.mid(at).toUInt()};
}

bool looksLikeData(std::string_view text) {
    constexpr std::size_t enough = 1000;
    text = text.substr(0, enough);
    // Sums and comparisons are someone's working.
    if (text.find_first_of("+*/<>") != std::string_view::npos) {
        return false;
    }
    std::size_t numbers = 0;
    std::size_t words = 0;
    std::size_t numbersAtEnd = 0;
    while (!text.empty()) {
        const std::string_view token = text.substr(0, text.find_first_of(" \t,;|:=()[]\""));
        text.remove_prefix(std::min(token.size() + 1, text.size()));
        if (isNumeric(token)) {
            ++numbers;
            ++numbersAtEnd;
        } else if (!token.empty() && !unitNamed(token)) {
            ++words;
            numbersAtEnd = 0;
        }
    }
    return numbersAtEnd >= 2 || (numbers >= 2 && words <= numbers + 1);
}

bool isSetTitle(std::string_view text) {
    constexpr std::size_t enough = 100;
    static const QRegularExpression title(QStringLiteral(
        R"(^\W*((task ?)?set|system|systeme|exercise|exercice|ejercicio|exercicio|esercizio|example|problem|question|scenario|(test ?)?case|conjunto|任务集)[\s#_-]*(\d+|\s[a-z]|\s[ivx]+)\b)"));
    return folded(QString::fromStdString(std::string(text.substr(0, enough)))).contains(title);
}

} // namespace stepbound::io
