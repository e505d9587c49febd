#include "app/report/report.h"

#include "app/document/document.h"
#include "app/editor/advice.h"
#include "app/export/pages.h"
#include "app/panels/blocking/blocking_plate.h"
#include "app/panels/demand/demand_plate.h"
#include "app/panels/pessimism/gap_figure.h"
#include "app/panels/requests/requests_plate.h"
#include "app/panels/response/response_plate.h"
#include "app/panels/rows.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/panels/utilisation/utilisation_plate.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/analysis/analyse.h"
#include "core/io/writing.h"
#include "core/model/sections.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QProgressDialog>

namespace stepbound::app {
namespace {

/// The tables wrap, so they can give in full what the figures have to shorten.
QString wholeName(const std::string& name) {
    return shortened(plain(name), 200);
}

class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Report(Scene scene, QIODevice& output) : m_scene(std::move(scene)), m_look(printLook()), m_pages(output, title()) {}

    bool write(const ReportProgress& progress) {
        const std::vector<FrameRef> telling = tellingFrames();
        if (telling.empty()) {
            writeSummary();
            return true;
        }
        m_scene.focus = telling.front();
        m_scene.shown = Case::Worst;
        m_scene.picked.reset();
        m_scene.backlog = false;
        writeSummary();
        const bool abridged = writeVerdicts(telling);
        writeSchedule(telling.front());
        writeFixes();
        writeAssumptions();
        if (!m_scene.set->notes.empty()) {
            m_pages.addGap();
            m_pages.addText(plain(m_scene.set->notes), m_look.font(), m_look.mutedText);
        }
        m_pages.startPage();
        if (abridged) {
            m_pages.addTable(m_scene.withUnit(tr("All responses")), frameTable(m_scene.timed->frames()));
        }
        writeFurtherMisses(telling);
        writeTaskTable();
        writeUnused();
        writeSetPlates();
        return writeStaircases(telling, progress);
    }

private:
    [[nodiscard]] QString title() const {
        return m_scene.set->name.empty() ? tr("Task set") : shortened(plain(m_scene.set->name), 120);
    }

    static Viewport viewport(double height = largestPrintedFigure.height()) {
        return {.size = QSizeF(largestPrintedFigure.width(), height),
                .hidden = {requests::lowerBound, requests::refinedLowerBound},
                .onPaper = true};
    }

    /// All frames: the worst verdicts first, and within a verdict those that use most of their deadline.
    [[nodiscard]] std::vector<FrameRef> tellingFrames() const {
        std::vector<FrameRef> frames = m_scene.timed->frames();
        std::ranges::stable_sort(frames, std::greater(), [this](FrameRef frame) {
            const FrameResult& result = m_scene.best().frame(frame);
            return std::tuple(result.verdict, frame == m_scene.best().frameAtFault(),
                              Ratio::of(result.upper.value_or(zeroTime), m_scene.timed->frame(frame).deadline));
        });
        return frames;
    }

    void writeSummary() {
        m_pages.add({textBlock(title(), m_look.font(1.7, true))});
        const Verdict verdict = m_scene.best().verdict;
        m_pages.add({textBlock(verdictGlyph(verdict) + u' ' + verdictWord(verdict), m_look.font(1.25, true),
                               m_look.verdict(verdict))});
        QStringList facts{tr("Utilisation: %1.").arg(percent(m_scene.test->utilisation()))};
        if (m_scene.test->verdict != verdict) {
            facts << tr("The test alone does not decide it; the exact search does.");
        }
        constexpr std::size_t mostNamed = 6;
        const std::vector<FrameRef> misses = missesAmong(m_scene.timed->frames());
        for (const FrameRef frame : std::span(misses).first(std::min(misses.size(), mostNamed))) {
            facts << tr("%1 can miss its deadline of %2: its response is %3.")
                         .arg(m_scene.frameName(frame),
                              m_scene.format.quantity(m_scene.set->frame(frame).effectiveDeadline(), Rounding::Down),
                              exactText(m_scene, frame));
        }
        if (misses.size() > mostNamed) {
            facts << tr("%n more can miss.", nullptr, static_cast<int>(misses.size() - mostNamed));
        }
        if (m_scene.best().obstacle) {
            facts << obstacleText(m_scene.best(), *m_scene.timed);
        }
        m_pages.addText(facts.join(u' '), m_look.font());
        if (const QString asRead = io::verdictAsRead(verdict, *m_scene.unused); !asRead.isEmpty()) {
            m_pages.addText(asRead, m_look.font(1, true));
        }
    }

    void writeSchedule(FrameRef frame) {
        m_scene.focus = frame;
        writePlate([&] { return drawSchedule(m_scene, {}, m_look, viewport(330)); }, 300);
    }

    [[nodiscard]] std::vector<FrameRef> missesAmong(std::vector<FrameRef> frames) const {
        std::erase_if(frames,
                      [this](FrameRef frame) { return m_scene.best().frame(frame).verdict != Verdict::Unschedulable; });
        return frames;
    }

