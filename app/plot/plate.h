#pragma once

#include "app/plot/figure.h"

#include <QStringList>

#include <variant>

namespace stepbound::app {

struct Table {
    /// Text stays text in a spreadsheet; only a double is written as a number.
    using Cell = std::variant<std::monostate, QString, double>;

    QStringList header;
    std::vector<std::vector<Cell>> rows;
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
};

} // namespace stepbound::app
