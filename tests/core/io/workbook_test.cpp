#include "tests/core/support/files.h"
#include "tests/core/support/workbooks.h"
#include "tests/suite.h"

using namespace stepbound;
using namespace stepbound::test;

namespace {

QByteArray xlsxRows(const QByteArray& rows, const QByteArray& after = {}) {
    return xlsxOf(
        R"(<sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="E2" t="s"><v>2</v></c></row>)" +
            rows + "</sheetData>" + after,
        "<si><t>Task</t></si><si><r><t>WC</t></r><r><t>ET</t></r><rPh><t>x</t></rPh></si><si><t>Period</t></si>",
        R"(<numFmts><numFmt numFmtId="164" formatCode="0.0&quot; ms&quot;"/><numFmt numFmtId="165" formatCode="0\ \u\s"/>
                     <numFmt numFmtId="166" formatCode="0,&quot; ms&quot;"/></numFmts>
                     <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="9"/><xf numFmtId="16"/><xf numFmtId="166"/></cellXfs>)");
}

QByteArray xlsxTask(const QByteArray& wcet, const QByteArray& period = "><v>4</v>") {
    return xlsxRows(R"(<row r="3"><c r="C3" )" + wcet + R"(</c><c r="E3" )" + period + "</c></row>");
}

QByteArray odsRows(const QByteArray& rows) {
    return odsOf("<table><table-row><table-cell><p>C</p><annotation><p>in jiffies</p></annotation></table-cell>"
                 "<table-cell><p>D</p></table-cell><table-cell><p>T</p></table-cell></table-row>" +
                 rows + "</table>");
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    // Both were saved by LibreOffice: a sheet of notes, and two of tasks with formulas, formats and merged cells.
    void aSheetIsChosen() {
        for (const char* name : {"sheets.xlsx", "sheets.ods"}) {
            VERIFY_CONTAINS(readingOf(sample(name)), R"(1 "Before", 2 "After")");
            QCOMPARE(readingOf(sample(name), {.set = 0}), "pump 0.3/2/2; valve 1.125/8/8; log 2.25/8/8");
            QCOMPARE(readingOf(sample(name), {.set = 1}), "pump 0.5/4/4");
        }
    }

    void cellsGiveTheirStoredValues() {
        QCOMPARE(readingOf(xlsxTask("><f>0.1+0.2</f><v>0.30000000000000004</v>")), "t1 0.3/4/4");
        QCOMPARE(readingOf(xlsxTask(R"(s="2"><v>500</v>)", R"(s="1"><v>4</v>)")), "t1 0.5/4/4");
        QCOMPARE(warningsOf(xlsxTask("><v>1.125</v>")), "");
    }

    void whatOnlyLooksLikeANumberIsRefused() {
        VERIFY_CONTAINS(readingOf(xlsxTask("><f>A1*2</f>")), R"(row 3, wcet: "=A1*2" is not a number)");
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(t="e"><v>#DIV/0!</v>)")), "#DIV/0!");
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(s="3"><v>0.6</v>)")), R"("%" is not a unit of time)");
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(s="4"><v>45413</v>)")), "date 45413");
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(s="5"><v>3000</v>)")), "is not a number");
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(t="inlineStr"><is><t>1,000</t></is>)")), "may mean");
    }

    void aMergedCellHoldsForAllItsRows() {
        const QByteArray rows =
            R"(<row><c r="C3"><v>1</v></c><c r="E3"><v>9</v></c></row><row hidden="1"><c r="C4"><v>2</v></c></row>)";
        const QByteArray bytes = xlsxRows(rows, R"(<mergeCells><mergeCell ref="E3:E4"/></mergeCells>)");
        QCOMPARE(readingOf(bytes), "t1 1/9/9; t2 2/9/9");
        VERIFY_CONTAINS(warningsOf(bytes), "Hidden rows");
    }

    void repeatedCellsAndRowsCount() {
        const QByteArray row =
            R"(<table-row number-rows-repeated="2"><table-cell value="1"/><table-cell value="5" number-columns-repeated="2"/>
            <table-cell number-columns-repeated="16000"/></table-row><table-row number-rows-repeated="1048000"><table-cell/></table-row>)";
        QCOMPARE(readingOf(odsRows(row)), "t1 1/5/5; t2 1/5/5");
        const QByteArray endless = R"(<table-row number-rows-repeated="9999999"><table-cell><p>)" +
                                   QByteArray(9000, 'x') + "</p></table-cell></table-row>";
        VERIFY_CONTAINS(readingOf(odsRows(endless)), "too many cells");
    }

    void theLimitHoldsForWhatItUnpacksTo() {
        const QByteArray blanks(io::largestInput + 1, ' ');
        VERIFY_CONTAINS(readingOf(zipOf({{"content.xml", "", blanks.size()}})), "32 MB once it is unpacked");
        VERIFY_CONTAINS(readingOf(zipOf({{"content.xml", blanks, 100}})), "32 MB once it is unpacked");
    }

    void otherPackedFilesAreNamed() {
        VERIFY_CONTAINS(readingOf(zipOf({{"word/document.xml", "<a/>"}})), "no .xlsx or .ods workbook");
        VERIFY_CONTAINS(readingOf(sample("sheets.ods").left(500)), "damaged");
        VERIFY_CONTAINS(readingOf(odsOf("<table>")), "damaged");
        VERIFY_CONTAINS(readingOf("\xD0\xCF\x11\xE0\xA1\xB1"), "old Excel workbook (.xls)");
    }
};

STEPBOUND_TEST(WorkbookTest)
#include "workbook_test.moc"
