#include "tests/core/support/workbooks.h"

#include "core/model/decimal.h"

#include <QDataStream>
#include <QIODevice>

namespace stepbound::test {
namespace {

quint32 checksumOf(const QByteArray& bytes) {
    quint32 sum = ~0U;
    for (const unsigned char byte : bytes) {
        sum ^= byte;
        for (int bit = 0; bit < 8; ++bit) {
            sum = (sum >> 1) ^ ((sum & 1) != 0 ? 0xEDB88320 : 0);
        }
    }
    return ~sum;
}

template <typename... Numbers>
QByteArray littleEndian(Numbers... numbers) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << numbers);
    return bytes;
}

QByteArray rowsOf(const std::vector<QStringList>& rows, const QString& row, const QString& number,
                  const QString& text) {
    QString xml;
    for (const QStringList& cells : rows) {
        QString line;
        for (const QString& cell : cells) {
            line += (Decimal::parse(cell.toStdString()) ? number : text).arg(cell.toHtmlEscaped());
        }
        xml += row.arg(line);
    }
    return xml.toUtf8();
}

} // namespace

QByteArray zipOf(const std::vector<ZipPart>& parts) {
    constexpr quint16 version = 20;
    constexpr quint16 deflated = 8;
    constexpr quint16 none = 0;
    QByteArray file;
    QByteArray directory;
    for (const ZipPart& part : parts) {
        // Without Qt's length, and zlib's header and checksum.
        const QByteArray packed =
            part.content.isEmpty() ? QByteArray("\3\0", 2) : qCompress(part.content, 1).mid(6).chopped(4);
        const QByteArray header =
            littleEndian(version, none, deflated, quint32{}, part.statedSize ? 0 : checksumOf(part.content),
                         static_cast<quint32>(packed.size()), part.statedSize.value_or(part.content.size()),
                         static_cast<quint16>(part.name.size()), none);
        directory += "PK\1\2" + littleEndian(version) + header +
                     littleEndian(none, none, none, quint32{}, static_cast<quint32>(file.size())) + part.name;
        file += "PK\3\4" + header + part.name + packed;
    }
    const auto count = static_cast<quint16>(parts.size());
    return file + directory + "PK\5\6" +
           littleEndian(none, none, count, count, static_cast<quint32>(directory.size()),
                        static_cast<quint32>(file.size()), none);
}

QByteArray xlsxOf(const QByteArray& sheet, const QByteArray& strings, const QByteArray& styles) {
    return zipOf(
        {{"xl/workbook.xml", R"(<workbook xmlns:r="r"><sheets><sheet name="Tasks" r:id="a"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="a" Type="x/worksheet" Target="/xl/sheet.xml"/>
                      <Relationship Id="b" Type="x/sharedStrings" Target="strings.xml"/>
                      <Relationship Id="c" Type="x/styles" Target="styles.xml"/></Relationships>)"},
         {"xl/sheet.xml", "<worksheet>" + sheet + "</worksheet>"},
         {"xl/strings.xml", "<sst>" + strings + "</sst>"},
         {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}});
}

QByteArray odsOf(const QByteArray& tables) {
    return zipOf({{"content.xml", "<document-content>" + tables + "</document-content>"}});
}

QByteArray xlsxOf(const std::vector<QStringList>& rows) {
    return xlsxOf(rowsOf(rows, "<row>%1</row>", "<c><v>%1</v></c>", R"(<c t="inlineStr"><is><t>%1</t></is></c>)"));
}

QByteArray odsOf(const std::vector<QStringList>& rows) {
    return odsOf("<table>" +
                 rowsOf(rows, "<table-row>%1</table-row>", R"(<table-cell value-type="float" value="%1"/>)",
                        "<table-cell><p>%1</p></table-cell>") +
                 "</table>");
}

} // namespace stepbound::test
