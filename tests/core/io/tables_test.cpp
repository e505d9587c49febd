// Runs the inputs of tables.txt through the real command line, so that the options that messages name are tried too.

#include "tests/core/support/files.h"
#include "tests/suite.h"

#include <QProcess>
#include <QRegularExpression>

using namespace stepbound::test;

namespace {

struct Conversion {
    int status = 0;
    QString said;
    QByteArray set;
};

Conversion convert(const QString& text, const QStringList& options) {
    QProcess process;
    process.start(STEPBOUND_BIN_DIR "/stepbound-cli", QStringList{"convert", "-"} + options);
    process.write(text.toUtf8());
    process.closeWriteChannel();
    const bool hasRun = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {hasRun ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardError()),
            process.readAllStandardOutput()};
}

/// The answers that the end of a refusal offers, with a plain one in place of a pattern.
std::vector<QStringList> answersOfferedBy(const QString& refusal) {
    const auto offer = QRegularExpression(R"(\[(--\w+) ([^\]]+)\]\s*$)").match(refusal);
    const QString option = offer.captured(1);
    const QString values =
        option == "--units" ? offer.captured(2).section('|', 0, 0) : offer.captured(2).replace("N|", "1|");
    std::vector<QStringList> answers;
    for (const QString& value : offer.hasMatch() && option != "--columns" ? values.split('|') : QStringList()) {
        answers.push_back({option, value});
    }
    return answers;
}

} // namespace

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void readsRightlyOrAsks_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("expected");
        const std::vector<TableCase> cases = tableCases();
        QVERIFY(cases.size() > 100);
        for (const TableCase& each : cases) {
            QTest::newRow(qPrintable(each.title)) << each.options << each.text << each.expected;
        }
    }

    void readsRightlyOrAsks() {
        QFETCH(QStringList, options);
        QFETCH(QString, text);
        QFETCH(QStringList, expected);
        const auto [status, said, set] = convert(text, options);
        QVERIFY(!expected.isEmpty());
        for (const QString& line : expected) {
            QVERIFY2(status == (line.startsWith("asks ") ? 2 : 0), qPrintable(said + set));
            if (line.startsWith("reads ")) {
                QCOMPARE(readingOf(set), line.section(' ', 1));
            } else if (line == "quiet") {
                QVERIFY2(!said.contains("warning"), qPrintable(said));
            } else {
                VERIFY_CONTAINS(line.startsWith("writes ") ? QString::fromUtf8(set) : said, line.section(' ', 1));
            }
        }
    }

    void anOptionThatIsOfferedLeadsSomewhere() {
        int tried = 0;
        for (const TableCase& each : tableCases()) {
            const QString refusal =
                each.expected.front().startsWith("asks") ? convert(each.text, each.options).said : "";
            for (const QStringList& answer : answersOfferedBy(refusal)) {
                QVERIFY2(convert(each.text, each.options + answer).said != refusal,
                         qPrintable(each.title + ": " + answer.join(' ')));
                ++tried;
            }
        }
        QVERIFY(tried > 40);
    }
};

STEPBOUND_TEST(TablesTest)
#include "tables_test.moc"
