#include "app/panels/working/working_plate.h"

#include "app/panels/blocking/blocking_plate.h"
#include "app/panels/demand/demand_plate.h"
#include "app/panels/response/iteration_text.h"
#include "app/panels/response/response_text.h"
#include "app/panels/schedule/schedule_plate.h"
#include "app/panels/utilisation/utilisation_plate.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/analysis/textbook_horizon.h"

namespace stepbound::app {
namespace {

/// Nobody reads more, and the page would hold the window up.
constexpr auto mostWorkedFrames = 60U;

class WorkingPage {
    Q_DECLARE_TR_FUNCTIONS(WorkingPlate)

public:
    WorkingPage(const Scene& scene, const Look& look)
        : m_scene(scene.exactly()), m_look(look), m_frames(scene.timed->frames()) {
        const auto focus = std::ranges::find(m_frames, *scene.focus) - m_frames.begin();
        m_frames.erase(m_frames.begin(), m_frames.begin() + std::max<std::ptrdiff_t>(0, focus + 1 - mostWorkedFrames));
        m_frames.resize(std::min<std::size_t>(m_frames.size(), mostWorkedFrames));
    }

    Plate draw(const Viewport& viewport) {
        Plate plate = drawUtilisation(m_scene, m_look, viewport);
        if (m_scene.test) {
            plate.passages = {tasks(), {.heading = plate.title, .table = plate.table(), .conclusion = plate.caption}};
            if (m_scene.traits.blocking()) {
                plate.passages.push_back(blocking());
            }
            if (m_scene.traits.testsDemand()) {
                plate.passages.push_back(demand());
            }
            std::ranges::transform(m_frames, std::back_inserter(plate.passages),
                                   [this](FrameRef frame) { return iteration(frame); });
            if (viewport.onPaper) {
                addSchedule(plate.passages, viewport);
            }
            plate.caption = verdictGlyph(m_scene.best().verdict) + u' ' + verdictWord(m_scene.best().verdict);
        }
        plate.title =
            m_scene.set->name.empty() ? tr("Working") : tr("Working · %1").arg(shortened(plain(m_scene.set->name), 80));
        plate.shownTable = {};
        plate.table = [passages = plate.passages] { return linesOf(passages); };
        return plate;
    }

private:
    static Table linesOf(const std::vector<Passage>& passages) {
        Table table{.header = {tr("Part"), tr("Line")}, .textColumns = 2};
        for (const Passage& passage : passages) {
            QStringList lines = passage.paragraphs + passage.equations;
            if (passage.table) {
                lines << passage.table->header.join(u" | ");
                for (const std::vector<Table::Cell>& row : passage.table->rows) {
                    QStringList cells;
                    std::ranges::transform(row, std::back_inserter(cells), cellText);
                    lines << cells.join(u" | ").simplified();
                }
            }
            for (const QString& line : lines << passage.conclusion) {
                if (!line.isEmpty()) {
                    table.rows.push_back({passage.heading, line});
                }
            }
        }
        return table;
    }

    [[nodiscard]] Scene about(FrameRef frame) const {
        Scene scene = m_scene;
        scene.focus = frame;
        return scene;
    }

    /// What the table of tasks has no column for.
    [[nodiscard]] QStringList rulesOf(TaskIndex index) const {
        const Task& task = m_scene.set->tasks[index];
        const QString name = m_scene.taskName(index);
        QStringList sentences;
        if (task.order == FrameOrder::Graph) {
            QStringList edges;
            for (const Edge& edge : task.edges) {
                edges << QStringLiteral("%1 → %2: %3")
                             .arg(m_scene.frameLabel({index, edge.from}), m_scene.frameLabel({index, edge.to}),
                                  cellText(inFull(edge.separation.value_or(task.frames[edge.from].separation))));
            }
            sentences << tr("The frames of %1 follow these edges, whose separations stand in for T: %2.")
                             .arg(name, edges.isEmpty() ? QStringLiteral("–") : edges.join(u"; "));
        } else if (task.frames.size() > 1) {
            sentences << (task.order == FrameOrder::Cyclic ? tr("The frames of %1 come in turn.")
                                                           : tr("The frames of %1 come in any order."))
                             .arg(name);
        }
        if (!task.preemptive) {
            sentences << tr("%1 cannot be preempted.").arg(name);
        }
        return sentences;
    }

