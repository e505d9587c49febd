#pragma once

#include "app/export/page.h"

#include <QPdfWriter>

namespace stepbound::app {

/// Numbered A4 pages that are filled from the top. The file is whole once this is destroyed.
class Pages {
public:
    Pages(QIODevice& output, const QString& title);

    /// Keeps the blocks on one page.
    void add(const std::vector<Block>& blocks);
    /// Breaks pages between them, except where one leads on.
    void flow(const std::vector<Block>& blocks);
    /// Plain text of any length.
    void addText(const QString& text, const QFont& font, const QColor& colour = Qt::black);
    /// The header is repeated on each page. Without rows, nothing is added.
    void addTable(const QString& title, const Table& table);
    void addGap();
    void startPage();

private:
    [[nodiscard]] bool fits(int height) const;

    QString m_title;
    Look m_look;
    QPdfWriter m_pdf;
    std::optional<FigurePrinter> m_printer;
    int m_page = 0;
    int m_top = 0;
};

} // namespace stepbound::app
