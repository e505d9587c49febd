#include "core/io/grid/grid.h"

#include "core/io/cell/quantity.h"
#include "core/io/cell/units.h"
#include "core/io/cell/words.h"
#include "core/io/common/user_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace stepbound::io {
namespace {

struct GridText {
    Q_DECLARE_TR_FUNCTIONS(GridText)
};

} // namespace

Row::Row(const Grid& grid, std::size_t place)
    : RowInfo(grid.m_rows[place].info), index(static_cast<std::uint32_t>(place)), m_grid(&grid),
      m_first(grid.m_rows[place].firstCell),
      m_size((place + 1 < grid.size() ? grid.m_rows[place + 1].firstCell : grid.m_starts.size() - 1) - m_first) {}

std::string_view Row::cell(std::size_t column) const {
    if (column >= m_size) {
        return {};
    }
    const std::size_t from = m_grid->m_starts[m_first + (column == 0 ? 0 : column + m_joined)];
    return std::string_view(m_grid->m_text).substr(from, m_grid->m_starts[m_first + column + m_joined + 1] - from - 1);
}

std::vector<std::string> Row::cells() const {
    std::vector<std::string> all;
    for (std::size_t column = 0; column < m_size; ++column) {
        all.emplace_back(cell(column));
    }
    return all;
}

std::string_view Row::text() const {
    return trimmed(withFirstCellsJoined(m_size - 1).cell(0));
}

std::size_t Row::numbers() const {
    std::size_t count = 0;
    for (std::size_t column = 0; column < m_size && count < 2; ++column) {
        count += isNumeric(cell(column)) ? 1 : 0;
    }
    return count;
}

QString Row::place() const {
    if (m_grid->isTurned && kind == RowKind::Cells) {
        return GridText::tr("column %1").arg(line);
    }
    if (m_grid->form == GridForm::Records) {
        return line == 0 ? GridText::tr("the keys") : GridText::tr("entry %1").arg(line);
    }
    return (m_grid->form == GridForm::Sheet ? GridText::tr("row %1") : GridText::tr("line %1")).arg(line);
}

Row Row::withFirstCellsJoined(std::size_t more) const {
    Row joined = *this;
    joined.m_joined += more;
    joined.m_size -= more;
    return joined;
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
    const auto grid = std::make_shared<Grid>();
    grid->form = form;
    grid->title = title;
    m_open = grid.get();
    m_grids.push_back(grid);
    return *grid;
}

void GridBuilder::add(RowInfo info, const std::vector<std::string>& cells) {
    std::size_t size = cells.size();
    while (size > 0 && cells[size - 1].empty()) {
        --size;
    }
    if (size == 0) {
        m_hasGap = true;
        return;
    }
    info.followsGap = std::exchange(m_hasGap, false) || info.followsGap;
    spend(2 * sizeof(Grid::StoredRow));
    m_open->m_rows.push_back({info, static_cast<std::uint32_t>(m_open->m_starts.size() - 1)});
    for (std::size_t column = 0; column < size; ++column) {
        spend(cells[column].size() + sizeof(std::uint32_t));
        m_open->m_text.append(cells[column]).push_back(' ');
        m_open->m_starts.push_back(static_cast<std::uint32_t>(m_open->m_text.size()));
    }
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