    [[nodiscard]] Passage tasks() const {
        const Traits& traits = m_scene.traits;
        Table table{.header = {tr("Task"), QStringLiteral("C"), QStringLiteral("D"), QStringLiteral("T")}};
        const std::array extras{std::tuple(traits.offsets, QStringLiteral("O"), &Task::offset),
                                std::tuple(traits.jitter, QStringLiteral("J"), &Task::jitter),
                                std::tuple(traits.typedBlocking, tr("Extra blocking"), &Task::blocking)};
        for (const FrameRef at : m_frames) {
            const Frame& frame = m_scene.set->frame(at);
            table.rows.push_back({m_scene.frameName(at), inFull(frame.wcet), inFull(frame.effectiveDeadline()),
                                  inFull(frame.separation)});
        }
        for (const auto& [isUsed, heading, value] : extras) {
            for (std::size_t row = 0; isUsed && row < m_frames.size(); ++row) {
                table.rows[row].emplace_back(inFull(m_scene.set->tasks[m_frames[row].task].*value));
            }
            table.header << (isUsed ? QStringList(heading) : QStringList());
        }
        Passage passage{
            .heading = m_scene.withUnit(tr("Tasks")),
            .paragraphs = {textOf(m_scene.set->scheduler).assumption + u' ' + textOf(m_scene.set->arrivals).assumption},
            .table = table};
        for (TaskIndex task = m_frames.front().task; task <= m_frames.back().task; ++task) {
            passage.paragraphs << rulesOf(task);
        }
        if (const std::size_t all = m_scene.timed->frames().size(); all > m_frames.size()) {
            passage.conclusion = tr("This page has %1 of the %2 rows. Select another row to see its working.")
                                     .arg(m_frames.size())
                                     .arg(all);
        }
        return passage;
    }

    [[nodiscard]] Passage blocking() const {
        constexpr qsizetype mostReasons = 30;
        Passage passage{.heading = tr("Ceilings and blocking")};
        if (m_scene.traits.sections) {
            QStringList ceilings;
            for (const auto& [resource, ceiling] : ceilingTexts(m_scene)) {
                ceilings << tr("%1: %2").arg(shortened(plain(resource)), ceiling);
            }
            passage.paragraphs << protocolName(m_scene.set->protocol, m_scene.set->scheduler) + QStringLiteral(". ") +
                                      protocolHelp(m_scene.set->protocol)
                               << tr("Ceilings: %1.").arg(ceilings.join(u"; ")) + u' ' +
                                      textOf(m_scene.set->scheduler).ceiling;
        }
        for (const FrameRef frame : m_frames) {
            if (frame.frame == 0 || !m_scene.traits.ranksTasks) {
                passage.paragraphs << BlockingStory(about(frame), mostReasons).caption;
            }
        }
        passage.paragraphs.removeDuplicates();
        return passage;
    }

    /// With the numbers filled in, if they fit on a line or two.
    [[nodiscard]] QString lStarLine(double lStar) const {
        constexpr qsizetype mostTerms = 8;
        const TimeFormat& format = m_scene.format;
        QStringList terms;
        for (const TimedTask& task : m_scene.timed->tasks) {
            const TimedFrame& frame = task.frames.front();
            const Time period = *task.separation(0, 0);
            if (period != frame.deadline) {
                terms << QStringLiteral("(%1 − %2)·%3/%4")
                             .arg(format.number(period), format.number(frame.deadline), format.operand(frame.wcet),
                                  format.operand(period));
            }
        }
        const auto rounded = [](double value) {
            const Decimal near = Decimal::nearest(value, std::min(-3, decimalAt(value).magnitude() - 4));
            return std::pair(grouped(near),
                             std::abs(near.toDouble() - value) <= std::min(1e-12 * std::abs(value), 1e-8));
        };
        QString line = QStringLiteral("L* = Σ (Tⱼ − Dⱼ)·Uⱼ / (1 − U)");
        if (!terms.isEmpty() && terms.size() <= mostTerms) {
            const auto [spare, isExact] = rounded(1 - m_scene.test->utilisation());
            line += QStringLiteral(" %1 (%2) / %3").arg(isExact ? u"=" : u"≈", terms.join(u" + "), spare);
        }
        const auto [result, isExact] = rounded(m_scene.timed->tick.toDouble(lStar));
        return line + (isExact ? QStringLiteral(" = ") : QStringLiteral(" ≈ ")) + result;
    }

