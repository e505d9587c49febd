#include "app/panels/blocking/blocking_plate.h"

#include "app/panels/rows.h"
#include "app/panels/worked_frame.h"
#include "app/plot/ticks.h"
#include "app/theme/policy_text.h"
#include "app/theme/text.h"
#include "core/advice/comparison.h"
#include "core/blocking/blocking.h"
#include "core/model/sections.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct BlockingText {
    Q_DECLARE_TR_FUNCTIONS(BlockingPlate)
};

QString reasonOf(const Scene& scene, const Blocker& blocker) {
    const QString holder = scene.frameName(blocker.frame);
    const QString length = scene.number(blocker.length);
    if (!blocker.section) {
        return BlockingText::tr("%1 runs for %2 without preemption.").arg(holder, length);
    }
    const std::array patterns{BlockingText::tr("%1 holds %2 for %3, and this task needs it too."),
                              BlockingText::tr("%1 holds %2 for %3, with the priority of a more urgent user."),
                              BlockingText::tr("%1 holds %2 for %3, and a section that blocks asks for that resource."),
                              BlockingText::tr("%1 holds %2 for %3, without preemption.")};
    const ResourceIndex resource = scene.timed->section({blocker.frame, *blocker.section}).resource;
    return patterns.at(static_cast<std::size_t>(blocker.why)).arg(holder, scene.resourceName(resource), length);
}

/// Alternatives lie one above another, around the middle of their row.
std::pair<double, double> laneOf(const TimedSet& set, SectionRef at) {
    const double height = 0.76 / static_cast<double>(set.frame(at.frame).sections.size());
    const double top = height * static_cast<double>(at.section) - 0.38;
    return {top, top + height};
}

void addSection(Figure& figure, const Scene& scene, const Look& look, SectionRef at, std::size_t row, double pixel) {
    const TimedSection& section = scene.timed->section(at);
    double top = -0.3;
    for (auto outer = section.outer; outer && top < 0; outer = scene.timed->section({at.frame, *outer}).outer) {
        top += 0.16;
    }
    double bottom = 0.3;
    if (scene.timed->frame(at.frame).alternatives) {
        std::tie(top, bottom) = laneOf(*scene.timed, at);
    }
    const auto y = static_cast<double>(row);
    const QRectF box(QPointF(scene.place(section.start), y + top), QPointF(scene.place(section.end), y + bottom));
    figure.series.push_back({.key = "sections",
                             .shape = Shape::Boxes,
                             .stroke = {look.text, 0.8},
                             .fill = scene.resourceColour(section.resource, look),
                             .points = {box.topLeft(), box.bottomRight()},
                             .labels = {scene.resourceName(section.resource)}});
    // The first handle under the pointer wins, so inner sections and edges go in front.
    const double edge = std::min(4 * pixel, box.width() / 4);
    const Handle whole{.region = box, .row = row, .item = at.section, .value = box.left()};
    Handle start = whole;
    start.region.setRight(box.left() + edge);
    start.grip = Handle::Grip::Start;
    Handle end = whole;
    end.region.setLeft(box.right() - edge);
    end.value = box.right();
    end.grip = Handle::Grip::End;
    figure.handles.insert(figure.handles.begin(), {end, start, whole});
}

std::optional<Time> boundOf(const TaskResult& result) {
    return std::ranges::max(result.frames, {}, [](const FrameResult& frame) { return frame.upper.value_or(never); })
        .upper;
}

/// "4/9", which is what programs read in the CSV file.
Table::Cell terseCell(const Scene& scene, const TaskResult& result) {
    const auto text = [&](std::optional<Time> time) { return time ? scene.number(*time) : QStringLiteral("∞"); };
    const QString sign = result.verdict == Verdict::Schedulable ? QString() : u' ' + verdictGlyph(result.verdict);
    return (scene.traits.ranksTasks ? text(result.blocking) + u'/' : QString()) + text(boundOf(result)) + sign;
}

