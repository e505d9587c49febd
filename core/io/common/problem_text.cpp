#include "core/io/common/problem_text.h"

#include "core/io/common/user_text.h"

#include <QCoreApplication>
#include <QStringList>

namespace stepbound::io {
namespace {

struct ProblemText {
    Q_DECLARE_TR_FUNCTIONS(ProblemText)
};

QString nameOrNumber(const std::string& name, std::size_t index) {
    return name.empty() ? QString::number(index + 1) : inQuotes(name);
}

/// Fields go by their keys in the file, in every language.
QString fieldText(const Place& place) {
    switch (place.field) {
    case Field::None:
        break;
    case Field::Name:
        return QStringLiteral("name");
    case Field::Wcet:
        return QStringLiteral("wcet");
    case Field::Deadline:
        return QStringLiteral("deadline");
    case Field::Separation:
        return QStringLiteral("separation");
    case Field::Offset:
        return QStringLiteral("offset");
    case Field::Jitter:
        return QStringLiteral("jitter");
    case Field::Blocking:
        return QStringLiteral("blocking");
    case Field::Edge:
        return ProblemText::tr("edge %1").arg(place.item + 1);
    case Field::Scenario:
        return ProblemText::tr("scenario %1").arg(place.item + 1);
    case Field::Section:
        return ProblemText::tr("section %1").arg(place.item + 1);
    case Field::SectionStart:
        return fieldText({.field = Field::Section, .item = place.item}) + QStringLiteral(", start");
    case Field::SectionLength:
        return fieldText({.field = Field::Section, .item = place.item}) + QStringLiteral(", length");
    case Field::Delay:
        return ProblemText::tr("delay of job %1").arg(place.item + 1);
    }
    return {};
}

} // namespace

QString causeOf(Fault fault) {
    switch (fault) {
    case Fault::TooManyTasks:
        return ProblemText::tr("more than the limit of 10,000 tasks");
    case Fault::TooManyFrames:
        return ProblemText::tr("more than the limit of 1,000 frames in a task");
    case Fault::NoFrames:
        return ProblemText::tr("a task needs at least one frame");
    case Fault::DuplicateName:
        return ProblemText::tr("this name is already taken");
    case Fault::Negative:
        return ProblemText::tr("must not be negative");
    case Fault::NotPositive:
        return ProblemText::tr("must be greater than 0");
    case Fault::TooLarge:
        return ProblemText::tr("more than the limit of 10^15 ticks in a value");
    case Fault::BelowTick:
        return ProblemText::tr("too small beside the set's largest value, which would pass the limit of 10^15 ticks");
    case Fault::UnknownFrame:
        return ProblemText::tr("names a frame that the task does not have");
    case Fault::DuplicateEdge:
        return ProblemText::tr("another edge already joins these frames");
    case Fault::TooManySections:
        return ProblemText::tr("more than the limit of 100 sections in a frame");
    case Fault::UnnamedResource:
        return ProblemText::tr("the resource needs a name");
    case Fault::SectionPastWcet:
        return ProblemText::tr("the section would end after the WCET");
    case Fault::SectionsOverlap:
        return ProblemText::tr("a section that starts inside another must also end inside it");
    case Fault::ResourceHeldTwice:
        return ProblemText::tr("the resource is already held at that point");
    case Fault::Rounded:
        return ProblemText::tr("finer than the set's tick, so the analysis rounds it to the safe side");
    }
    return {};
}

QString expectedOneOf(const QStringList& words, std::string_view given) {
    return ProblemText::tr("expected one of %1, not %2").arg(words.join(u", "), inQuotes(given));
}

QString describe(const Place& place, const TaskSet& set) {
    QStringList parts;
    if (place.task) {
        const Task& task = set.tasks.at(*place.task);
        parts << ProblemText::tr("task %1").arg(nameOrNumber(task.name, *place.task));
        if (place.frame) {
            parts << ProblemText::tr("frame %1").arg(nameOrNumber(task.frames.at(*place.frame).name, *place.frame));
        }
    }
    if (place.field != Field::None) {
        parts << fieldText(place);
    }
    return parts.join(u", ");
}

QString describe(const Problem& problem, const TaskSet& set) {
    const QString place = describe(problem.place, set);
    return place.isEmpty() ? causeOf(problem.fault) : place + QStringLiteral(": ") + causeOf(problem.fault);
}

QString describe(Undecided reason) {
    switch (reason) {
    case Undecided::OutOfTime:
        return ProblemText::tr("The search ran out of time.");
    case Undecided::WorkLimit:
        return ProblemText::tr("The search has reached a work limit, which more time does not lift.");
    case Undecided::Rounding:
        return ProblemText::tr("Some values had to be rounded, and the verdict depends on which way.");
    case Undecided::EarlyEnd:
        return ProblemText::tr("Every deadline is met with full WCETs, but a job that ends early may make another "
                               "late. No early end that was tried does.");
    case Undecided::LongHyperperiod:
        return ProblemText::tr("The hyperperiod is too long to simulate, and the start of the schedule has no miss.");
    case Undecided::SporadicBound:
        return ProblemText::tr(
            "No one schedule covers this periodic set, so the bound is that of sporadic arrivals. No "
            "schedule that was tried misses.");
    case Undecided::BlockingBound:
        return ProblemText::tr("The bound on blocking is not always reached, and no schedule that was tried misses.");
    case Undecided::DeadlinesOutOfOrder:
        return ProblemText::tr("A job can be due before an earlier one of its task, so the demand test may count too "
                               "much. No schedule that was tried misses.");
    }
    return {};
}

} // namespace stepbound::io
