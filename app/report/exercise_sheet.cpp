#include "app/report/exercise_sheet.h"

#include "app/panels/demand/demand_plate.h"
#include "app/panels/response/response_plate.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/report/multiframe_sheet.h"
#include "app/report/worksheet_text.h"
#include "app/theme/text.h"

#include <QBuffer>

namespace stepbound::app {
namespace {

struct Sheets {
    Q_DECLARE_TR_FUNCTIONS(ExerciseSheet)
};

/// A worked plot, which only a solution has.
std::vector<Block> plotted(const SheetPages& pages, Plate plate) {
    Figure& figure = plate.figures.front();
    figure.remove({"qpa", "horizon"});
    figure.removeUnseen();
    figure.printHeight = 240;
    return pages.solved() ? std::vector{figureBlock(figure)} : std::vector<Block>();
}

void writeWorksheet(const WorksheetText& text, const QString& title, SheetPages& pages) {
    const Worksheet& sheet = text.sheet();
    const Look look = printLook();
    const Viewport paper{.size = largestPrintedFigure, .onPaper = true};
    const auto ask = [&](const QString& question, std::vector<Block> blocks, const QStringList& lines, int room) {
        pages.addAnswer(blocks, lines, room);
        pages.ask(question, std::move(blocks));
    };
    pages.writeHead(title, text.setting(), text.taskTable());
    if (sheet.slotCount > 0) {
        Scene scene = text.scene();
        scene.emphasis = std::make_shared<const Emphasis>(Emphasis{.omitted = {"worst"}});
        const Figure figure = drawSchedule(scene, {Range{0, scene.place(text.end())}}, look, paper).figures.front();
        ask(text.scheduleQuestion(),
            {pages.scheduleBlock(figure, 70 + 50 * static_cast<int>(scene.keys.size()), scene.place(sheet.slot))},
            !scene.traits.ranksTasks ? QStringList{Sheets::tr("Where two deadlines are equal, either job may run.")}
                                     : QStringList(),
            0);
    }
    if (QStringList reasons; !sheet.blockings.empty()) {
        for (TaskIndex task = 0; task < sheet.blockings.size(); ++task) {
            reasons << text.blockingReason(task);
        }
        ask(text.blockingQuestion(), {}, reasons, 80);
    }
    if (!sheet.iteration.empty()) {
        const Plate plate = ResponsePlate(text.scene(), {}).draw(look, paper);
        ask(text.iterationQuestion(), plotted(pages, plate), plate.details, 150);
    }
    if (QStringList reasons; !sheet.demands.empty()) {
        QStringList instants;
        for (const CheckPoint& point : sheet.demands) {
            reasons << text.demandReason(point);
            instants << text.scene().number(point.at);
        }
        ask(text.demandQuestion() + QStringLiteral(" t = ") + instants.join(u", "),
            plotted(pages, DemandPlate(text.scene()).draw(look, paper)), reasons, 170);
    }
    if (sheet.analysis.verdict != Verdict::NotProven) {
        ask(WorksheetText::verdictQuestion(), {}, {text.verdictReason()}, 50);
    }
}

Table answersOf(const std::vector<Assigned>& exercises) {
    Table table{.header = {Sheets::tr("Exercise"), Sheets::tr("Answers"), Sheets::tr("Verdict")}};
    for (const Assigned& exercise : exercises) {
        const WorksheetText text(exercise.set);
        table.rows.push_back({exercise.title, text.summary(), verdictWord(text.sheet().analysis.verdict)});
    }
    return table;
}

} // namespace

Assigned Assigned::fromSeed(Topic topic, std::uint64_t seed) {
    return {Sheets::tr("%1, exercise %2").arg(topicName(topic), QString::number(seed)), exerciseSet(topic, seed),
            topic == Topic::Multiframe ? std::optional(seed) : std::nullopt};
}

QString topicName(Topic topic) {
    return std::array{Sheets::tr("Fixed priorities"), Sheets::tr("EDF"),
                      Sheets::tr("Offsets"),          Sheets::tr("Multiframe tasks"),
                      Sheets::tr("Shared resources"), Sheets::tr("Non-preemptive tasks")}
        .at(static_cast<std::size_t>(topic));
}

QByteArray renderSheets(const std::vector<Assigned>& exercises, SheetKind kind) {
    QBuffer output;
    output.open(QIODevice::WriteOnly);
    {
        Pages pages(output, exercises.size() == 1 ? exercises.front().title : Sheets::tr("Exercises"));
        const bool hasTable = exercises.size() > 1 && kind == SheetKind::Solution;
        if (hasTable) {
            pages.addTable(Sheets::tr("Answers"), answersOf(exercises));
        }
        for (const Assigned& exercise : exercises) {
            if (hasTable || &exercise != &exercises.front()) {
                pages.startPage();
            }
            SheetPages sheet(pages, kind);
            exercise.multiframeSeed
                ? writeMultiframeSheet(exerciseFrom(*exercise.multiframeSeed), exercise.title, sheet)
                : writeWorksheet(WorksheetText(exercise.set), exercise.title, sheet);
        }
    }
    return output.data();
}

} // namespace stepbound::app
