#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"
#include "core/io/grid/sheets.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace stepbound::io {
namespace {

class OdsReader {
    using Style = ShownText::Style;

public:
    explicit OdsReader(SheetBuilder& sheets) : m_sheets(sheets) {}

    void read(const QByteArray& content) {
        lookAhead(content);
        std::uint32_t rows = 1;
        bool isHidden = false;
        for (SheetXml xml(content); xml.advance();) {
            if (xml.starts(u"table")) {
                m_sheets.startSheet(xml.attribute(u"name"));
                m_row = 1;
            } else if (xml.starts(u"table-row")) {
                rows = xml.count(u"number-rows-repeated");
                isHidden = !xml.attribute(u"visibility").isEmpty() && xml.attribute(u"visibility") != u"visible";
                m_column = 0;
            } else if (xml.starts(u"covered-table-cell")) {
                m_column += xml.count(u"number-columns-repeated");
                xml.skipCurrentElement();
            } else if (xml.starts(u"table-cell")) {
                readCell(xml);
            } else if (xml.ends(u"table-row")) {
                m_sheets.endRow(m_row, rows, isHidden);
                m_row += rows;
            }
        }
    }

private:
    // Finds the styles that change what a number looks like. And a library that cannot calculate stores 0 for every
    // formula.
    void lookAhead(const QByteArray& content) {
        QString style;
        for (SheetXml xml(content); xml.advance();) {
            if (xml.starts(u"style")) {
                style = xml.attribute(u"name");
            } else if (xml.starts(u"text-properties")) {
                const auto isOn = [&](QStringView name) {
                    return !xml.attribute(name).isEmpty() && xml.attribute(name) != u"none";
                };
                const QString position = xml.attribute(u"text-position").section(u' ', 0, 0).remove(u'%');
                if (isOn(u"text-line-through-style") || isOn(u"text-line-through-type")) {
                    m_styles[style] = Style::Struck;
                } else if (position.startsWith(u"su") || position.toDouble() != 0) {
                    m_styles[style] = position == u"sub" || position.startsWith(u'-') ? Style::Lowered : Style::Raised;
                }
            } else if (xml.starts(u"table-cell") && !m_hasResults && !xml.attribute(u"formula").isEmpty()) {
                m_hasResults = xml.attribute(u"value").toDouble() != 0 || !xml.attribute(u"string-value").isEmpty();
            }
        }
    }

    [[nodiscard]] Style styleOf(const SheetXml& xml) const {
        const auto found = m_styles.find(xml.attribute(u"style-name"));
        return found == m_styles.end() ? Style::Plain : found->second;
    }

    /// Comments and the text of drawings are asides.
    ShownText shownText(SheetXml& xml) const {
        ShownText shown;
        int paragraphs = 0;
        for (std::vector styles{Style::Plain}; !styles.empty() && xml.advance();) {
            if (xml.starts(u"date") || xml.starts(u"creator")) {
                xml.skipCurrentElement();
            } else if (xml.isStartElement()) {
                const bool isBeside = styles.size() == 1 && xml.name() != u"p";
                styles.push_back(std::max(styles.back(), isBeside ? Style::Aside : styleOf(xml)));
                if ((xml.name() == u"p" && paragraphs++ > 0) || xml.name() == u"line-break" || xml.name() == u"tab") {
                    shown.addGap(styles.back());
                } else if (xml.name() == u"s") {
                    shown.add(u" ", styles.back());
                }
            } else if (xml.isEndElement()) {
                styles.pop_back();
            } else if (xml.isCharacters() && styles.size() > 1) {
                shown.add(xml.text(), styles.back());
            }
        }
        return shown;
    }

    /// By how it is shown, since that is all that the cell says of its format.
    static std::string numberCell(const QString& value, const QString& shown, bool isPercentage) {
        static const QRegularExpression numberAndWords(QStringLiteral(R"(^(\p{L}[^\d-]*)?(.*\d)\s*(\p{L}\D*)?$)"));
        if (isPercentage) {
            return SheetBuilder::numberCell(value, {.after = QStringLiteral("%"), .power = 2});
        }
        constexpr qsizetype longest = 100;
        const auto parts = numberAndWords.match(shown.left(longest));
        const std::optional<Quantity> rounded = parseQuantity(parts.captured(2).toStdString());
        for (const int power : {0, -3, -6}) {
            const double scaled = value.toDouble() * std::pow(10, power);
            const auto isNear = [&](const Decimal& number) {
                constexpr double shortestMantissa = 0.05;
                return std::abs(number.toDouble() - scaled) <=
                       std::max(1.0, shown.contains(u'E') ? scaled * shortestMantissa : 0);
            };
            if (!rounded || isNear(rounded->byPoint) || isNear(rounded->byComma)) {
                return SheetBuilder::numberCell(
                    value, {.before = parts.captured(1), .after = parts.captured(3), .power = power});
            }
        }
        return (value + QStringLiteral(" → ") + shown).toStdString();
    }

    std::string readValue(SheetXml& xml) {
        const QString type = xml.attribute(u"value-type");
        const QString value = xml.attribute(u"value");
        const QString truth = xml.attribute(u"boolean-value");
        const QString formula = xml.attribute(u"formula");
        const std::string shown = m_sheets.cellOf(m_row, shownText(xml));
        const bool isNumber = type != u"string" && type != u"boolean" && type != u"date" && type != u"time";
        const bool isPlaceholder =
            value.isEmpty() ? shown.empty() : value.toDouble() == 0 && !(m_hasResults && !shown.empty());
        if (isNumber && !formula.isEmpty() && isPlaceholder && !isSpreadsheetError(shown)) {
            return formula.toStdString();
        }
        if (type == u"date" || type == u"time") {
            return SheetBuilder::dateCell(QString::fromStdString(shown));
        }
        if (type == u"boolean") {
            return truth.toStdString();
        }
        return value.isEmpty() || !isNumber || isSpreadsheetError(shown) || isStruckOut(shown)
                   ? shown
                   : numberCell(value, QString::fromStdString(shown), type == u"percentage");
    }

    void readCell(SheetXml& xml) {
        const std::size_t end = m_column + xml.count(u"number-columns-repeated");
        const std::uint32_t rows = xml.count(u"number-rows-spanned");
        const std::uint32_t columns = xml.count(u"number-columns-spanned");
        const bool isStruck = styleOf(xml) == Style::Struck;
        const std::string text = isStruck ? struckOut(readValue(xml)) : readValue(xml);
        for (m_column = std::min(m_column, Grid::mostColumns);
             !text.empty() && m_column < std::min(end, Grid::mostColumns + 1); ++m_column) {
            m_sheets.setCell(m_column, text, m_column + columns - 1, rows > 1 || columns > 1 ? m_row + rows - 1 : 0);
        }
        m_column = end;
    }

    SheetBuilder& m_sheets;
    std::map<QString, Style> m_styles;
    bool m_hasResults = false;
    std::uint32_t m_row = 1;
    std::size_t m_column = 0;
};

} // namespace

void readOds(const QByteArray& content, SheetBuilder& sheets) {
    OdsReader(sheets).read(content);
}

} // namespace stepbound::io
