#include "core/io/common/user_text.h"
#include "core/io/grid/sheets.h"

#include <QDir>
#include <QUrl>

#include <algorithm>
#include <deque>

namespace stepbound::io {
namespace {

QString builtInFormat(int id) {
    const auto isIn = [id](int first, int last) { return id >= first && id <= last; };
    if (isIn(14, 22) || isIn(27, 36) || isIn(45, 47) || isIn(50, 58)) {
        return QStringLiteral("d");
    }
    return isIn(9, 10) ? QStringLiteral("0%") : QString();
}

bool isTrue(const QString& word) {
    return word == u"1" || word.compare(u"true", Qt::CaseInsensitive) == 0;
}

/// An element such as <strike/> says yes by being there.
bool startsOn(const SheetXml& xml, QStringView element) {
    return xml.starts(element) && (xml.attribute(u"val").isEmpty() || isTrue(xml.attribute(u"val")));
}

struct Relationship {
    QString id;
    /// The last word of its type.
    QString type;
    QString part;
};

/// Of the whole package, if the part is empty.
std::vector<Relationship> relationshipsOf(Archive& archive, const QString& part) {
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QByteArray list = archive.unpack(folder + "_rels/" + part.mid(folder.size()) + ".rels");
    std::vector<Relationship> all;
    for (SheetXml xml(list); !list.isEmpty() && xml.advance();) {
        if (xml.starts(u"Relationship")) {
            const QString target = xml.attribute(u"Target").replace(u'\\', u'/');
            const QString name = target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target);
            all.push_back({xml.attribute(u"Id"), xml.attribute(u"Type").section(u'/', -1),
                           archive.has(name) ? name : QUrl::fromPercentEncoding(name.toUtf8())});
        }
    }
    return all;
}

/// Without the phonetic guides of Japanese text.
ShownText richText(SheetXml& xml, QStringView element, ShownText::Style plain = ShownText::Style::Plain) {
    using enum ShownText::Style;
    ShownText shown;
    ShownText::Style style = plain;
    while (xml.advance() && !xml.ends(element)) {
        if (xml.starts(u"rPh")) {
            xml.skipCurrentElement();
        } else if (xml.starts(u"r")) {
            style = plain;
        } else if (startsOn(xml, u"strike")) {
            style = std::max(style, Struck);
        } else if (xml.starts(u"vertAlign") && xml.attribute(u"val") != u"baseline") {
            style = std::max(style, xml.attribute(u"val") == u"superscript" ? Raised : Lowered);
        } else if (xml.starts(u"t")) {
            shown.add(xml.readElementText().remove(QStringLiteral("_x000D_")), style);
        }
    }
    return shown;
}

class XlsxReader {
public:
    XlsxReader(Archive& archive, SheetBuilder& sheets) : m_archive(archive), m_sheets(sheets) {}

    bool read(const QString& workbook) {
        std::map<QString, QString> sheetParts;
        for (const Relationship& each : relationshipsOf(m_archive, workbook)) {
            if (each.type == u"sharedStrings") {
                readStrings(m_archive.unpack(each.part));
            } else if (each.type == u"styles") {
                readStyles(m_archive.unpack(each.part));
            } else if (each.type == u"worksheet") {
                sheetParts[each.id] = each.part;
            }
            m_wasCalculated = m_wasCalculated || each.type == u"calcChain";
        }
        std::vector<std::pair<QString, QString>> sheets;
        for (SheetXml xml(m_archive.unpack(workbook)); !sheetParts.empty() && xml.advance();) {
            if (const auto part = xml.starts(u"sheet") ? sheetParts.find(xml.attribute(u"id")) : sheetParts.end();
                part != sheetParts.end()) {
                sheets.emplace_back(xml.attribute(u"name"), part->second);
            }
            m_asksToCalculate =
                m_asksToCalculate || (xml.starts(u"calcPr") && isTrue(xml.attribute(u"fullCalcOnLoad")));
        }
        for (const auto& [name, part] : sheets) {
            m_sheets.startSheet(name);
            readSheet(m_archive.unpack(part));
            readComments(part);
        }
        return !sheetParts.empty();
    }

private:
    using Place = std::pair<std::size_t, std::uint32_t>;

    struct CellStyle {
        QString format;
        bool isStruck = false;
    };

    void readStrings(const QByteArray& part) {
        for (SheetXml xml(part); xml.advance();) {
            if (xml.starts(u"si")) {
                m_strings.push_back(richText(xml, u"si"));
            }
        }
    }

    void readStyles(const QByteArray& part) {
        std::map<int, QString> custom;
        std::vector<bool> struckFonts;
        QString list;
        for (SheetXml xml(part); xml.advance();) {
            if (xml.isStartElement() && xml.name().endsWith(u's')) {
                list = xml.name().toString();
            } else if (xml.starts(u"numFmt")) {
                custom.emplace(xml.attribute(u"numFmtId").toInt(), xml.attribute(u"formatCode"));
            } else if (list == u"fonts" && xml.starts(u"font")) {
                struckFonts.push_back(false);
            } else if (list == u"fonts" && startsOn(xml, u"strike") && !struckFonts.empty()) {
                struckFonts.back() = true;
            } else if (list == u"cellXfs" && xml.starts(u"xf")) {
                const int id = xml.attribute(u"numFmtId").toInt();
                const std::size_t font = xml.attribute(u"fontId").toUInt();
                m_styles.push_back({custom.contains(id) ? custom[id] : builtInFormat(id),
                                    font < struckFonts.size() && struckFonts[font]});
            }
        }
    }