Table::Cell protocolCell(const Scene& scene, const TaskResult& result) {
    const std::optional<Time> bound = boundOf(result);
    const QString response = bound ? QStringLiteral("R ≤ ") + scene.number(*bound) : BlockingText::tr("no bound");
    const QString blocking =
        result.blocking ? QStringLiteral("B = %1\n").arg(scene.number(*result.blocking)) : QString();
    return blocking + response +
           (result.verdict == Verdict::Schedulable || (!bound && result.verdict == Verdict::NotProven)
                ? QString()
                : u' ' + verdictGlyph(result.verdict));
}

Table byProtocol(const Scene& scene, const Look& look, const QString& corner, const auto& cellOf,
                 const std::stop_token& stop) {
    constexpr std::size_t mostRows = 200;
    const std::size_t rows = std::min(scene.keys.size(), mostRows);
    Table table{.header = {corner}};
    for (TaskIndex task = 0; task < rows; ++task) {
        table.rows.push_back({shortened(scene.taskName(task), 14)});
    }
    const std::vector<Protocol> listed = comparedProtocols(*scene.set);
    for (const auto& [protocol, analysis] : compareProtocols(*scene.timed, stop)) {
        if (std::ranges::count(listed, protocol) == 0) {
            continue;
        }
        const bool uncovered =
            analysis.obstacle && analysis.obstacle != Obstacle::PlainLocks && analysis.obstacle != Obstacle::Deadlock;
        for (TaskIndex task = 0; task < rows; ++task) {
            table.rows[task].push_back(uncovered ? QStringLiteral("–") : cellOf(scene, analysis.tasks.at(task)));
            if (protocol == scene.set->protocol) {
                table.marks.push_back({task, table.header.size(), look.accent});
            }
        }
        table.header << (scene.traits.sections ? protocolAcronym(protocol, scene.set->scheduler) : QString());
    }
    return table;
}

} // namespace

BlockingStory::BlockingStory(const Scene& scene, qsizetype mostReasons) {
    const TaskIndex task = scene.focus->task;
    const QString name = scene.taskName(task);
    if (!scene.traits.blocking()) {
        caption = BlockingText::tr(
            "No task shares a resource yet. Add one, then type in the table how long each task holds it.");
        return;
    }
    blockers = scene.traits.ranksTasks ? blockingOf(*scene.timed).at(task).blockers
                                       : WorkedFrame(scene.timed, *scene.focus, {}).derivation.blockers;
    Time sum;
    for (const Blocker& blocker : blockers) {
        reasons << reasonOf(scene, blocker);
        sum += blocker.length;
    }
    QStringList sentences;
    if (scene.test && scene.test->obstacle && !scene.test->tasks[task].blocking) {
        sentences << obstacleText(*scene.test, *scene.timed);
    } else if (blockers.empty()) {
        sentences << (scene.traits.ranksTasks ? BlockingText::tr("No task below %1 can block it.")
                                              : BlockingText::tr("Nothing blocks the worst job of %1."))
                         .arg(name);
    } else {
        sentences << BlockingText::tr("%1 can be blocked for up to %2.").arg(name, scene.quantity(sum))
                  << reasons.mid(0, mostReasons);
        if (scene.traits.sections && scene.traits.ranksTasks &&
            rulesOf(scene.set->protocol).bound == ProtocolRules::Bound::OneForEachTaskAndResource) {
            const InheritanceSums sums = inheritanceSumsOf(*scene.timed, task);
            sentences << BlockingText::tr("Buttazzo's simpler bound is min(%1 by task, %2 by resource) = %3.")
                             .arg(scene.number(sums.byTask), scene.number(sums.byResource), scene.number(sums.bound()));
        }
    }
    if (const std::optional<Time> whole = scene.test ? scene.test->tasks[task].blocking : std::nullopt;
        whole && scene.timed->tasks[task].blocking > zeroTime) {
        sentences << BlockingText::tr("With the extra blocking of %1, B = %2 in all.").arg(name, scene.number(*whole));
    }
    if (hasAlternatives(*scene.set)) {
        sentences << BlockingText::tr("Stacked sections are alternatives: a job takes one, and they do not nest.");
    }
    caption = sentences.join(u' ');
}

