#pragma once

// What the readers of the two kinds of workbook share.

#include "core/io/grid/grid.h"
#include "core/io/markup/shown_text.h"
#include "core/io/text/archive.h"

#include <QCoreApplication>
#include <QXmlStreamReader>

#include <map>

namespace stepbound::io {

/// One XML part of a workbook. Throws ReadError where it is damaged.
class SheetXml : public QXmlStreamReader {
public:
    using QXmlStreamReader::QXmlStreamReader;

    /// False at the end.
    bool advance();
    [[nodiscard]] bool starts(QStringView element) const { return isStartElement() && name() == element; }
    [[nodiscard]] bool ends(QStringView element) const { return isEndElement() && name() == element; }
    /// By its name without a prefix; empty if there is none.
    [[nodiscard]] QString attribute(QStringView local) const;
    /// At least 1, and at most the rows of a sheet.
    [[nodiscard]] std::uint32_t count(QStringView local) const;
};

/// What a number format does to a number, besides rounding it.
struct NumberLook {
    QString before;
    QString after;
    /// Of ten, by which it is scaled.
    int power = 0;
    bool isDate = false;
};

/// By a format code of Excel's, such as `[Red]0.0,"ms";-0`.
NumberLook lookOf(const QString& code, double value);

class SheetBuilder {
    Q_DECLARE_TR_FUNCTIONS(SheetBuilder)

public:
    void startSheet(const QString& name);
    /// A merged cell holds in every column up to `lastColumn`, and in every row down to `lastRow`.
    void setCell(std::size_t column, const std::string& text, std::size_t lastColumn = 0, std::uint32_t lastRow = 0);
    /// The text as a cell of that row, with its asides set aside.
    std::string cellOf(std::uint32_t row, const ShownText& shown);
    void endRow(std::uint32_t row, std::uint32_t count, bool isHidden);
    [[nodiscard]] const Grids& grids() { return m_builder.grids(); }

    /// A stored number as its format shows it, but with all its digits.
    static std::string numberCell(const QString& value, const NumberLook& look);
    /// Text that cannot be taken for a number: a spreadsheet may have turned "1.5" into a date.
    static std::string dateCell(const QString& value);

private:
    struct MergedCell {
        std::string text;
        std::size_t lastColumn = 0;
        std::uint32_t lastRow = 0;
    };

    GridBuilder m_builder;
    Grid* m_sheet = nullptr;
    std::vector<std::string> m_cells;
    std::map<std::size_t, MergedCell> m_merged;
    std::size_t m_rowSize = 0;
    std::uint32_t m_lastRow = 0;
};

/// False if the archive has no such workbook.
bool readXlsx(Archive& archive, SheetBuilder& sheets);
void readOds(const QByteArray& content, SheetBuilder& sheets);

} // namespace stepbound::io