    void readComments(const QString& sheet) {
        for (const Relationship& each : relationshipsOf(m_archive, sheet)) {
            if (each.type != u"comments") {
                continue;
            }
            for (SheetXml xml(m_archive.unpack(each.part)); xml.advance();) {
                if (xml.starts(u"comment")) {
                    const std::uint32_t row = placeOfReference(xml.attribute(u"ref")).second;
                    m_sheets.cellOf(row, richText(xml, u"comment", ShownText::Style::Aside));
                }
            }
        }
    }

    // Merges are listed after the cells. And a library that cannot calculate stores 0 for every formula.
    void lookAhead(const QByteArray& part) {
        m_merges.clear();
        bool hasResults = m_wasCalculated;
        bool isFormula = false;
        const bool mayHaveAny = part.contains("mergeCell") || part.contains("f>");
        for (SheetXml xml(part); mayHaveAny && xml.advance();) {
            isFormula = xml.starts(u"f") || (isFormula && !xml.ends(u"c"));
            if (xml.starts(u"mergeCell")) {
                const QString range = xml.attribute(u"ref");
                m_merges[placeOfReference(range.section(u':', 0, 0))] = placeOfReference(range.section(u':', 1));
            } else if (isFormula && !hasResults && xml.starts(u"v")) {
                const QString value = xml.readElementText();
                hasResults = !value.isEmpty() && value != u"0";
            }
        }
        m_trustsZeros = hasResults && !m_asksToCalculate;
    }

    static std::string numberCell(const QString& value, const QString& format) {
        const NumberLook look = format.isEmpty() ? NumberLook() : lookOf(format, value.toDouble());
        return look.isDate ? SheetBuilder::dateCell(value) : SheetBuilder::numberCell(value, look);
    }

    std::string readValue(SheetXml& xml, std::uint32_t row, const QString& format) {
        const QString type = xml.attribute(u"t");
        std::optional<QString> value;
        std::optional<QString> formula;
        std::string text;
        while (xml.advance() && !xml.ends(u"c")) {
            if (xml.starts(u"v")) {
                value = xml.readElementText().trimmed();
            } else if (xml.starts(u"is")) {
                text = m_sheets.cellOf(row, richText(xml, u"is"));
            } else if (xml.starts(u"f")) {
                formula = xml.readElementText();
            }
        }
        const bool isResult =
            value && (value->isEmpty() ? type == u"str" && !m_asksToCalculate
                                       : m_trustsZeros || value->toDouble() != 0 || !value->startsWith(u'0'));
        if (formula && !isResult) {
            return '=' + formula->toStdString();
        }
        if (value.value_or(QString()).isEmpty()) {
            return text;
        }
        if (type == u"s") {
            return value->toUInt() < m_strings.size() ? m_sheets.cellOf(row, m_strings[value->toUInt()]) : "#REF!";
        }
        if (type == u"b") {
            return isTrue(*value) ? "true" : "false";
        }
        return type.isEmpty() || type == u"n" ? numberCell(*value, format) : value->toStdString();
    }

    void readCell(SheetXml& xml, Place place) {
        const std::size_t index = xml.attribute(u"s").toUInt();
        const CellStyle style = index < m_styles.size() ? m_styles[index] : CellStyle();
        const std::string text = readValue(xml, place.second, style.format);
        const auto merge = m_merges.find(place);
        const Place last = merge != m_merges.end() ? merge->second : Place();
        m_sheets.setCell(place.first, style.isStruck ? struckOut(text) : text, last.first, last.second);
    }

    void readSheet(const QByteArray& part) {
        lookAhead(part);
        std::uint32_t row = 0;
        std::size_t next = 0;
        bool isHidden = false;
        for (SheetXml xml(part); xml.advance();) {
            if (xml.starts(u"row")) {
                row = std::max(row + 1, xml.count(u"r"));
                next = 0;
                isHidden = isTrue(xml.attribute(u"hidden"));
            } else if (xml.starts(u"c")) {
                const QString reference = xml.attribute(u"r");
                const std::size_t column = reference.isEmpty() ? next : placeOfReference(reference).first;
                readCell(xml, {column, row});
                next = column + 1;
            } else if (xml.ends(u"row")) {
                m_sheets.endRow(row, 1, isHidden);
            }
        }
    }

    Archive& m_archive;
    SheetBuilder& m_sheets;
    std::deque<ShownText> m_strings;
    std::vector<CellStyle> m_styles;
    std::map<Place, Place> m_merges;
    bool m_wasCalculated = false;
    bool m_asksToCalculate = false;
    bool m_trustsZeros = false;
};

} // namespace

bool readXlsx(Archive& archive, SheetBuilder& sheets) {
    const std::vector<Relationship> parts = relationshipsOf(archive, {});
    const auto workbook = std::ranges::find(parts, QStringLiteral("officeDocument"), &Relationship::type);
    return XlsxReader(archive, sheets)
        .read(workbook != parts.end() ? workbook->part : QStringLiteral("xl/workbook.xml"));
}

} // namespace stepbound::io
