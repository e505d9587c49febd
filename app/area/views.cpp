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
    return {
        traits.frames
            ? ViewKind{View::Analysis,
                       "response",
                       Views::tr("Requests and response"),
                       Views::tr("What each task can ask of the processor, and how that adds up to a response time."),
                       Tab,
                       {Requests, Response}}
            : ViewKind{View::Analysis,
                       "response",
                       Views::tr("Schedule and response"),
                       Views::tr("Who runs when, and the iteration that gives a response time."),
                       Tab,
                       {Schedule, Response}},
        {View::Demand,
         "demand",
         Views::tr("Demand"),
         Views::tr("The work that can be due within any window, against the time that there is."),
         traits.testsDemand() ? Tab : Absent,
         {Demand}},
        {View::Schedule, "schedule", Views::tr("Schedule"), Views::tr("Who runs when."), Tab, {Schedule}},
        {View::Blocking,
         "lock",
         Views::tr("Blocking"),
         Views::tr("Critical sections, and how long they and non-preemptive tasks hold a task up."),
         traits.blocking() ? Tab : InMenu,
         {Blocking},
         Schedule},
        {View::Pessimism,
         "pessimism",
         Views::tr("Pessimism"),
         Views::tr("How far the test's bounds stand above the true worst responses, and why."),
         traits.testsMrbfs() ? Tab : InMenu,
         {Pessimism}},
        {View::Graph,
         "graph",
         Views::tr("Frame order"),
         Views::tr("Which of the task's frames may follow which, as a picture."),
         traits.frameOrder ? Tab : (traits.frames ? InMenu : Absent),
         {Requests}},
        {View::Utilisation,
         "utilisation",
         Views::tr("Utilisation"),
         Views::tr("Liu and Layland's bound, and the other tests by utilisation."),
         traits.frames || traits.blocking() ? InMenu : Tab,
         {Utilisation}},
        {View::Map,
         "map",
         Views::tr("Map"),
         Views::tr("Where the set is schedulable, in the plane of any two of its numbers."),
         Tab,
         {Map}},
        {View::Comparison,
         "compare",
         Views::tr("Compare"),
         Views::tr("The same releases under fixed priorities, EDF and least laxity first."),
         Tab,
         {Comparison}},
        {View::Study, "study", Views::tr("Study"),
         Views::tr("How many random sets each test accepts, as the utilisation grows."), Tab},
        {View::Linked,
         "linked",
         Views::tr("All three"),
         Views::tr("Requests, response time and schedule on one time axis."),
         traits.frames ? InMenu : Absent,
         {Requests, Response},
         Schedule},
    };
}

} // namespace stepbound::app
