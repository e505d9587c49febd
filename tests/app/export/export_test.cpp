#include "app/area/panels.h"
#include "app/export/export.h"
#include "app/export/tex_text.h"
#include "app/report/report.h"
#include "core/io/reading.h"
#include "core/study/generator.h"
#include "tests/app/panels/panel_fixture.h"
#include "tests/suite.h"

#include <QClipboard>
#include <QProcess>
#include <QStandardPaths>
#include <QSvgRenderer>
#include <QXmlStreamReader>

using namespace stepbound;
using namespace stepbound::app;
using namespace stepbound::app::test;

Q_DECLARE_METATYPE(TaskSet)

namespace {

TaskSet awkwardlyNamed() {
    TaskSet set = paperExample();
    set.unit = "%1&";
    set.tasks[0].name = "=1+1";
    set.tasks[0].frames[0].name = "50%_a";
    set.tasks[1].name = "<b>x\x01";
    return set;
}

Plate plateOf(Fixture& app, PanelId id) {
    awaitResults(app.state, id);
    return kindOf(id).make(app.state, app.theme)->printed();
}

/// Nothing if it is not well-formed.
std::optional<QString> textOfSvg(const QByteArray& svg) {
    QXmlStreamReader reader(svg);
    QString text;
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::Characters && !reader.isWhitespace()) {
            text += reader.text().toString() + u'\n';
        }
    }
    return reader.hasError() ? std::nullopt : std::optional(text);
}

