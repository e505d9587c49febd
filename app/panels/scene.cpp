#include "app/panels/scene.h"

#include "app/document/document.h"
#include "app/plot/ticks.h"
#include "app/theme/text.h"

#include <QCoreApplication>

namespace stepbound::app {

Scene Scene::of(const Document& document) {
    Scene scene{.set = document.set(),
                .timed = document.timed(),
                .focus = document.focusFrame(),
                .test = document.analysis(),
                .searching = document.searching()};
    if (const auto progress = document.search()) {
        scene.search = {progress, &progress->analysis};
    }
    for (TaskIndex task = 0; task < scene.set->tasks.size(); ++task) {
        scene.keys.push_back(document.keyOf(task));
    }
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

QString Scene::taskName(TaskIndex task) const {
    return shortened(plain(set->tasks.at(task).name));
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

QString Scene::number(Time time) const {
    return app::number(time, timed->tick);
}

QString Scene::quantity(Time time) const {
    return app::quantity(time, timed->tick, set->unit);
}

QString Scene::quantity(double place) const {
    return app::quantity(decimalAt(place), set->unit);
}

QString Scene::withUnit(const QString& title) const {
    return set->unit.empty() ? title : QStringLiteral("%1 (%2)").arg(title, shortened(plain(set->unit), 12));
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
    return {.title = withUnit(title), .range = range, .limits = {0, 1e17 * tick}, .grain = tick};
}

QColor Scene::scenarioColour(TaskIndex task, std::size_t scenario, const Look& look) const {
    // Neighbouring tasks, whose colours come next, are the likeliest to be on screen too.
    constexpr std::array<std::size_t, 6> distances{2, 3, 4, 6, 7, 5};
    return look.task(TaskKey{static_cast<std::size_t>(keys.at(task)) + distances.at(scenario % distances.size())});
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