    [[nodiscard]] Passage demand() const {
        constexpr std::size_t mostRows = 60;
        Passage passage{
            .heading = tr("Demand test"),
            .paragraphs = {
                tr("The demand is the most work that can be both released and due within a window of length t.")}};
        DemandView view(m_scene.timed);
        const std::optional<CheckPoint> tightest = view.tightest();
        const bool exceeds = tightest && tightest->slack() < zeroTime;
        const std::optional<Time> enough = view.horizons().nearest();
        std::optional<Time> until = enough;
        if (const std::optional<TextbookHorizon> book = textbookHorizonOf(*m_scene.timed); book && book->until) {
            until = book->until;
            passage.paragraphs << (book->lStar
                                       ? tr("The books check each deadline up to the larger of L* and the longest "
                                            "deadline, but no further than the hyperperiod: up to %1.")
                                       : tr("With U at or next to 1, L* is of no use, so the books check each deadline "
                                            "of one hyperperiod: up to %1."))
                                      .arg(m_scene.quantity(*until));
            if (enough > zeroTime && enough != until) {
                passage.paragraphs
                    << tr("The plot goes by another bound, which holds too: %1.").arg(m_scene.quantity(*enough));
            }
            passage.equations = book->lStar ? QStringList(lStarLine(*book->lStar)) : QStringList();
        } else if (until) {
            passage.paragraphs << tr("No deadline after %1 needs to be checked.").arg(m_scene.quantity(*until));
        }
        CheckPoints checks =
            view.checkPoints(std::max(until.value_or(zeroTime), exceeds ? tightest->at : zeroTime), mostRows);
        if (exceeds && (checks.points.empty() || checks.points.back().at < tightest->at)) {
            checks.points.push_back(*tightest);
        }
        passage.table = demandTable(m_scene, checks);
        for (std::size_t row = 0; row < checks.points.size(); ++row) {
            if (checks.points[row].slack() < zeroTime) {
                passage.table->marks.push_back({.row = row, .colour = m_look.verdict(Verdict::Unschedulable)});
            }
        }
        QStringList sentences;
        if (checks.abridged) {
            sentences << tr("The table has only the first %1 deadlines, and any first excess.").arg(mostRows);
        }
        passage.conclusion =
            (sentences << demandOutcome(m_scene, exceeds ? tightest : std::nullopt)).join(u' ').trimmed();
        return passage;
    }

    [[nodiscard]] Passage iteration(FrameRef frame) const {
        const Scene scene = about(frame);
        Passage passage{.heading = tr("Response time of %1").arg(scene.frameName(frame))};
        try {
            const WorkedFrame worked(scene.timed, frame, {});
            passage.equations = IterationText(scene, worked).lines();
            passage.conclusion = ResponseText(scene, worked).conclusion();
        } catch (const TimeOverflow&) {
            passage.conclusion = tr("The times are too large to work this out.");
        }
        return passage;
    }

    void addSchedule(std::vector<Passage>& passages, const Viewport& viewport) const {
        Scene scene = m_scene;
        if (const std::optional<FrameRef> fault = scene.best().frameAtFault(); fault && scene.shown != Case::Picked) {
            scene.focus = fault;
        }
        Plate schedule = drawSchedule(scene, {.listedJobs = scene.traits.plain() ? 300U : 0U}, m_look,
                                      {.size = viewport.size, .onPaper = true});
        schedule.figures.front().removeUnseen();
        passages.push_back(
            {.heading = schedule.title, .figure = schedule.figures.front(), .conclusion = schedule.caption});
        if (schedule.shownTable) {
            passages.push_back({.heading = tr("Jobs"), .table = schedule.shownTable()});
        }
    }

    Scene m_scene;
    const Look& m_look;
    std::vector<FrameRef> m_frames;
};

} // namespace

Plate drawWorking(const Scene& scene, const Look& look, const Viewport& viewport) {
    return WorkingPage(scene, look).draw(viewport);
}

} // namespace stepbound::app
