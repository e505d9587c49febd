#pragma once

// What the window calls schedulers, arrivals and protocols.

#include "core/response/analysis.h"

#include <QString>

namespace stepbound::app {

struct SchedulerText {
    const char* objectName;
    QString name;
    /// Who runs, and who does among equals.
    QString rule;
    QString ties;
    /// For an exercise, and for the report.
    QString setting;
    QString assumption;
    /// Of its best known utilisation test, and what it says when one of its tests accepts.
    QString utilisationBound;
    QString accepted;
    /// What the protocol of ceilings is called under it, and what a ceiling is.
    QString ceilingProtocol;
    QString ceilingAcronym;
    QString ceiling;
};

SchedulerText textOf(Scheduler scheduler);
inline QString schedulerName(Scheduler scheduler) {
    return textOf(scheduler).name;
}

struct ArrivalsText {
    QString name;
    QString setting;
    QString assumption;
};

ArrivalsText textOf(Arrivals arrivals);
QString protocolName(Protocol protocol, Scheduler scheduler);
/// "PIP".
QString protocolAcronym(Protocol protocol, Scheduler scheduler);
QString protocolHelp(Protocol protocol);
/// Why the analysis, which has an obstacle, cannot give every bound. One sentence of plain text.
QString obstacleText(const Analysis& analysis, const TimedSet& set);

} // namespace stepbound::app
