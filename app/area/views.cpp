#include "app/area/views.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct Views {
    Q_DECLARE_TR_FUNCTIONS(Views)
};

} // namespace

std::vector<ViewKind> viewsFor(const Traits& traits) {
    using enum PanelId;
    using enum ViewKind::Standing;
    std::vector analysis{Response};
    if (traits.testsDemand() || traits.frames) {
        analysis.insert(analysis.begin(), traits.testsDemand() ? Demand : Requests);
    }
    return {
        {View::Analysis, Views::tr("Analysis"),
         Views::tr("The work that the tasks can ask for, against the time that there is."), Tab, analysis},
        {View::Schedule, Views::tr("Schedule"), Views::tr("Who runs when."), Tab, {Schedule}},
        {View::Working, Views::tr("Working"), Views::tr("The whole calculation on one page."), Tab, {Working}},
        {View::Blocking,
         Views::tr("Blocking"),
         Views::tr("Critical sections, and how long they and non-preemptive tasks hold a task up."),
         Tab,
         {Blocking},
         traits.blocking() ? std::optional(Schedule) : std::nullopt},
        {View::Pessimism,
         Views::tr("Pessimism"),
         Views::tr("How far the test's bounds stand above the true worst responses, and why."),
         Tab,
         {Pessimism}},
        {View::Map,
         Views::tr("Map"),
         Views::tr("Where the set is schedulable, in the plane of any two of its numbers."),
         Tab,
         {Map}},
        {View::Comparison,
         Views::tr("Compare"),
         Views::tr("The same releases under fixed priorities, EDF and least laxity first."),
         Tab,
         {Comparison}},
        {View::Linked,
         Views::tr("All three"),
         Views::tr("Requests, response time and schedule on one time axis."),
         InMenu,
         {Requests, Response},
         Schedule},
        {View::Graph,
         Views::tr("Frame order"),
         Views::tr("Which of the task's frames may follow which, as a picture."),
         traits.frameOrder ? Tab : (traits.frames ? InMenu : Absent),
         {Requests}},
        {View::Utilisation,
         Views::tr("Utilisation"),
         Views::tr("Liu and Layland's bound, and the other tests by utilisation."),
         InMenu,
         {Utilisation}},
        {View::Study, Views::tr("Study"),
         Views::tr("How many random sets each test accepts, as the utilisation grows."), InMenu},
    };
}

} // namespace stepbound::app
