#include "core/io/grid/sheets.h"

#include <QDir>
#include <QRegularExpression>

namespace stepbound::io {
namespace {

struct NumberFormat {
    bool isDate = false;
    /// What it shows after the number, as in `0.0 "ms"`.
    QString unit;
};

NumberFormat builtInFormat(int id) {
    const auto isIn = [id](int first, int last) { return id >= first && id <= last; };
    return {isIn(14, 22) || isIn(27, 36) || isIn(45, 47) || isIn(50, 58),
            isIn(9, 10) ? QStringLiteral("%") : QString()};
}

NumberFormat customFormat(const QString& code) {
    static const QRegularExpression literal(
        QStringLiteral(R"re("([^"]*)"|\\(.)|\[[^\]hms]*\]|\[(?:Red|[$<>=])[^\]]*\]|[_*].)re"));
    static const QRegularExpression dateLetter(QStringLiteral("[ymdhs]"), QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression scaled(QStringLiteral("[0#],+(?![0#])"));
    constexpr qsizetype longest = 255;
    const QString first = code.left(longest).section(u';', 0, 0);
    const QString signs = QString(first).remove(literal);
    QString words;
    for (const QRegularExpressionMatch& match : literal.globalMatch(first)) {
        words += match.captured(1) + match.captured(2);
    }
    words = std::ranges::any_of(std::as_const(words), [](QChar sign) { return sign.isLetter(); }) ? words : QString();
    // A format that divides by 1,000, or that depends on the value, shows another unit than the stored number has.
    const bool misleads = signs.contains(scaled) || first.contains(u"[<") || first.contains(u"[>");
    return {signs.contains(dateLetter),
            signs.contains(u'%') ? QStringLiteral("%") : (misleads && !words.isEmpty() ? first : words)};
}

/// "B7" as column 1 and row 7.
std::pair<std::size_t, std::uint32_t> placeOfReference(const QString& reference) {
    constexpr qsizetype mostLetters = 3;
    constexpr std::size_t letters = 26;
    std::size_t column = 0;
    qsizetype at = 0;
    for (; at < std::min(reference.size(), mostLetters) && reference[at] >= u'A' && reference[at] <= u'Z'; ++at) {
        column = column * letters + (reference[at].unicode() - u'A' + 1);
    }
    return {column - 1, reference.mid(at).toUInt()};
}

class XlsxReader {
public:
    XlsxReader(Archive& archive, SheetBuilder& sheets) : m_archive(archive), m_sheets(sheets) {}

    void read() {
        std::map<QString, QString> sheetParts;
        for (SheetXml xml(m_archive.unpack(QStringLiteral("xl/_rels/workbook.xml.rels"))); xml.advance();) {
            if (!xml.starts(u"Relationship")) {
                continue;
            }
            const QString target = xml.attribute(u"Target");
            const QString part =
                target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(QStringLiteral("xl/") + target);
            if (const QString type = xml.attribute(u"Type"); type.endsWith(u"/sharedStrings")) {
                readStrings(m_archive.unpack(part));
            } else if (type.endsWith(u"/styles")) {
                readStyles(m_archive.unpack(part));
            } else if (type.endsWith(u"/worksheet")) {
                sheetParts[xml.attribute(u"Id")] = part;
            }
        }
        for (SheetXml xml(m_archive.unpack(QStringLiteral("xl/workbook.xml"))); xml.advance();) {
            if (const auto part = xml.starts(u"sheet") ? sheetParts.find(xml.attribute(u"id")) : sheetParts.end();
                part != sheetParts.end()) {
                m_sheets.startSheet(xml.attribute(u"name"));
                readSheet(m_archive.unpack(part->second));
            }
        }
    }

private:
    using Merges = std::map<std::pair<std::size_t, std::uint32_t>, std::uint32_t>;

    /// Without the phonetic guides of Japanese text. A raised digit must not join the number before it.
    static std::string richText(SheetXml& xml, QStringView element) {
        QString text;
        while (xml.advance() && !xml.ends(element)) {
            if (xml.starts(u"rPh")) {
                xml.skipCurrentElement();
            } else if (xml.starts(u"vertAlign") && xml.attribute(u"val") == u"superscript") {
                text += u'^';
            } else if (xml.starts(u"t")) {
                text += xml.readElementText();
            }
        }
        return text.replace(QStringLiteral("_x000D_"), QString()).toStdString();
    }

    void readStrings(const QByteArray& part) {
        for (SheetXml xml(part); xml.advance();) {
            if (xml.starts(u"si")) {
                m_strings.push_back(richText(xml, u"si"));
            }
        }
    }

    void readStyles(const QByteArray& part) {
        std::map<int, NumberFormat> custom;
        bool isOfCells = false;
        for (SheetXml xml(part); xml.advance();) {
            isOfCells = xml.starts(u"cellXfs") || (isOfCells && !xml.ends(u"cellXfs"));
            if (xml.starts(u"numFmt")) {
                custom.emplace(xml.attribute(u"numFmtId").toInt(), customFormat(xml.attribute(u"formatCode")));
            } else if (isOfCells && xml.starts(u"xf")) {
                const int id = xml.attribute(u"numFmtId").toInt();
                m_formats.push_back(custom.contains(id) ? custom[id] : builtInFormat(id));
            }
        }
    }

    /// They are listed after the cells.
    static Merges mergesIn(const QByteArray& part) {
        Merges merges;
        for (SheetXml xml(part); xml.advance();) {
            if (xml.starts(u"mergeCell")) {
                const QString range = xml.attribute(u"ref");
                merges[placeOfReference(range.section(u':', 0, 0))] = placeOfReference(range.section(u':', 1)).second;
            }
        }
        return merges;
    }

    std::string readCell(SheetXml& xml) const {
        const QString type = xml.attribute(u"t");
        const std::size_t style = xml.attribute(u"s").toUInt();
        QString value;
        std::string text;
        while (xml.advance() && !xml.ends(u"c")) {
            if (xml.starts(u"v")) {
                value = xml.readElementText();
            } else if (xml.starts(u"is")) {
                text = richText(xml, u"is");
            } else if (xml.starts(u"f")) {
                // Without a stored value, the cell must not pass for empty.
                text = type == u"str" ? "" : '=' + xml.readElementText().toStdString();
            }
        }
        if (value.isEmpty()) {
            return text;
        }
        if (type == u"s") {
            return value.toUInt() < m_strings.size() ? m_strings[value.toUInt()] : "#REF!";
        }
        if (type == u"b") {
            return value == u"0" ? "false" : "true";
        }
        const NumberFormat format = style < m_formats.size() ? m_formats[style] : NumberFormat();
        if (!type.isEmpty() && type != u"n") {
            return value.toStdString();
        }
        return format.isDate ? SheetBuilder::dateCell(value) : SheetBuilder::numberCell(value, format.unit);
    }

    void readSheet(const QByteArray& part) {
        const Merges merges = part.contains("mergeCell") ? mergesIn(part) : Merges();
        std::uint32_t row = 0;
        std::size_t next = 0;
        bool isHidden = false;
        for (SheetXml xml(part); xml.advance();) {
            if (xml.starts(u"row")) {
                row = std::max(row + 1, xml.count(u"r"));
                next = 0;
                isHidden = xml.attribute(u"hidden") == u"1" || xml.attribute(u"hidden") == u"true";
            } else if (xml.starts(u"c")) {
                const QString reference = xml.attribute(u"r");
                const std::size_t column = reference.isEmpty() ? next : placeOfReference(reference).first;
                const auto merge = merges.find({column, row});
                m_sheets.setCell(column, readCell(xml), merge != merges.end() ? merge->second : 0);
                next = column + 1;
            } else if (xml.ends(u"row")) {
                m_sheets.endRow(row, 1, isHidden);
            }
        }
    }

    Archive& m_archive;
    SheetBuilder& m_sheets;
    std::vector<std::string> m_strings;
    std::vector<NumberFormat> m_formats;
};

} // namespace

void readXlsx(Archive& archive, SheetBuilder& sheets) {
    XlsxReader(archive, sheets).read();
}

} // namespace stepbound::io
