#include "app/files/examples.h"

#include "core/io/reading.h"

#include <QCoreApplication>

namespace stepbound::app {
namespace {

struct Examples {
    Q_DECLARE_TR_FUNCTIONS(Examples)
};

} // namespace

TaskSet Example::load() const {
    TaskSet set = io::readTaskSet(io::readBytes(QStringLiteral(":/examples/%1.json").arg(QLatin1String(file)))).set;
    set.name = Examples::tr(set.name.c_str()).toStdString();
    set.notes = Examples::tr(set.notes.c_str()).toStdString();
    return set;
}

std::vector<Example> examples() {
    return {
        {"pessimism", Examples::tr("The paper's pessimism example"),
         Examples::tr("The test cannot prove a set that is schedulable")},
        {"three-frames", Examples::tr("The paper's figure 2(e)"), Examples::tr("A bound of 32 for a response of 12")},
        {"textbook", Examples::tr("A textbook set"), Examples::tr("Three periodic tasks, and the classic iteration"),
         true},
        {"queued-jobs", Examples::tr("Lehoczky's queued jobs"),
         Examples::tr("The fifth job is the worst, not the first")},
        {"audsley", Examples::tr("Audsley et al.'s 18 tasks"),
         Examples::tr("A published set with blocking and jitter")},
        {"edf", Examples::tr("Full load under EDF"), Examples::tr("No fixed priorities can schedule it")},
        {"offsets", Examples::tr("Offsets that help"), Examples::tr("Periodic tasks that are never released together")},
        {"pathfinder", Examples::tr("Priority inversion on Mars"),
         Examples::tr("After Mars Pathfinder; illustrative numbers"), true},
        {"four-protocols", Examples::tr("Four tasks, four protocols"),
         Examples::tr("The same releases under each protocol")},
        {"deadlock", Examples::tr("A deadlock"), Examples::tr("Ceilings prevent it, and inheritance does not")},
        {"can", Examples::tr("Messages on a CAN bus"), Examples::tr("Without preemption, the second job is the worst")},
        {"video-decoder", Examples::tr("Video decoder"), Examples::tr("Heavy and light frames; illustrative numbers"),
         true},
        {"engine-controller", Examples::tr("Engine controller"),
         Examples::tr("Less work at higher speed; illustrative numbers")},
        {"mpeg-cycle", Examples::tr("MPEG pictures in a cycle"),
         Examples::tr("A known order makes it fit; illustrative numbers"), true, true},
        {"mpeg-any-order", Examples::tr("MPEG pictures in any order"),
         Examples::tr("The same frames miss; illustrative numbers"), false, true},
        {"digraph", Examples::tr("A digraph task"), Examples::tr("Frames that follow the edges of a graph"), false,
         true},
    };
}

} // namespace stepbound::app
