#include "app/panels/scene.h"

#include "app/plot/ticks.h"
#include "app/theme/text.h"
#include "core/analysis/analyse.h"

#include <QCoreApplication>

namespace stepbound::app {

Scene Scene::of(const ViewState& state) {
    const Document& document = state.document();
    Scene scene{.set = document.set(),
                .timed = document.timed(),
                .traits = document.traits(),
                .hues = document.hues(),
                .format = {*document.set(), document.timed()->tick},
                .focus = document.focusFrame(),
                .test = document.analysis(),
                .searching = document.searching(),
                .backlog = state.showsBacklog(),
                .shown = state.shownCase(),
                .picked = state.picked(),
                .emphasis = state.emphasis(),
                .unused = document.unused()};
    if (const auto progress = document.search()) {
        scene.search = {progress, &progress->analysis};
    }
    for (TaskIndex task = 0; task < scene.set->tasks.size(); ++task) {
        scene.keys.push_back(document.keyOf(task));
    }
    return scene;
}

Scene Scene::of(TaskSet set, FrameRef focus) {
    Scene scene{.timed = std::make_shared<const TimedSet>(stepbound::timed(set)),
                .traits = Traits::of(set),
                .hues = huesOf(set),
                .focus = focus};
    scene.format = {set, scene.timed->tick};
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        scene.keys.push_back(TaskKey{task});
    }
    scene.set = std::make_shared<const TaskSet>(std::move(set));
    scene.test = std::make_shared<const Analysis>(analyse(*scene.timed));
    return scene;
}

Scene Scene::exactly() const {
    Scene scene = *this;
    scene.format = format.exact();
    return scene;
}

TaskIndex Scene::nearestWithFrames() const {
    for (TaskIndex task = focus->task + 1; task-- > 0;) {
        if (set->tasks[task].frames.size() > 1) {
            return task;
        }
    }
    return focus->task;
}

Time Scene::deadlineOf(FrameRef frame) const {
    return test && test->frame(frame).meetsDeadline ? timed->latestDeadline(frame) : timed->frame(frame).deadline;
}

QString Scene::taskName(TaskIndex task) const {
    return shortened(plain(set->tasks.at(task).name));
}

QString Scene::resourceName(ResourceIndex resource) const {
    return shortened(plain(timed->resources.at(resource)), 14);
}

QColor Scene::resourceColour(ResourceIndex resource, const Look& look) const {
    const std::string& name = timed->resources.at(resource);
    const auto rank = static_cast<std::size_t>(
        std::ranges::count_if(timed->resources, [&](const std::string& other) { return other < name; }));
    constexpr std::array<QRgb, 4> colours{0xf0e442, 0x9fe7e0, 0xffc9de, 0xd5ccff};
    return mix(QColor(colours.at(rank % colours.size())), Qt::black, look.isDark ? 0.12 : 0);
}

QString Scene::frameLabel(FrameRef frame) const {
    return shortened(plain(set->frame(frame).name), 14);
}

QString Scene::frameName(FrameRef frame) const {
    return app::frameName(*set, frame);
}

QString Scene::scenarioText(TaskIndex task, const Scenario& scenario, std::size_t mostJobs) const {
    // One more round of what repeats shows where it starts.
    const std::size_t listed = scenario.frames.size();
    const std::size_t wanted =
        scenario.repeatFrom ? std::max<std::size_t>(3, 2 * listed - *scenario.repeatFrom) : listed;
    QStringList names;
    std::size_t job = 0;
    while (job < wanted && std::cmp_less(names.size(), mostJobs) && scenario.frameOfJob(job)) {
        const FrameIndex frame = *scenario.frameOfJob(job);
        std::size_t alike = 1;
        while (job + alike < listed && scenario.frames[job + alike] == frame) {
            ++alike;
        }
        const QString name = frameLabel({task, frame});
        names.append(alike > 2 ? name + u'×' + QString::number(alike) : name);
        job += alike > 2 ? alike : 1;
    }
    if (scenario.frameOfJob(job)) {
        names.append(QStringLiteral("…"));
    }
    return names.isEmpty() ? QCoreApplication::translate("Scene", "no jobs") : names.join(u' ');
}

QString Scene::quantity(double place) const {
    return app::quantity(decimalAt(place), set->unit);
}

Time Scene::atOrAfter(double place) const {
    // Going by the written number keeps a pointer that reads 0.3 from landing one tick after it.
    const Time rough = timed->tick.atOrAfter(place);
    return std::abs(rough.ticks()) < limits::value.ticks() ? timed->tick.ceil(decimalAt(place)) : rough;
}

Decimal Scene::dragStep(Range view) const {
    return {1, std::max(-timed->tick.decimals, resolutionOf(view, 200))};
}

Decimal Scene::landing(double place, Range view) const {
    return Decimal::nearest(std::max(place, 0.0), dragStep(view).exponent());
}

Axis Scene::timeAxis(const QString& title, Range range) const {
    const double tick = place(oneTick);
    return {.title = format.withUnit(title),
            .range = range,
            .limits = {0, 1e17 * tick},
            .grain = tick,
            .shift = format.shift(),
            .valuesTitle = withUnit(title)};
}

QColor Scene::scenarioColour(TaskIndex task, std::size_t scenario, const Look& look) const {
    // Neighbouring tasks, whose colours come next, are the likeliest to be on screen too.
    constexpr std::array<std::size_t, 6> distances{2, 3, 4, 6, 7, 5};
    return look.task(Hue{static_cast<std::size_t>(hues.at(task)) + distances.at(scenario % distances.size())});
}

Decimal decimalAt(double place) {
    return Decimal::parse(QByteArray::number(place, 'g', Decimal::significantDigits).toStdString()).value_or(0);
}

Figure blankFigure(const Look& look, const QString& emptyText) {
    return {.look = {.paper = look.surface,
                     .ink = look.text,
                     .softInk = look.mutedText,
                     .grid = look.grid,
                     .accent = look.accent,
                     .font = look.font(0.92),
                     .scale = look.scale},
            .emptyText = emptyText};
}

} // namespace stepbound::app
