#pragma once

// Rows of cells: what every format is turned into before anything in it is given a meaning.

#include "core/io/common/remark.h"

#include <memory>
#include <optional>
#include <string>

namespace stepbound::io {

enum class GridForm { Commas, Semicolons, OtherMarks, Blanks, Page, Sheet, Records, Tuples, NamedValues };

enum class RowKind : std::uint8_t {
    Cells,
    /// It started with "# " or "//", which is not among the cells.
    Comment,
    /// Its first cell starts with #, so it may be a comment.
    Hash,
    /// Text that is no part of a table, as one cell.
    Prose,
    /// Text that may say something about tasks, and was not understood.
    Doubtful,
};

struct RowInfo {
    /// Counted from 1.
    std::uint32_t line = 0;
    RowKind kind = RowKind::Cells;
    bool followsGap = false;
    /// The format marks it as a header.
    bool startsTable = false;
};

class Grid;

/// A view into a grid.
class Row : public RowInfo {
public:
    Row(const Grid& grid, std::size_t place);

    /// Without the empty cells at its end.
    [[nodiscard]] std::size_t size() const { return m_size; }
    /// Empty past the end.
    [[nodiscard]] std::string_view cell(std::size_t column) const;
    [[nodiscard]] std::vector<std::string> cells() const;
    /// All cells, with blanks between them.
    [[nodiscard]] std::string_view text() const;
    /// How many cells are numbers, counted up to two.
    [[nodiscard]] std::size_t numbers() const;
    /// "line 3", or what the format has in place of lines.
    [[nodiscard]] QString place() const;
    /// With that many more cells as part of the first.
    [[nodiscard]] Row withFirstCellsJoined(std::size_t more) const;

    std::uint32_t index;

private:
    const Grid* m_grid;
    std::size_t m_first;
    std::size_t m_size;
    std::size_t m_joined = 0;
};

class Grid {
public:
    static constexpr std::size_t mostColumns = 1000;

    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] Row operator[](std::size_t index) const { return {*this, index}; }

    GridForm form = GridForm::Commas;
    /// Its rows were columns.
    bool isTurned = false;
    QString title;
    /// To be said if a set is read from it.
    std::vector<Remark> remarks;
    /// To be settled before a set is read from it.
    std::optional<ReadError> doubt;

private:
    friend class Row;
    friend class GridBuilder;

    struct StoredRow {
        RowInfo info;
        std::uint32_t firstCell = 0;
    };

    // All cells are one text, each with a blank after it, which keeps the largest file within bounds.
    std::string m_text;
    std::vector<std::uint32_t> m_starts{0};
    std::vector<StoredRow> m_rows;
};

using Grids = std::vector<std::shared_ptr<const Grid>>;

/// Makes the grids of one file. Throws ReadError once they are too large together.
class GridBuilder {
public:
    Grid& start(GridForm form, const QString& title = {});
    /// An empty row is left out, and marks a gap before the next.
    void add(RowInfo info, const std::vector<std::string>& cells);
    [[nodiscard]] const Grids& grids() const { return m_grids; }

private:
    void spend(std::size_t bytes);

    Grids m_grids;
    Grid* m_open = nullptr;
    std::size_t m_spent = 0;
    bool m_hasGap = false;
};

/// Text that is mostly numbers, such as a row with the wrong separator.
bool looksLikeData(std::string_view text);
/// "Set 2", "Exercise 3:".
bool isSetTitle(std::string_view text);

} // namespace stepbound::io
