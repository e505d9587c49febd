// Whatever is added to a sample changes its set or its list of what is unused, or has it refused.

#include "tests/core/support/files.h"
#include "tests/core/support/workbooks.h"
#include "tests/suite.h"

#include <QRegularExpression>

#include <span>

using namespace stepbound;
using namespace stepbound::test;

namespace {

/// Places are left out, since a new line moves all that follows it.
std::optional<std::pair<TaskSet, QStringList>> outcomeOf(const QByteArray& bytes) {
    try {
        const io::Reading reading = io::readTaskSet(bytes);
        QStringList texts;
        std::ranges::transform(reading.unused, std::back_inserter(texts), &io::Unused::text);
        return std::pair(reading.set, texts);
    } catch (const io::ReadError&) {
        return std::nullopt;
    }
}

struct Addition {
    /// It goes in at the end of each match. "\1" repeats the first group.
    const char* place;
    const char* text;
};

constexpr auto additions = std::to_array<Addition>({
    // A row, a sentence, a key and a column.
    {"(?m)^", "zebra 77\n"},
    {"(?m)^", "zebra,77,78\n"},
    {"(?m)^", "| zebra | 77 | 78 |\n"},
    {"(?m)^", "zebra = 77\n"},
    {"(?m)^", "# zebra 77\n"},
    {"(?m)^", "/* zebra 77 */\n"},
    {R"((?m)^( *)(?=[\w-]))", "zebra: 77\n\\1"},
    {R"(\{(?=\s*\x22))", R"("zebra": {"deep": [77]}, )"},
    {R"(\{(?=\w+: ))", "zebra: 77, "},
    {R"(\[(?=\s*[{\[]))", "77, "},
    {R"(<[a-z]+(?=[ />]))", R"( zebra="77")"},
    {R"((?m)/>$)", "<zebra/>"},
    // A cell, and words in one.
    {R"((?m)[^\n](?=$))", ",77"},
    {R"((?m)[^\n](?=$))", ";77"},
    {R"((?m)[^\n](?=$))", "\t77"},
    {R"((?m)[^\n](?=$))", " zebra 77"},
    {R"((?m)\|(?=$))", " 77 |"},
    {R"((?= \\\\))", " & 77"},
    {R"(\d(?= [|&]))", " ~~77~~"},
    {R"(\d(?= &))", "\\footnote{77}"},
});

/// A column is listed by its heading, which stands for all that is in it.
bool isInAListedColumn(const QByteArray& bytes, const QStringList& items) {
    const io::TablePreview preview = io::Source(bytes).tryOut({}).preview;
    for (std::size_t column = 0; column < preview.columnCount(); ++column) {
        const QString heading = preview.header.value(static_cast<qsizetype>(column));
        for (std::size_t row = 0; row < preview.rowCount() && items.contains(heading); ++row) {
            if (preview.useOf(row) == io::TablePreview::RowUse::Task && preview.text(row, column).contains("77")) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

class UnusedTest : public QObject {
    Q_OBJECT

private slots:
    void nothingCanBeAddedToTextUnseen() {
        std::vector<QString> samples;
        std::ranges::transform(tableCases(), std::back_inserter(samples), &TableCase::text);
        for (const char* name : {"simso.xml", "format-1.json", "format-2.json", "format-3.json", "untidy.csv"}) {
            samples.push_back(QString::fromUtf8(sample(name)));
        }
        int read = 0;
        QStringList unseen;
        for (const QString& text : samples) {
            const auto before = outcomeOf(text.toUtf8());
            for (const auto& [place, added] :
                 before ? std::span<const Addition>(additions) : std::span<const Addition>()) {
                for (const QRegularExpressionMatch& match : QRegularExpression(place).globalMatch(text)) {
                    const qsizetype at = match.capturedEnd();
                    const QString changed = QString(text).insert(at, QString(added).replace("\\1", match.captured(1)));
                    const auto after = outcomeOf(changed.toUtf8());
                    read += after ? 1 : 0;
                    if (after == before && !isInAListedColumn(changed.toUtf8(), before->second)) {
                        unseen << changed;
                    }
                }
            }
        }
        QVERIFY2(unseen.isEmpty(), qPrintable(unseen.mid(0, 12).join("\n=====\n")));
        // Refusing everything would pass too.
        QVERIFY(read > 1500);
    }

    void nothingCanBeAddedToASheetUnseen() {
        const std::vector<QStringList> upright{
            {"Lab"}, {}, {"", "Task", "C", "T"}, {"", "a", "1", "4"}, {"", "b", "2", "9"}, {}};
        const std::vector<QStringList> turned{{"Task", "a", "b"}, {"C", "1", "2"}, {"T", "4", "9"}, {}, {}};
        for (const std::vector<QStringList>& rows : {upright, turned}) {
            for (const auto write : {qOverload<const std::vector<QStringList>&>(xlsxOf),
                                     qOverload<const std::vector<QStringList>&>(odsOf)}) {
                const auto before = outcomeOf(write(rows));
                QVERIFY(before);
                for (std::size_t row = 0; row < rows.size(); ++row) {
                    for (const qsizetype column : {0, 1, 2, 3, 4, 5, 1200}) {
                        std::vector<QStringList> changed = rows;
                        changed[row].resize(std::max(changed[row].size(), column + 1));
                        changed[row][column] += changed[row][column].isEmpty() ? "77" : " 77";
                        QVERIFY2(outcomeOf(write(changed)) != before,
                                 qPrintable(QString("%1, %2").arg(row).arg(column)));
                    }
                }
            }
        }
    }

    void anItemNamesItsPlace() {
        const std::vector<io::Unused> unused = io::readTaskSet("Task,C,T,Gamma,Load\nx,2,5,3,40%\nnot 7\n").unused;
        QVERIFY(unused == (std::vector<io::Unused>{{"line 1", "Gamma", "Gamma", false},
                                                   {"line 1", "Load", "Load", true},
                                                   {"line 3", "not 7", "\"not 7\"", false}}));
        QCOMPARE(io::verdictAsRead(Verdict::Schedulable, unused), "Schedulable as read. Not used: Gamma, \"not 7\"");
        QCOMPARE(io::verdictAsRead(Verdict::Schedulable, {unused[1]}), "");
    }

    void whatIsTooMuchToListIsCounted() {
        const std::vector<io::Unused> unused =
            io::readTaskSet("C,T\n1,4\n" + QByteArray("# ok\n").repeated(1200)).unused;
        QCOMPARE(unused.size(), 1001U);
        QCOMPARE(io::labelsOf(unused), "200 more");
    }
};

STEPBOUND_TEST(UnusedTest)
#include "unused_test.moc"
