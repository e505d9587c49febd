#include "app/report/report.h"

#include "app/document/document.h"
#include "app/panels/pessimism/gap_figure.h"
#include "app/panels/requests/requests_plate.h"
#include "app/panels/response/response_plate.h"
#include "app/report/report_pages.h"
#include "app/theme/text.h"
#include "core/io/writing.h"
#include "core/response/mrbf_test.h"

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
        writeSummary();
        writeFrameTable();
        writeTaskTable();
        std::size_t frames = 0;
        for (const Task& task : m_scene.set->tasks) {
            frames += task.frames.size();
        }
        std::size_t done = 0;
        for (TaskIndex task = 0; task < m_scene.keys.size(); ++task) {
            writePlate([&] { return RequestsPlate(m_scene, task).draw(m_look, viewport()); });
            for (FrameIndex frame = 0; frame < m_scene.set->tasks[task].frames.size(); ++frame) {
                if (progress && !progress(done++, frames)) {
                    return false;
                }
                m_scene.focus = {task, frame};
                writePlate([&] { return ResponsePlate(m_scene, {}).draw(m_look, viewport()); });
            }
        }
        return true;
    }

private:
    [[nodiscard]] QString title() const {
        return m_scene.set->name.empty() ? tr("Task set") : shortened(plain(m_scene.set->name), 120);
    }

    static Viewport viewport() {
        return {.size = largestPrintedFigure, .hidden = {requests::lowerBound}, .onPaper = true};
    }

    void writeSummary() {
        m_pages.add({textBlock(title(), m_look.font(1.7, true))});
        const Verdict verdict = m_scene.best().verdict;
        m_pages.add({textBlock(verdictGlyph(verdict) + u' ' + verdictWord(verdict), m_look.font(1.25, true),
                               m_look.verdict(verdict))});
        QStringList facts{tr("One preemptive processor with fixed priorities, highest first. Utilisation: %1.")
                              .arg(percent(m_scene.test->utilisation())),
                          tr("Verdict of the MRBF test alone: %1.").arg(verdictWord(m_scene.test->verdict))};
        if (const std::optional<FrameRef> fault = m_scene.best().frameAtFault()) {
            facts << tr("The highest frame at fault is %1.").arg(m_scene.frameName(*fault));
        }
        m_pages.addText(facts.join(u' '), m_look.font());
        if (!m_scene.set->notes.empty()) {
            m_pages.addText(plain(m_scene.set->notes), m_look.font(), m_look.mutedText);
        }
    }

    void writeFrameTable() {
        std::vector<QStringList> rows;
        for (TaskIndex task = 0; task < m_scene.keys.size(); ++task) {
            for (FrameIndex index = 0; const Frame& frame : m_scene.set->tasks[task].frames) {
                const FrameRef at{task, index++};
                const Task& owner = m_scene.set->tasks[task];
                rows.push_back({wholeName(owner.frames.size() == 1 ? owner.name : owner.name + '/' + frame.name),
                                number(frame.wcet), number(frame.effectiveDeadline()), number(frame.separation),
                                boundText(m_scene, at), exactText(m_scene, at),
                                verdictWord(m_scene.best().frame(at).verdict)});
            }
        }
        m_pages.addTable(m_scene.withUnit(tr("Frames")),
                         {tr("Frame"), tr("WCET"), tr("Deadline"), tr("Separation"), tr("MRBF bound"),
                          tr("Exact response"), tr("Verdict")},
                         rows);
    }

    void writeTaskTable() {
        const std::array orders{tr("any"), tr("cyclic"), tr("graph")};
        std::vector<QStringList> tasks;
        std::vector<QStringList> edges;
        for (TaskIndex index = 0; const Task& task : m_scene.set->tasks) {
            tasks.push_back({wholeName(task.name), orders.at(static_cast<std::size_t>(task.order)),
                             percent(m_scene.test->tasks[index].slope.toDouble()), number(task.offset),
                             number(task.jitter), number(task.blocking)});
            for (const TimedEdge& edge :
                 task.order == FrameOrder::Graph ? m_scene.timed->tasks[index].edges : std::vector<TimedEdge>()) {
                edges.push_back({wholeName(task.name), wholeName(task.frames[edge.from].name),
                                 wholeName(task.frames[edge.to].name), m_scene.number(edge.separation)});
            }
            ++index;
        }
        m_pages.addTable(m_scene.withUnit(tr("Tasks")),
                         {tr("Task"), tr("Frame order"), tr("Utilisation"), tr("Offset"), tr("Jitter"), tr("Blocking")},
                         tasks);
        m_pages.addTable(m_scene.withUnit(tr("Edges")), {tr("Task"), tr("From"), tr("To"), tr("Separation")}, edges);
    }

    void writePlate(const std::function<Plate()>& draw) {
        m_pages.addGap();
        try {
            Plate plate = draw();
            for (Figure& figure : plate.figures) {
                figure.hidden = viewport().hidden;
                figure.printHeight = 270;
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
    ReportPages m_pages;
};

} // namespace

std::optional<QByteArray> renderReport(Scene scene, const ReportProgress& progress) {
    if (!scene.test) {
        scene.test = std::make_shared<const Analysis>(mrbfTest(*scene.timed));
    }
    QBuffer output;
    output.open(QIODevice::WriteOnly);
    const bool whole = Report(std::move(scene), output).write(progress);
    return whole ? std::optional(output.data()) : std::nullopt;
}

std::optional<QString> writeReport(const Document& document, const QString& path, QWidget* parent) {
    QProgressDialog dialog(Report::tr("Writing the report…"), Report::tr("Cancel"), 0, 1, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(500);
    const auto bytes = renderReport(Scene::of(document), [&dialog](std::size_t done, std::size_t frames) {
        dialog.setMaximum(static_cast<int>(frames));
        dialog.setValue(static_cast<int>(done));
        return !dialog.wasCanceled();
    });
    return bytes ? io::writeFile(path, *bytes) : std::nullopt;
}

} // namespace stepbound::app