QString textOfPdf(const QByteArray& pdf) {
    QProcess reader;
    reader.start("pdftotext", {"-layout", "-", "-"});
    reader.write(pdf);
    reader.closeWriteChannel();
    reader.waitForFinished(patience);
    // Ligatures become their letters.
    return QString::fromUtf8(reader.readAllStandardOutput()).normalized(QString::NormalizationForm_KC).simplified();
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void everyPanelDrawsAndExports_data() {
        QTest::addColumn<TaskSet>("set");
        QTest::newRow("no task") << TaskSet();
        QTest::newRow("one task") << TaskSet{.tasks = {taskOf("t", {{1, 2}})}};
        QTest::newRow("no work") << TaskSet{.tasks = {taskOf("t1", {{0, 2}}), taskOf("t2", {{0, 2}})}};
        QTest::newRow("overload") << TaskSet{.tasks = {taskOf("t1", {{5, 4}}), taskOf("t2", {{2, 4}})}};
        QTest::newRow("huge") << TaskSet{
            .tasks = {taskOf("t1", {{Decimal(1, 14), 1}}), taskOf("t2", {{2, Decimal(1, 14)}})}};
        QTest::newRow("cyclic") << generate({.tasks = 3, .order = FrameOrder::Cyclic});
        QTest::newRow("graph") << generate({.tasks = 3, .order = FrameOrder::Graph});
        TaskSet deadEnds = paperExample();
        deadEnds.tasks[0].order = deadEnds.tasks[1].order = FrameOrder::Graph;
        QTest::newRow("graphs without edges") << deadEnds;
        deadEnds.scheduler = Scheduler::Edf;
        QTest::newRow("the same under EDF") << deadEnds;
        for (const char* file : {"edf", "offsets", "deadlock", "can"}) {
            QTest::newRow(file) << exampleSet(file);
        }
        TaskSet uncovered = exampleSet("deadlock");
        uncovered.scheduler = Scheduler::Edf;
        QTest::newRow("no analysis") << uncovered;
    }

    void everyPanelDrawsAndExports() {
        QFETCH(TaskSet, set);
        Fixture app(set);
        if (!set.tasks.empty()) {
            app.document.select({.task = set.tasks.size() - 1});
        }
        for (const PanelKind& kind : panelKinds()) {
            const PanelId id = kind.id;
            awaitResults(app.state, id);
            const auto panel = kindOf(id).make(app.state, app.theme);
            QVERIFY(show(*panel, {490, 360}) && drawn(*panel));
            QVERIFY(panel->minimumSizeHint().width() <= 490);
            const Plate plate = panel->printed();
            // Packing a PNG takes far longer than all the rest.
            QVERIFY(QTest::currentDataTag() != std::string_view("graph") ||
                    !QImage::fromData(rendered(plate, ExportFormat::Png)).isNull());
            QVERIFY(QSvgRenderer(rendered(plate, ExportFormat::Svg)).isValid());
            QVERIFY(rendered(plate, ExportFormat::Pdf).startsWith("%PDF"));
            QVERIFY(rendered(plate, ExportFormat::Csv).contains(','));
            QVERIFY(!rendered(plate, ExportFormat::Pgfplots).contains("nan"));
            app.state.setTimeWindow(TimeWindow{0, 1e17});
            QVERIFY(drawn(*panel));
            app.state.setTimeWindow({});
        }
        QVERIFY(renderReport(Scene::of(app.state)).value_or("").startsWith("%PDF"));
    }

    void exportsShowTheZoomedView() {
        Fixture app;
        app.state.setTimeWindow(TimeWindow{3, 5});
        const QString csv = rendered(plateOf(app, PanelId::Requests), ExportFormat::Csv);
        VERIFY_HAS(csv, "\nMRBF,3,3\nMRBF,4,3\nMRBF,4,4\nMRBF,5,4\n");
        QCOMPARE(csv.count("MRBF,"), 4);
        QVERIFY(!csv.contains("\nLower bound"));
        VERIFY_HAS(QString(rendered(plateOf(app, PanelId::Requests), ExportFormat::Pgfplots)),
                   "(3,3) -- (4,3) -- (4,4) -- (5,4);");
    }

    void exportsAreOnWhiteInADarkTheme() {
        Fixture app;
        app.theme.setMode(Theme::Mode::Dark);
        const Plate plate = plateOf(app, PanelId::Requests);
        copyToClipboard(plate);
        const QImage image = QGuiApplication::clipboard()->image();
        QCOMPARE(image.pixelColor(image.width() - 50, image.height() / 2), Qt::white);
        QCOMPARE(plate.figures.front().look.ink, Qt::black);
    }

    void namesStayText() {
        Fixture app(awkwardlyNamed());
        app.document.selectFrame({1, 0});
        const Plate plate = plateOf(app, PanelId::Schedule);
        const QString svg = textOfSvg(rendered(plate, ExportFormat::Svg)).value_or("malformed");
        VERIFY_HAS(svg, "<b>x");
        VERIFY_HAS(svg, "Time t (%1&)");
        const QString tex = rendered(plate, ExportFormat::Pgfplots);
        VERIFY_HAS(tex, "$<$b$>$x");
        VERIFY_HAS(QString(rendered(plateOf(app, PanelId::Requests), ExportFormat::Pgfplots)), "50\\%\\_a");
        const QString csv = rendered(plate, ExportFormat::Csv);
        VERIFY_HAS(csv, "=1+1");
        QVERIFY(!csv.contains("\n=") && !csv.contains("\n\"="));
    }

    void aLatexExportNamesItsEngineAndHasItsTable() {
        Plate plate{.title = "τ1, é", .shownTable = [] { return Table{{"Test", "U"}, {{"a & b", 0.5}}}; }};
        VERIFY_HAS(QString(rendered(plate, ExportFormat::Pgfplots)), "program = pdflatex");
        VERIFY_HAS(QString(rendered(plate, ExportFormat::Pgfplots)), "a \\& b & 0.5 \\\\");
        plate.title = "έλεγχος 任务";
        VERIFY_HAS(QString(rendered(plate, ExportFormat::Pgfplots)), "program = xelatex");
        VERIFY_HAS(QString(rendered(plate, ExportFormat::Pgfplots)), "{xeCJK}");
    }

    void iterationsCopyAsLatex() {
        QCOMPARE(texEquations({"w₁₂ = 3 + ⌈(7 + 1)/2,5⌉·2 = 9, the fixed point"}),
                 "\\begin{eqnarray*}\nw_{12} &=& 3 + \\left\\lceil\\frac{7 + 1}{2{,}5}\\right\\rceil\\cdot 2 = 9 "
                 "\\quad\\mbox{the fixed point}\n\\end{eqnarray*}\n");
    }

    void aFailedExportSaysWhy() {
        Fixture app;
        const Plate plate = plateOf(app, PanelId::Response);
        VERIFY_HAS(exportPlate(plate, app.path("plot.gif")).value_or(""), ".png");
        QVERIFY(exportPlate(plate, app.path("missing/plot.png")).has_value());
        QCOMPARE(exportPlate(plate, app.path("plot.PNG")), std::nullopt);
        QVERIFY(!QImage(app.path("plot.PNG")).isNull());
    }

    void theReportCarriesWhatWasNotUsed() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty()) {
            QSKIP("Reading the report needs pdftotext, which poppler-utils has.");
        }
        Fixture app;
        const io::Reading reading = io::readTaskSet("Task,C,T,<b>Gamma,Load\na,1,4,3,0.25\n");
        app.document.reset(reading.set, reading.unused);
        QVERIFY(app.settle());
        const QString text = textOfPdf(renderReport(Scene::of(app.state)).value_or(""));
        VERIFY_HAS(text, "Schedulable as read. Not used: <b>Gamma Responses");
        VERIFY_HAS(text, "In the file, but not used Place Text line 1 <b>Gamma line 1 Load");
    }

    void theReportNamesEveryMiss() {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty()) {
            QSKIP("Reading the report needs pdftotext, which poppler-utils has.");
        }
        const Fixture app(engineersSet());
        QVERIFY(app.settle());
        const QString text = textOfPdf(renderReport(Scene::of(app.state)).value_or(""));
        VERIFY_HAS(text, "diagnostics can miss its deadline of 90 ms: its response is 92.89");
        VERIFY_HAS(text, "housekeeping can miss its deadline of 300 ms: its response is 326.86");
    }

    void theReportLeavesOutStaircasesThatSayNothing() {
        const Fixture app;
        std::size_t calls = 0;
        QVERIFY(renderReport(Scene::of(app.state), [&](std::size_t, std::size_t) { return ++calls > 0; }));
        QCOMPARE(calls, 1U);
        QVERIFY(!renderReport(Scene::of(app.state), [](std::size_t done, std::size_t) { return done > 0; }));
    }
};

STEPBOUND_TEST(ExportTest)
#include "export_test.moc"
