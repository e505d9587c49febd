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
                     <numFmt numFmtId="166" formatCode="0,&quot; ms&quot;"/><numFmt numFmtId="170" formatCode="[$-409]0\ [$us-407]"/>
                     <numFmt numFmtId="169" formatCode="# ?/4"/><numFmt numFmtId="167" formatCode="#,##0,"/>
                     <numFmt numFmtId="168" formatCode="[White][&lt;1000]0&quot; us&quot;;[Magenta]0.0,&quot; ms&quot;"/></numFmts>
                     <fonts><font/><font><strike/></font></fonts>
                     <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="9"/><xf numFmtId="16"/><xf numFmtId="166"/>
                     <xf numFmtId="167"/><xf numFmtId="168"/><xf fontId="1"/><xf numFmtId="169"/><xf numFmtId="170"/></cellXfs>)");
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
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(s="6"><v>3000</v>)")), R"("3000 → 3" is not a number)");
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(s="8"><v>3</v>)")), R"("~~3~~" is not a number)");
        VERIFY_CONTAINS(readingOf(xlsxTask("><f>2*1.5</f><v>0</v>")), R"("=2*1.5" is not a number)");
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(t="str"><f>A1</f>)")), R"("=A1" is not a number)");
        for (const char* value : {"", R"(value="0")"}) {
            VERIFY_CONTAINS(
                readingOf(odsRows(
                    R"(<table-row><table-cell value="1"/><table-cell value-type="float" formula="of:=[.C2]/5" )" +
                    QByteArray(value) + R"(/><table-cell value="9"/></table-row>)")),
                "of:=[.C2]/5");
        }
        VERIFY_CONTAINS(readingOf(xlsxTask(R"(t="inlineStr"><is><t>1,000</t></is>)")), "may mean");
    }

    void aNumberIsWhatItsFormatShows() {
        QCOMPARE(readingOf(xlsxTask(R"(s="5"><v>3250</v>)", R"(s="1"><v>4</v>)")), "t1 3.25/4/4");
        QCOMPARE(readingOf(xlsxTask(R"(s="7"><v>500</v>)", R"(s="7"><v>4000</v>)")), "t1 0.5/4/4");
        QCOMPARE(readingOf(xlsxTask(R"(s="9"><v>2.5</v>)")), "t1 2.5/4/4");
        QCOMPARE(readingOf(xlsxTask(R"(s="10"><v>500</v>)", R"(s="1"><v>4</v>)")), "t1 0.5/4/4");
        VERIFY_CONTAINS(readingOf(odsRows(R"(<table-row><table-cell value="1"/>
            <table-cell value-type="float" value="2"><p>us 2</p></table-cell><table-cell value="9"/></table-row>)")),
                        R"("us 2" is not a number)");
        // Beside a formula with a result, a 0 is one too.
        QCOMPARE(readingOf(xlsxTask("><f>1-1</f><v>0</v>", "><f>2*2</f><v>4</v>")), "t1 0/4/4");
    }

    void struckAndRaisedDigitsJoinNoNumber() {
        const auto runs = [](const char* style) {
            return xlsxTask("><v>1</v>", R"(t="inlineStr"><is><r><t>10</t></r><r><rPr>)" + QByteArray(style) +
                                             "</rPr><t>2</t></r></is>");
        };
        QCOMPARE(readingOf(runs("<strike/>")), "t1 1/10/10");
        VERIFY_CONTAINS(warningsOf(runs("<strike/>")), "Not used: ~~2~~");
        VERIFY_CONTAINS(readingOf(runs(R"(<vertAlign val="superscript"/>)")), R"("10^2" is not)");
        VERIFY_CONTAINS(readingOf(runs(R"(<vertAlign val="subscript"/>)")), R"("10_2" is not)");
        const QByteArray ods =
            odsOf(R"(<style name="s"><text-properties text-line-through-type="single"/></style><table>
            <table-row><table-cell><p>C</p></table-cell><table-cell><p>T</p></table-cell></table-row><table-row><table-cell value="1"/>
            <table-cell value-type="string"><annotation><p>was 30</p></annotation><p><span style-name="s">20</span>10</p></table-cell></table-row></table>)");
        QCOMPARE(readingOf(ods), "t1 1/10/10");
        VERIFY_CONTAINS(warningsOf(ods), "Not used: \"was 30\", ~~20~~");
    }

    void aMergedCellHoldsAcrossColumns() {
        const auto merged = [](const std::vector<QStringList>& rows, const QByteArray& range) {
            QByteArray cells;
            for (const QStringList& row : rows) {
                cells += "<row><c t=\"str\"><v>" + row.join("</v></c><c t=\"str\"><v>").toUtf8() + "</v></c></row>";
            }
            return xlsxOf(cells + "<mergeCell ref=\"" + range + "\"/>");
        };
        QCOMPARE(readingOf(merged({{"C", "D", "T"}, {"1", "4"}}, "B2:C2")), "t1 1/4/4");
        QCOMPARE(readingOf(merged({{"Execution time", "", "T"}, {"nominal", "max"}, {"1", "3", "4"}}, "A1:B1")),
                 "t1 3/4/4");
        QCOMPARE(readingOf(merged({{"Time (us)", "", "T (ms)"}, {"WCET", "Deadline"}, {"500", "900", "4"}}, "A1:B1")),
                 "t1 0.5/0.9/4");
        // Neither a title nor a column that is only there for the layout makes more cells.
        QCOMPARE(warningsOf(merged({{"Lab 3"}, {"C", "T"}, {"1", "4"}}, "A1:B1")), "");
        QCOMPARE(readingOf(merged({{"C", "", "T"}, {"1", "", "4"}}, "A1:B1")), "t1 1/4/4");
    }

    void partsAreFoundThroughTheirRelationships() {
        const auto link = [](const char* type, const char* target) {
            return QString(R"(<Relationships><Relationship Id="a" Type="x/%1" Target="%2"/></Relationships>)")
                .arg(type, target)
                .toUtf8();
        };
        const QByteArray bytes = zipOf(
            {{"_rels/.rels", link("officeDocument", "b/Book.xml")},
             {"b/book.xml", R"(<workbook><sheet id="a"/></workbook>)"},
             {"b/_rels/book.xml.rels", link("worksheet", "../s%201.xml")},
             {"s 1.xml", R"(<w><row><c t="str"><v>C</v></c><c t="str"><v>T</v></c><c t="str"><v>Preemptive</v></c></row>
                            <row><c><v>1</v></c><c><v>4</v></c><c t="b"><v>false</v></c></row></w>)"},
             {"_rels/s 1.xml.rels", link("comments", "c.xml")},
             {"c.xml", R"(<c><comment ref="A2"><t>up to 3</t></comment></c>)"}});
        QVERIFY(!io::readTaskSet(bytes).set.tasks.at(0).preemptive);
        QCOMPARE(warningsOf(bytes), "Not used: \"up to 3\"");
    }

    void aTimeLineUnderATableIsNoTask() {
        const QByteArray bytes = xlsxOf({{"Task", "C", "T"}, {"a", "1", "4"}, {}, {"1", "2", "3", "4", "5", "6"}});
        VERIFY_CONTAINS(readingOf(bytes), R"(row 4: "1 2 3 4 5 6" is not understood)");
        QCOMPARE(readingOf(bytes, {.edits = {.range = io::CellRange{1, 2}}}), "a 1/4/4");
        using enum io::ColumnRole;
        VERIFY_CONTAINS(
            readingOf(xlsxOf({{"a", "1", "4"}, {}, {"1", "2", "3", "4", "5"}}), {{Name, Wcet, Period, Skip, Skip}}),
            "row 3");
    }

    void aTimeLineThatNamesTheTasksGoesByItsRow() {
        const QByteArray bytes =
            xlsxOf({{"Task", "C", "T"}, {"a", "1", "4"}, {"b", "1", "9"}, {}, {"t", "0", "1", "2"}, {"a", "x"}});
        QCOMPARE(warningsOf(bytes, {.set = 0}), "Not used: Tasks: row 5");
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
