#pragma once

// Rows of cells: what every format is turned into before anything in it is given a meaning. A format puts all that it
// holds into rows or among the asides; what no table then takes is found by subtraction (core/io/set/ledger.h).

#include "core/io/common/remark.h"
#include "core/io/common/unused.h"

#include <memory>
#include <optional>
#include <string>

namespace stepbound::io {

class ShownText;

enum class GridForm { Commas, Semicolons, OtherMarks, Blanks, Page, Sheet, Records, Tuples, NamedValues, Code };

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
    /// The format, or the user, marks it as a header.
    bool startsTable = false;
    /// The user says that it is a task.
    bool isKept = false;
    /// It is written as the tasks are, so it is one even without numbers, and no header.
    bool isWrittenAsTask = false;
    /// One of its cells holds in several columns.
    bool hasMergedCells = false;
    /// It repeats what is accounted for elsewhere.
    bool isCopy = false;
    /// Its line, or more where that is needed to tell it from the row before.
    std::uint32_t number = 0;
    /// In a grid that is made from another: the place of its row there, or if turned of its column.
    std::uint32_t origin = 0;
};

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
    /// Where the file has that cell. Nothing for a copy.
    [[nodiscard]] std::optional<SourceCell> source(std::size_t column) const;
    /// Of all its cells, or else of the one.
    [[nodiscard]] std::vector<SourceCell> sources(std::optional<std::size_t> column = {}) const;

    std::uint32_t index;

private:
    const Grid* m_grid;
    std::size_t m_first;
    std::size_t m_size;
};

/// What a grid has besides its rows.
struct GridInfo {
    GridForm form = GridForm::Commas;
    QString title;
    /// To be said if a set is read from it.
    std::vector<Remark> remarks;
    /// To be settled before a set is read from it.
    std::optional<ReadError> doubt;
    /// What the file has beside the cells: footnotes, struck text, keys around a list.
    UnusedList asides;

    /// The grid that it was cropped or turned from, and for each of its columns the place there.
    std::shared_ptr<const Grid> parent;
    std::vector<std::uint32_t> origins;
    /// Its rows were columns.
    bool isTurned = false;
    /// The user has said which way the tasks stand, or which row is the header.
    bool isTurnGiven = false;
    bool isHeaderGiven = false;
};

class Grid : public GridInfo {
public:
    static constexpr std::size_t mostColumns = 1000;

    [[nodiscard]] std::size_t size() const { return m_rows.size(); }
    [[nodiscard]] Row operator[](std::size_t index) const { return {*this, index}; }
    [[nodiscard]] std::size_t width() const { return m_width; }
    [[nodiscard]] std::size_t cellCount() const { return m_starts.size() - 1; }
    /// A number below cellCount(); nothing past the end of the row.
    [[nodiscard]] std::optional<std::size_t> numberOfCell(std::size_t row, std::size_t column) const;
    [[nodiscard]] const Grid& source() const { return parent ? parent->source() : *this; }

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
    std::size_t m_width = 0;
};

using Grids = std::vector<std::shared_ptr<const Grid>>;

/// Makes the grids of one file. Throws ReadError once they are too large together.
class GridBuilder {
public:
    Grid& start(GridForm form, const QString& title = {});
    /// With all that the other has besides its rows.
    Grid& startLike(const Grid& other);
    /// One whose rows and columns will stand for some of the other's.
    Grid& startFrom(const std::shared_ptr<const Grid>& parent);

    /// An empty row is left out, and marks a gap before the next.
    void add(RowInfo info, const std::vector<std::string>& cells);
    /// A cell of the row that was just added is merged with the columns up to `last`.
    void merge(std::size_t column, std::size_t last);
    void setAside(std::uint32_t line, const QString& text, bool surelyMatters = false);
    /// The text as a cell, with its asides set aside.
    std::string cellOf(std::uint32_t line, const ShownText& shown);

    /// Counts room that is taken on the way to a grid.
    void spend(std::size_t bytes);
    [[nodiscard]] const Grids& grids();

private:
    struct Merge {
        std::size_t row = 0;
        std::size_t column = 0;
        std::size_t last = 0;
    };

    void spreadMerges();

    Grids m_grids;
    Grid* m_open = nullptr;
    std::vector<Merge> m_merges;
    std::size_t m_spent = 0;
    bool m_hasGap = false;
    bool m_hasAdded = false;
};

/// The grid with other cells in its rows.
template <typename CellsOf>
std::shared_ptr<const Grid> rewritten(const Grid& grid, CellsOf cellsOf) {
    GridBuilder builder;
    builder.startLike(grid);
    for (std::size_t index = 0; index < grid.size(); ++index) {
        builder.add(grid[index], cellsOf(grid[index]));
    }
    return builder.grids().front();
}

/// Adds a cell to a row. Those past the limit share one place, so that the builder can tell that there are any.
void addCell(std::vector<std::string>& cells, std::string_view cell);
/// The cells from `first` to `last` become one.
void joinCells(std::vector<std::string>& cells, std::size_t first, std::size_t last);
/// "A" for 0, as in a spreadsheet.
QString columnLetters(std::size_t column);
/// "B7" as column 1 and row 7. Without letters the column is SIZE_MAX, and without digits the row is 0.
std::pair<std::size_t, std::uint32_t> placeOfReference(const QString& reference);

/// Text that is mostly numbers, such as a row with the wrong separator.
bool looksLikeData(std::string_view text);
/// "Set 2", "Exercise 3:".
bool isSetTitle(std::string_view text);

} // namespace stepbound::io