    void writeFurtherMisses(const std::vector<FrameRef>& telling) {
        constexpr std::size_t mostSchedules = 4;
        const std::vector<FrameRef> misses = missesAmong(telling);
        for (std::size_t miss = 1; miss < std::min(misses.size(), mostSchedules); ++miss) {
            writeSchedule(misses[miss]);
        }
        m_scene.focus = telling.front();
    }

    void writeUnused() {
        constexpr std::size_t mostRows = 60;
        std::vector<io::Unused> unused = *m_scene.unused;
        std::ranges::stable_sort(unused, {}, &io::Unused::isHarmless);
        Table table{.header = {tr("Place"), tr("Text")}};
        for (std::size_t row = 0; row < std::min(unused.size(), mostRows); ++row) {
            table.rows.push_back({shortened(unused[row].place, 60), shortened(unused[row].text, 200)});
        }
        if (unused.size() > mostRows) {
            table.rows.push_back({QStringLiteral("…"), tr("%1 more").arg(unused.size() - mostRows)});
        }
        if (!unused.empty()) {
            m_pages.addTable(tr("In the file, but not used"), table);
        }
    }

    [[nodiscard]] Table frameTable(const std::vector<FrameRef>& frames) const {
        Scene inOwnUnit = m_scene;
        inOwnUnit.format = m_scene.format.inOwnUnit();
        Table table{.header = {m_scene.traits.frames ? tr("Frame") : tr("Task"), tr("WCET"), tr("Deadline"),
                               m_scene.traits.frames ? tr("Separation") : tr("Period"), tr("Bound"),
                               tr("Exact response"), tr("Verdict")}};
        for (const FrameRef at : frames) {
            const Task& owner = m_scene.set->tasks[at.task];
            const Frame& frame = m_scene.set->frame(at);
            const Verdict verdict = m_scene.best().frame(at).verdict;
            if (verdict != Verdict::Schedulable) {
                table.marks.push_back({.row = table.rows.size(), .colour = m_look.verdict(verdict)});
            }
            table.rows.push_back({wholeName(owner.frames.size() == 1 ? owner.name : owner.name + '/' + frame.name),
                                  grouped(frame.wcet), grouped(frame.effectiveDeadline()), grouped(frame.separation),
                                  boundText(inOwnUnit, at), exactText(inOwnUnit, at),
                                  verdictGlyph(verdict) + QChar::Nbsp + verdictWord(verdict)});
        }
        return table;
    }

    /// Returns whether rows were left out, to keep the schedule and the fixes on the first page.
    bool writeVerdicts(std::vector<FrameRef> frames) {
        constexpr std::size_t mostRows = 12;
        constexpr std::size_t mostChosenRows = 6;
        const bool abridged = frames.size() > mostRows;
        frames.resize(abridged ? mostChosenRows : frames.size());
        std::ranges::sort(frames);
        m_pages.addTable(m_scene.withUnit(abridged ? tr("The most critical responses") : tr("Responses")),
                         frameTable(frames));
        return abridged;
    }

    void writeFixes() {
        if (m_scene.best().verdict == Verdict::Schedulable) {
            return;
        }
        const Advice advice = Advice::on(*m_scene.set, m_scene.best(), Budget(3));
        m_pages.add({textBlock(tr("Fixes"), m_look.font(1.15, true))});
        m_pages.addText((advice.cause(*m_scene.set) + u' ' + advice.lead).trimmed(), m_look.font());
        for (const Advice::Offer& offer : advice.offers) {
            m_pages.addText(QStringLiteral("•  %1 (%2)").arg(offer.text(*m_scene.set), offer.effect(*m_scene.set)),
                            m_look.font());
        }
    }

    void writeAssumptions() {
        const Traits& traits = m_scene.traits;
        QStringList facts{textOf(m_scene.set->scheduler).assumption, textOf(m_scene.set->arrivals).assumption,
                          traits.nonPreemptive ? tr("Some tasks are not preemptive.")
                                               : tr("All tasks are preemptive.")};
        if (traits.sections) {
            facts << tr("Protocol: %1.").arg(protocolName(m_scene.set->protocol, m_scene.set->scheduler));
        }
        if (hasAlternatives(*m_scene.set)) {
            facts << tr("Some critical sections are alternatives: a job takes one of them, and they do not nest.");
        }
        facts << tr("Analysed by Stepbound %1.").arg(QLatin1String(STEPBOUND_VERSION));
        m_pages.add(
            {textBlock(tr("Assumptions"), m_look.font(1.15, true)), textBlock(facts.join(u' '), m_look.font())});
    }

    void writeSetPlates() {
        if (m_scene.traits.testsDemand()) {
            writePlate([&] { return DemandPlate(m_scene).draw(m_look, viewport()); });
        }
        if (m_scene.traits.blocking()) {
            writePlate([&] { return drawBlocking(m_scene, BlockingStory(m_scene), m_look, viewport()); });
        } else if (!m_scene.traits.frames) {
            writePlate([&] { return drawUtilisation(m_scene, m_look, viewport()); });
        }
    }

