#include "app/theme/policy_text.h"

#include "app/theme/text.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct PolicyText {
    Q_DECLARE_TR_FUNCTIONS(PolicyText)
};

struct ProtocolText {
    QString name;
    QString acronym;
    QString help;
};

ProtocolText protocolText(Protocol protocol, Scheduler scheduler) {
    switch (protocol) {
    case Protocol::Ceiling:
        return {textOf(scheduler).ceilingProtocol, textOf(scheduler).ceilingAcronym,
                PolicyText::tr(
                    "A job that takes a resource rises at once to its ceiling, the highest priority among its users.")};
    case Protocol::None:
        return {PolicyText::tr("Plain locks"), PolicyText::tr("None"),
                PolicyText::tr("A job waits until the resource is free, and no priority changes.")};
    case Protocol::Npp:
        return {PolicyText::tr("Non-preemptive sections (NPP)"), QStringLiteral("NPP"),
                PolicyText::tr("A job that holds any resource cannot be preempted.")};
    case Protocol::Pip:
        return {PolicyText::tr("Priority inheritance (PIP)"), QStringLiteral("PIP"),
                PolicyText::tr("A job that holds a resource takes on the priority of those that wait for it.")};
    case Protocol::Pcp:
        return {
            PolicyText::tr("Priority ceiling protocol (PCP)"), QStringLiteral("PCP"),
            PolicyText::tr(
                "As inheritance, but a job may lock only if its priority is above the ceilings that other jobs hold.")};
    }
    return {};
}

} // namespace

SchedulerText textOf(Scheduler scheduler) {
    switch (scheduler) {
    case Scheduler::FixedPriority:
        return {"fixedPriorities",
                PolicyText::tr("Fixed priorities"),
                PolicyText::tr("The ready job of the task in the highest row runs."),
                PolicyText::tr("The higher row always goes first."),
                PolicyText::tr("The tasks share one processor. The first has the highest priority."),
                PolicyText::tr("One processor with fixed priorities in the order of the rows, with no overheads."),
                PolicyText::tr("Liu and Layland"),
                PolicyText::tr("✓ Accepts the set in this order"),
                PolicyText::tr("Immediate ceilings (ICPP)"),
                QStringLiteral("ICPP"),
                PolicyText::tr("The highest priority among the resource's users.")};
    case Scheduler::Edf:
        return {"earliestDeadlineFirst",
                PolicyText::tr("EDF"),
                PolicyText::tr("Earliest deadline first: the ready job that is due soonest runs."),
                PolicyText::tr("On equal deadlines the running job stays, and otherwise the higher row goes first."),
                PolicyText::tr("The tasks share one processor under EDF."),
                PolicyText::tr("One processor under EDF, with no overheads."),
                PolicyText::tr("Density test"),
                PolicyText::tr("✓ Accepts the set under EDF"),
                PolicyText::tr("Stack resource policy (SRP)"),
                QStringLiteral("SRP"),
                PolicyText::tr("The shortest relative deadline among the resource's users.")};
    }
    return {};
}

ArrivalsText textOf(Arrivals arrivals) {
    switch (arrivals) {
    case Arrivals::Sporadic:
        return {PolicyText::tr("Sporadic"), PolicyText::tr("They are sporadic."),
                PolicyText::tr("Jobs arrive sporadically, so offsets are not counted.")};
    case Arrivals::Periodic:
        return {PolicyText::tr("Periodic"), PolicyText::tr("They are strictly periodic."),
                PolicyText::tr("Jobs arrive periodically, from their offsets.")};
    }
    return {};
}

QString protocolName(Protocol protocol, Scheduler scheduler) {
    return protocolText(protocol, scheduler).name;
}

QString protocolAcronym(Protocol protocol, Scheduler scheduler) {
    return protocolText(protocol, scheduler).acronym;
}

QString protocolHelp(Protocol protocol) {
    return protocolText(protocol, {}).help;
}

QString obstacleText(const Analysis& analysis, const TimedSet& set) {
    switch (*analysis.obstacle) {
    case Obstacle::PlainLocks:
        return PolicyText::tr("Plain locks put no bound on blocking, since tasks in between can preempt the holder.");
    case Obstacle::NonPreemptiveWithProtocol:
        return PolicyText::tr(
            "Non-preemptive tasks beside critical sections are analysed only under NPP or immediate ceilings.");
    case Obstacle::ProtocolUnderEdf:
        return PolicyText::tr("Under EDF, critical sections are analysed only under NPP or SRP.");
    case Obstacle::CeilingWithJitter:
        return PolicyText::tr("No analysis here covers SRP with release jitter.");
    case Obstacle::Deadlock:
        break;
    }
    QStringList cycle;
    for (const SectionRef section : analysis.nestingCycle) {
        cycle << shortened(plain(set.resources.at(set.section(section).resource)), 20);
    }
    cycle << cycle.value(0);
    return PolicyText::tr("A deadlock is possible: resources are taken inside each other in the cycle %1.")
        .arg(cycle.join(u" → "));
}

} // namespace stepbound::app
