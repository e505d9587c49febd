#include "app/theme/policy_text.h"

#include "app/theme/text.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct PolicyText {
    Q_DECLARE_TR_FUNCTIONS(PolicyText)
};

} // namespace

QString schedulerName(Scheduler scheduler) {
    return scheduler == Scheduler::Edf ? PolicyText::tr("EDF") : PolicyText::tr("Fixed priorities");
}

QString protocolName(Protocol protocol, Scheduler scheduler) {
    return std::array{scheduler == Scheduler::Edf ? PolicyText::tr("Stack resource policy (SRP)")
                                                  : PolicyText::tr("Immediate ceilings (ICPP)"),
                      PolicyText::tr("Plain locks"), PolicyText::tr("Non-preemptive sections (NPP)"),
                      PolicyText::tr("Priority inheritance (PIP)"), PolicyText::tr("Priority ceiling protocol (PCP)")}
        .at(static_cast<std::size_t>(protocol));
}

QString protocolAcronym(Protocol protocol, Scheduler scheduler) {
    return std::array<QString, allProtocols.size()>{scheduler == Scheduler::Edf ? "SRP" : "ICPP",
                                                    PolicyText::tr("None"), "NPP", "PIP", "PCP"}
        .at(static_cast<std::size_t>(protocol));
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

QString protocolHelp(Protocol protocol) {
    return std::array{
        PolicyText::tr(
            "A job that takes a resource rises at once to its ceiling, the highest priority among its users."),
        PolicyText::tr("A job waits until the resource is free, and no priority changes."),
        PolicyText::tr("A job that holds any resource cannot be preempted."),
        PolicyText::tr("A job that holds a resource takes on the priority of those that wait for it."),
        PolicyText::tr(
            "As inheritance, but a job may lock only if its priority is above the ceilings that other jobs hold.")}
        .at(static_cast<std::size_t>(protocol));
}

} // namespace stepbound::app
