#include "app/panels/schedule/stepping.h"

#include "app/panels/schedule/decision_text.h"

namespace stepbound::app {
namespace {

constexpr auto mostDecisions = 1000U;

/// Takes out what happens after an instant. Releases and deadlines stay, since they are given.
void cutOffAfter(Figure& figure, double end) {
    for (Series& series : figure.series) {
        if (!series.answer) {
            continue;
        }
        if (series.shape == Shape::Boxes) {
            for (QPointF& corner : series.points) {
                corner.setX(std::min(corner.x(), end));
            }
        } else {
            std::erase_if(series.points, [end](QPointF point) { return point.x() > end; });
        }
    }
    std::erase_if(figure.notes, [](const Note& note) { return note.answer; });
    std::erase_if(figure.guides, [end](const Guide& guide) { return guide.answer && guide.x > end; });
    figure.handles.clear();
}

void markReadyJobs(Figure& figure, const Scene& scene, const DecisionText& text, Time now, const Look& look) {
    Series rings{.key = "ready",
                 .name = DecisionText::tr("Ready"),
                 .shape = Shape::Markers,
                 .stroke = {look.accent},
                 .marker = Marker::Ring,
                 .answer = true};
    for (const DecisionText::ReadyJob& ready : text.ready()) {
        rings.points.emplace_back(scene.place(now), static_cast<double>(ready.job.task) + 0.1);
    }
    figure.series.push_back(std::move(rings));
    figure.guides.push_back({.x = scene.place(now),
                             .label = QStringLiteral("t = ") + scene.number(now),
                             .stroke = {look.accent, 1.6},
                             .answer = true});
}

} // namespace

void addSteps(Plate& plate, const Run& run, std::optional<std::size_t> steps, const Look& look) {
    const Scene& scene = run.scene();
    const WorstCase& shown = run.shown();
    const Interval window{scene.atOrAfter(std::max(run.range().from, 0.0)), scene.atOrAfter(run.range().until)};
    const std::vector<LoggedDecision> log =
        decisionsOf(shown.set, shown.scenarios, shown.options, window, mostDecisions);
    const std::size_t done = std::min(steps.value_or(log.size() + 1), log.size() + 1);
    plate.details = {done == 0 || done > log.size()
                         ? DecisionText::tr("%n decision(s) in view", nullptr, static_cast<int>(log.size()))
                         : DecisionText::tr("Decision %1 of %2").arg(done).arg(log.size())};
    if (log.size() == mostDecisions) {
        plate.details.front() = DecisionText::tr("%1, and more beyond: zoom in on those").arg(plate.details.front());
    }
    plate.details.resize(std::ssize(log) + 2);
    Figure& figure = plate.figures.front();
    if (done == 0) {
        cutOffAfter(figure, figure.x.range.from);
        plate.caption =
            DecisionText::tr("The scheduler decides whenever a job is released, ends, or takes or frees a resource.");
    } else if (done <= log.size()) {
        const LoggedDecision& logged = log[done - 1];
        const DecisionText text(run, logged);
        cutOffAfter(figure, scene.place(logged.when.until));
        markReadyJobs(figure, scene, text, logged.when.from, look);
        plate.caption = (text.reason() + u'\n' + text.readyList()).trimmed();
    }
}

} // namespace stepbound::app
