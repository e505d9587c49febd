// Runs the inputs of tables.txt through the real command line, so that the options that messages name are tried too.

#include "tests/core/support/files.h"
#include "tests/suite.h"

#include <QProcess>
#include <QRegularExpression>

class TablesTest : public QObject {
    Q_OBJECT

private slots:
    void readsRightlyOrAsks_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("expected");
        const QStringList inputs = QString::fromUtf8(stepbound::test::sample("../tables.txt")).split("\n=== ").mid(1);
        QVERIFY(inputs.size() > 100);
        for (const QString& input : inputs) {
            const QString title = input.section('\n', 0, 0);
            QStringList parts = input.section('\n', 1).trimmed().split("\n--> ");
            parts.front() =
                input.section('\n', 1).section("\n--> ", 0, 0).replace(QRegularExpression(R"(\\t(?!au|ext))"), "\t");
            QTest::newRow(qPrintable(title))
                << QProcess::splitCommand(title.section(" | ", 1)) << parts.front() << parts.mid(1);
        }
    }

    void readsRightlyOrAsks() {
        QFETCH(QStringList, options);
        QFETCH(QString, text);
        QFETCH(QStringList, expected);
        QProcess process;
        process.start(STEPBOUND_BIN_DIR "/stepbound-cli", QStringList{"convert", "-"} + options);
        process.write(text.toUtf8());
        process.closeWriteChannel();
        QVERIFY(process.waitForFinished(-1) && !expected.isEmpty());
        const QString said = QString::fromUtf8(process.readAllStandardError());
        const QByteArray set = process.readAllStandardOutput();
        for (const QString& line : expected) {
            QVERIFY2(process.exitCode() == (line.startsWith("asks ") ? 2 : 0), qPrintable(said + set));
            if (line.startsWith("reads ")) {
                QCOMPARE(stepbound::test::readingOf(set), line.section(' ', 1));
            } else {
                VERIFY_CONTAINS(said, line.section(' ', 1));
            }
        }
    }
};

STEPBOUND_TEST(TablesTest)
#include "tables_test.moc"