Plate drawBlocking(const Scene& scene, const BlockingStory& story, const Look& look, const Viewport& viewport) {
    const std::vector<FrameRef> frames = scene.timed->frames();
    const Rows rows(frames.size(), static_cast<std::size_t>(std::ranges::find(frames, *scene.focus) - frames.begin()),
                    viewport, 20 * look.scale);
    Figure figure = blankFigure(look);
    rows.layOut(figure, [&](std::size_t row) { return shortened(scene.frameName(frames[row]), 16); });
    Time longest = oneTick;
    for (std::size_t row = rows.first; row < rows.end; ++row) {
        longest = std::max(longest, scene.timed->frame(frames[row]).wcet);
    }
    figure.x =
        scene.timeAxis(BlockingText::tr("Execution"), viewport.x.value_or(Range{0, 1.03 * scene.place(longest)}));
    for (std::size_t row = rows.first; row < rows.end; ++row) {
        const TimedFrame& frame = scene.timed->frame(frames[row]);
        const auto y = static_cast<double>(row);
        figure.series.push_back({.key = "executions",
                                 .shape = Shape::Boxes,
                                 .fill = scene.colour(frames[row].task, look),
                                 .points = {{0, y - 0.38}, {scene.place(frame.wcet), y + 0.38}}});
        for (std::size_t section = 0; section < frame.sections.size(); ++section) {
            addSection(figure, scene, look, {frames[row], section}, row,
                       figure.x.range.length() / viewport.size.width());
        }
    }
    Series marked{.key = "blockers",
                  .shape = Shape::Boxes,
                  .stroke = {look.verdict(Verdict::Unschedulable), 2.4},
                  .answer = true};
    for (const Blocker& blocker : story.blockers) {
        const auto y = static_cast<double>(std::ranges::find(frames, blocker.frame) - frames.begin());
        const Time start = blocker.section ? scene.timed->section({blocker.frame, *blocker.section}).start : zeroTime;
        const bool hasLane = blocker.section && scene.timed->frame(blocker.frame).alternatives;
        const auto [top, bottom] =
            hasLane ? laneOf(*scene.timed, {blocker.frame, *blocker.section}) : std::pair(-0.42, 0.42);
        marked.points.insert(marked.points.end(),
                             {{scene.place(start), y + top}, {scene.place(start + blocker.length), y + bottom}});
        marked.name = BlockingText::tr("Blocks %1").arg(scene.taskName(scene.focus->task));
    }
    figure.series.push_back(std::move(marked));
    figure.readOut = [any = scene.traits.sections](QPointF) {
        return ReadOut{.text = any ? BlockingText::tr("Drag a section, or one of its ends.") : QString()};
    };
    return {.title = BlockingText::tr("Blocking of %1").arg(scene.taskName(scene.focus->task)),
            .figures = {std::move(figure)},
            .caption = story.caption,
            .table =
                [scene, look] {
                    return byProtocol(scene, look,
                                      scene.traits.ranksTasks ? QStringLiteral("B/R") : QStringLiteral("R"), terseCell,
                                      {});
                },
            .shownTable = [scene, look] { return protocolTable(scene, look); }};
}

std::vector<Protocol> comparedProtocols(const TaskSet& set) {
    if (!Traits::of(set).sections) {
        return {set.protocol};
    }
    return {allProtocols.begin(), allProtocols.end()};
}

Table protocolTable(const Scene& scene, const Look& look, const std::stop_token& stop) {
    return byProtocol(scene, look, BlockingText::tr("Task"), protocolCell, stop);
}

std::map<std::string, QString> ceilingTexts(const Scene& scene) {
    std::map<std::string, QString> texts;
    if (!scene.traits.ranksTasks) {
        for (ResourceIndex resource = 0; const Time deadline : deadlineCeilingsOf(*scene.timed)) {
            texts[scene.timed->resources[resource++]] = QStringLiteral("D = ") + scene.format.exact().number(deadline);
        }
        return texts;
    }
    for (ResourceIndex resource = 0; const TaskIndex user : ceilingsOf(*scene.timed)) {
        texts[scene.timed->resources[resource++]] = QString::number(user + 1);
    }
    return texts;
}

} // namespace stepbound::app