    /// Only those that say something: of frames that others delay, and of tasks that have a choice of frames.
    bool writeStaircases(std::vector<FrameRef> frames, const ReportProgress& progress) {
        constexpr std::size_t mostOfAKind = 4;
        std::erase_if(frames, [this](FrameRef frame) {
            return m_scene.test->frame(frame).upper <= m_scene.timed->frame(frame).wcet;
        });
        frames.resize(std::min(frames.size(), mostOfAKind));
        for (std::size_t done = 0; const FrameRef frame : frames) {
            if (progress && !progress(done++, frames.size())) {
                return false;
            }
            m_scene.focus = frame;
            writePlate([&] { return ResponsePlate(m_scene, {}).draw(m_look, viewport()); });
        }
        m_scene.shown = Case::Own;
        for (std::size_t task = 0, written = 0; task < m_scene.keys.size() && written < mostOfAKind; ++task) {
            if (m_scene.set->tasks[task].frames.size() > 1) {
                writePlate([&] { return RequestsPlate(m_scene, task).draw(m_look, viewport()); });
                ++written;
            }
        }
        return true;
    }

    void writeTaskTable() {
        const std::array orders{tr("any"), tr("cyclic"), tr("graph")};
        Table tasks{.header = {tr("Task"), tr("Frame order"), tr("Utilisation"), tr("Offset"), tr("Jitter"),
                               tr("Extra blocking"), tr("Preemptive")}};
        Table edges{.header = {tr("Task"), tr("From"), tr("To"), tr("Separation")}};
        for (TaskIndex index = 0; const Task& task : m_scene.set->tasks) {
            tasks.rows.push_back({wholeName(task.name),
                                  task.frames.size() > 1 ? orders.at(static_cast<std::size_t>(task.order)) : QString(),
                                  percent(m_scene.test->tasks[index].slope.toDouble()), number(task.offset),
                                  number(task.jitter), number(task.blocking), task.preemptive ? tr("yes") : tr("no")});
            for (const TimedEdge& edge :
                 task.order == FrameOrder::Graph ? m_scene.timed->tasks[index].edges : std::vector<TimedEdge>()) {
                edges.rows.push_back({wholeName(task.name), wholeName(task.frames[edge.from].name),
                                      wholeName(task.frames[edge.to].name), m_scene.cell(edge.separation)});
            }
            ++index;
        }
        m_pages.addTable(m_scene.withUnit(tr("Tasks")), tasks);
        m_pages.addTable(m_scene.withUnit(tr("Edges")), edges);
    }

    void writePlate(const std::function<Plate()>& draw, int mostHeight = 270) {
        m_pages.addGap();
        try {
            Plate plate = draw();
            for (Figure& figure : plate.figures) {
                figure.hidden = viewport().hidden;
                figure.printHeight = std::min(figure.printHeight, mostHeight);
                figure.removeUnseen();
            }
            // The title, the figure and the caption stay on one page; a long iteration may run on.
            const std::vector<Block> blocks = blocksOf(plate);
            const auto together = blocks.begin() + std::min<std::ptrdiff_t>(std::ssize(blocks), 10);
            m_pages.add({blocks.begin(), together});
            std::for_each(together, blocks.end(), [this](const Block& block) { m_pages.add({block}); });
        } catch (const TimeOverflow&) {
            m_pages.addText(tr("The times here are too large to draw."), m_look.font());
        }
    }

    Scene m_scene;
    Look m_look;
    Pages m_pages;
};

} // namespace

std::optional<QByteArray> renderReport(Scene scene, const ReportProgress& progress) {
    if (!scene.test) {
        scene.test = std::make_shared<const Analysis>(analyse(*scene.timed));
    }
    QBuffer output;
    output.open(QIODevice::WriteOnly);
    const bool whole = Report(std::move(scene), output).write(progress);
    return whole ? std::optional(output.data()) : std::nullopt;
}

std::optional<QString> writeReport(const ViewState& state, const QString& fileName, const QString& path,
                                   QWidget* parent) {
    Scene scene = Scene::of(state);
    if (scene.set->name.empty()) {
        TaskSet named = *scene.set;
        named.name = fileName.toStdString();
        scene.set = std::make_shared<const TaskSet>(std::move(named));
    }
    QProgressDialog dialog(Report::tr("Writing the report…"), Report::tr("Cancel"), 0, 1, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(500);
    const auto bytes = renderReport(std::move(scene), [&dialog](std::size_t done, std::size_t frames) {
        dialog.setMaximum(static_cast<int>(frames));
        dialog.setValue(static_cast<int>(done));
        return !dialog.wasCanceled();
    });
    return bytes ? io::writeFile(path, *bytes) : std::nullopt;
}

} // namespace stepbound::app
