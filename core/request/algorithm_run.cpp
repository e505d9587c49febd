#include "core/request/algorithm_run.h"

namespace stepbound {

AlgorithmRun recordAlgorithm(const TimedTask& task, Time horizon, PaperAlgorithm::Pruning pruning) {
    PaperAlgorithm algorithm(task, horizon, pruning);
    AlgorithmRun run;
    while (!algorithm.finished() && run.turns.size() < AlgorithmRun::mostTurns) {
        run.turns.push_back(algorithm.step());
    }
    run.finished = algorithm.finished();
    return run;
}

} // namespace stepbound
