#pragma once

#include "app/plot/figure.h"
#include "core/model/decimal.h"

#include <QStringList>

#include <optional>
#include <variant>

namespace stepbound::app {

struct Table {
    /// Text stays text in a spreadsheet; only the other two are written as numbers.
    using Cell = std::variant<std::monostate, QString, double, Decimal>;

    /// A row, or one cell of it, that stands out on screen and on paper.
    struct Mark {
        std::size_t row = 0;
        std::optional<std::size_t> column;
        QColor colour;
    };

    QStringList header;
    std::vector<std::vector<Cell>> rows;
    std::vector<Mark> marks;
    /// So many stand at the left. The others are set flush right.
    int textColumns = 1;
};

/// As it is read on screen and on paper.
QString cellText(const Table::Cell& cell);

/// A part of a page of working, in this order. Its texts are plain.
struct Passage {
    QString heading;
    QStringList paragraphs;
    QStringList equations;
    std::optional<Table> table;
    /// On paper only.
    std::optional<Figure> figure;
    QString conclusion;
};

/// All that a panel shows: what is drawn on screen, and what is exported. Its texts are plain.
struct Plate {
    QString title;
    std::vector<Figure> figures;
    QString caption;
    /// Further lines for print, such as a worked iteration.
    QStringList details;
    /// The numbers behind the figures. Without it, they are the first figure's visible points.
    std::function<Table()> table;
    /// A table that is part of the picture, and not only of a CSV export.
    std::function<Table()> shownTable;
    std::vector<Passage> passages;
};

} // namespace stepbound::app
