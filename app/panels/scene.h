#pragma once

#include "app/document/view_state.h"
#include "app/plot/plate.h"
#include "app/theme/look.h"
#include "app/theme/time_format.h"

#include <memory>

namespace stepbound::app {

/// The document at one moment, safe to read on any thread, with the conversions that every panel needs.
struct Scene {
    static Scene of(const ViewState& state);
    /// With the results of the test, and the set's own scenarios.
    static Scene of(TaskSet set, FrameRef focus);

    std::shared_ptr<const TaskSet> set;
    std::shared_ptr<const TimedSet> timed;
    Traits traits;
    std::vector<TaskKey> keys;
    std::vector<Hue> hues;
    TimeFormat format;
    /// Nothing only if there is no task.
    std::optional<FrameRef> focus;
    /// Null while they are worked out.
    std::shared_ptr<const Analysis> test;
    std::shared_ptr<const Analysis> search;
    bool searching = false;
    bool backlog = false;
    Case shown = Case::Own;
    /// For Case::Picked.
    std::shared_ptr<const Witness> picked;
    std::shared_ptr<const Emphasis> emphasis;
    /// What was left out in reading the set.
    std::shared_ptr<const std::vector<io::Unused>> unused = std::make_shared<const std::vector<io::Unused>>();

    /// Whether a lesson's step leaves this out.
    [[nodiscard]] bool omits(const QString& key) const { return emphasis && emphasis->omitted.contains(key); }

    /// The search's results, or else the test's, which must be there.
    [[nodiscard]] const Analysis& best() const { return search ? *search : *test; }

    /// The same, but with no number rounded: for read-outs, and for what is copied.
    [[nodiscard]] Scene exactly() const;
    /// The focus task, or, if that has one frame, the nearest task above that has several.
    [[nodiscard]] TaskIndex nearestWithFrames() const;

    /// What a response of the frame is held to. A rounded deadline that a test has proven counts as the tick after it.
    [[nodiscard]] Time deadlineOf(FrameRef frame) const;

    // Plain text, short enough for a sentence.
    [[nodiscard]] QString taskName(TaskIndex task) const;
    [[nodiscard]] QString resourceName(ResourceIndex resource) const;
    /// "a".
    [[nodiscard]] QString frameLabel(FrameRef frame) const;
    /// "t1/a", or "t1" if it has one frame.
    [[nodiscard]] QString frameName(FrameRef frame) const;
    /// "a b a a …", or "b a×5".
    [[nodiscard]] QString scenarioText(TaskIndex task, const Scenario& scenario, std::size_t mostJobs = 6) const;
    [[nodiscard]] QString number(Time time, Rounding rounding = Rounding::Up) const {
        return format.number(time, rounding);
    }
    [[nodiscard]] QString quantity(Time time, Rounding rounding = Rounding::Up) const {
        return format.quantity(time, rounding);
    }
    /// A place on a time axis, as the pointer reads it.
    [[nodiscard]] QString quantity(double place) const;
    /// "Time (ms)", in the set's own unit.
    [[nodiscard]] QString withUnit(const QString& title) const { return format.inOwnUnit().withUnit(title); }

    /// A time's place on an axis, and back.
    [[nodiscard]] double place(Time time) const { return timed->tick.toDouble(time); }
    [[nodiscard]] QPointF point(Time x, Time y) const { return {place(x), place(y)}; }
    [[nodiscard]] Time atOrAfter(double place) const;
    [[nodiscard]] Table::Cell cell(std::optional<Time> time) const {
        return time ? Table::Cell(timed->tick.toDecimal(*time)) : Table::Cell();
    }
    /// How far apart the places are on which a dragged time may land: a power of ten, and whole if the set's numbers
    /// are.
    [[nodiscard]] Decimal dragStep(Range view) const;
    /// The nearest such place that is not negative.
    [[nodiscard]] Decimal landing(double place, Range view) const;

    [[nodiscard]] Axis timeAxis(const QString& title, Range range) const;
    [[nodiscard]] QColor colour(TaskIndex task, const Look& look) const { return look.task(hues.at(task)); }
    /// Pale, so that it is never taken for a task's. It goes by the resources' names.
    [[nodiscard]] QColor resourceColour(ResourceIndex resource, const Look& look) const;
    /// Tells the scenarios of a task from each other, and from the task's own colour.
    [[nodiscard]] QColor scenarioColour(TaskIndex task, std::size_t scenario, const Look& look) const;
};

/// The decimal that a place on an axis stands for.
Decimal decimalAt(double place);

/// A figure with nothing in it yet.
Figure blankFigure(const Look& look, const QString& emptyText = {});

} // namespace stepbound::app
