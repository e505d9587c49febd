#include "core/io/cell/quantity.h"
#include "core/io/grid/sheets.h"

#include <QRegularExpression>

namespace stepbound::io {
namespace {

/// What the cell shows, without its comments and drawings.
QString shownText(SheetXml& xml) {
    QString text;
    int paragraphs = 0;
    for (int depth = 1; depth > 0 && xml.advance();) {
        if (xml.isStartElement() && depth == 1 && xml.name() != u"p") {
            xml.skipCurrentElement();
            continue;
        }
        depth += xml.isStartElement() ? 1 : (xml.isEndElement() ? -1 : 0);
        if ((xml.starts(u"p") && paragraphs++ > 0) || xml.starts(u"line-break")) {
            text += u'\n';
        } else if (xml.starts(u"s") || xml.starts(u"tab")) {
            text += u' ';
        } else if (xml.isCharacters() && depth > 1) {
            text += xml.text();
        }
    }
    return text;
}

std::string odsCell(SheetXml& xml) {
    static const QRegularExpression numberAndWords(QStringLiteral(R"(^(.*\d)\s*(\p{L}\D*)$)"));
    const QString type = xml.attribute(u"value-type");
    const QString value = xml.attribute(u"value");
    const QString truth = xml.attribute(u"boolean-value");
    const QString formula = xml.attribute(u"formula");
    const QString shown = shownText(xml);
    if (type == u"date" || type == u"time") {
        return SheetBuilder::dateCell(shown);
    }
    if (type == u"boolean") {
        return truth.toStdString();
    }
    if (value.isEmpty() || type == u"string" || isSpreadsheetError(shown.toStdString())) {
        // Without a stored value, a formula must not pass for empty.
        return (shown.isEmpty() && type.isEmpty() ? formula : shown).toStdString();
    }
    constexpr qsizetype longest = 100;
    const auto parts = numberAndWords.match(shown.left(longest));
    const std::optional<Quantity> rounded = parseQuantity(parts.captured(1).toStdString());
    const auto isNear = [&](const Decimal& number) { return std::abs(number.toDouble() - value.toDouble()) <= 1; };
    // A format that divides by 1,000 shows another unit than the stored number has.
    if (rounded && !isNear(rounded->byPoint) && !isNear(rounded->byComma)) {
        return (value + QStringLiteral(" → ") + shown).toStdString();
    }
    return SheetBuilder::numberCell(value, type == u"percentage" ? QStringLiteral("%") : parts.captured(2));
}

} // namespace

void readOds(const QByteArray& content, SheetBuilder& sheets) {
    std::uint32_t row = 1;
    std::uint32_t rows = 1;
    std::size_t column = 0;
    bool isHidden = false;
    for (SheetXml xml(content); xml.advance();) {
        if (xml.starts(u"table")) {
            sheets.startSheet(xml.attribute(u"name"));
            row = 1;
        } else if (xml.starts(u"table-row")) {
            rows = xml.count(u"number-rows-repeated");
            isHidden = !xml.attribute(u"visibility").isEmpty() && xml.attribute(u"visibility") != u"visible";
            column = 0;
        } else if (xml.starts(u"covered-table-cell")) {
            column += xml.count(u"number-columns-repeated");
            xml.skipCurrentElement();
        } else if (xml.starts(u"table-cell")) {
            const std::size_t end = column + xml.count(u"number-columns-repeated");
            const std::uint32_t spanned = xml.count(u"number-rows-spanned");
            const std::string text = odsCell(xml);
            for (; !text.empty() && column < std::min(end, Grid::mostColumns); ++column) {
                sheets.setCell(column, text, spanned > 1 ? row + spanned - 1 : 0);
            }
            column = end;
        } else if (xml.ends(u"table-row")) {
            sheets.endRow(row, rows, isHidden);
            row += rows;
        }
    }
}

} // namespace stepbound::io
