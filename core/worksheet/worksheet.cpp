#include "core/worksheet/worksheet.h"

#include "core/analysis/analyse.h"
#include "core/analysis/policies.h"
#include "core/analysis/response_equation.h"
#include "core/periodic/hyperperiod.h"
#include "core/request/scenarios.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace stepbound {
namespace {

constexpr std::size_t mostHandSteps = 12;

FrameRef subjectOf(const Analysis& analysis) {
    const auto blocked = std::find_if(analysis.tasks.rbegin(), analysis.tasks.rend(),
                                      [](const TaskResult& task) { return task.blocking > zeroTime; });
    const auto lowest = blocked == analysis.tasks.rend() ? analysis.tasks.rbegin() : blocked;
    return analysis.frameAtFault().value_or(FrameRef{static_cast<TaskIndex>(analysis.tasks.rend() - lowest - 1), 0});
}

/// The longest time that divides all that can make something happen.
Time slotOf(const TimedSet& set) {
    std::int64_t common = 0;
    const auto divide = [&](Time time) { common = std::gcd(common, time.ticks()); };
    for (const TimedTask& task : set.tasks) {
        divide(task.offset);
        std::ranges::for_each(task.delays, divide, [](const auto& delay) { return delay.second; });
        std::ranges::for_each(task.edges, divide, &TimedEdge::separation);
        for (const TimedFrame& frame : task.frames) {
            std::ranges::for_each(std::array{frame.wcet, frame.separation, frame.deadline}, divide);
            std::ranges::for_each(frame.sections, divide, &TimedSection::start);
            std::ranges::for_each(frame.sections, divide, &TimedSection::end);
        }
    }
    return Time(common);
}

void askForSchedule(Worksheet& sheet) {
    const TimedSet& set = *sheet.set;
    const bool hasUnseenCauses = set.hasJitter() || set.hasTypedBlocking();
    if (set.tasks.size() > Worksheet::mostTasks || hasUnseenCauses ||
        (set.hasSections() && !policyOf(set).ranksTasks())) {
        return;
    }
    sheet.slot = slotOf(set);
    const Time most = sheet.slot * Worksheet::mostSlots;
    const Time offset = latestOffsetOf(set.tasks);
    const Time deadlines = offset + std::ranges::max(set.tasks, {}, &TimedTask::shortestDeadline).shortestDeadline();
    const std::vector<Scenario> scenarios = ownScenariosOf(set);
    const std::optional<Time> hyperperiod = hyperperiodOf(set, scenarios);
    const bool wholePeriod =
        hyperperiod && *hyperperiod <= most - offset && (areExact(set.arrivals) || *hyperperiod <= deadlines * 2);
    const Time end = std::min(most, wholePeriod ? offset + *hyperperiod : deadlines + sheet.slot * 2);
    // A picture in which no job can end asks nothing.
    if (set.tasks.front().largestWcet() < end) {
        sheet.slotCount = static_cast<std::size_t>(end / sheet.slot);
        sheet.schedule = simulate(set, scenarios, {.until = end});
    }
}

void askForIteration(Worksheet& sheet) {
    ResponseEquation equation(sheet.set, sheet.subject.task);
    const Derivation derivation = equation.derive(sheet.subject.frame);
    if (sheet.subject.task == 0 || sheet.set->frame(sheet.subject).wcet == zeroTime || derivation.jobs.size() != 1 ||
        derivation.capped || derivation.iterations.size() > mostHandSteps) {
        return;
    }
    std::ranges::transform(derivation.iterations, std::back_inserter(sheet.iteration), &Iteration::from);
    sheet.laterStart = derivation.ownWork;
    for (TaskIndex task = 0; task < sheet.subject.task; ++task) {
        sheet.laterStart += sheet.set->tasks[task].largestWcet();
    }
}

void askForDemands(Worksheet& sheet) {
    DemandView view(sheet.set);
    const std::optional<Time> until = sheet.analysis.excess ? sheet.analysis.excess->at : view.horizons().nearest();
    const Time deadline = std::ranges::max(sheet.set->tasks, {}, &TimedTask::shortestDeadline).shortestDeadline();
    if (CheckPoints checks =
            until ? view.checkPoints(sheet.analysis.excess ? *until : std::max(*until, deadline), mostHandSteps)
                  : CheckPoints();
        !checks.abridged) {
        sheet.demands = std::move(checks.points);
    }
}

} // namespace

Worksheet::Worksheet(const TaskSet& written)
    : set(std::make_shared<const TimedSet>(timed(written))),
      analysis(analyse(*set, {.method = Method::Exact,
                              .search = {.budget = Budget(2), .goal = SearchOptions::Goal::Verdict, .threads = 1}})),
      subject(subjectOf(analysis)) {
    // The answers would be those of other numbers than the ones on the sheet.
    if (set->lenient) {
        return;
    }
    askForSchedule(*this);
    // The tests and the bounds on blocking are those of sporadic arrivals.
    if (analysis.obstacle || areExact(set->arrivals)) {
        return;
    }
    const Policy& policy = policyOf(*set);
    switch (policy.test()) {
    case Policy::Test::ResponseTimes:
        askForIteration(*this);
        break;
    case Policy::Test::Demand:
        askForDemands(*this);
        break;
    }
    if (policy.ranksTasks() && !set->isIndependent() && set->tasks.size() <= mostTasks) {
        std::ranges::transform(analysis.tasks, std::back_inserter(blockings),
                               [](const TaskResult& task) { return task.blocking.value(); });
    }
}

} // namespace stepbound
