// Paths and names that a release had, and that have since moved or changed. It only has to compile and link.

#include <core/advice/exact_slack.h>
#include <core/advice/knob.h>
#include <core/advice/schedulability_map.h>
#include <core/blocking/deadline_ceilings.h>
#include <core/edf/demand_view.h>
#include <core/response/analysis_options.h>
#include <core/response/derivation.h>
#include <core/response/exact_search.h>
#include <core/response/mrbf_test.h>
#include <core/response/pessimism.h>
#include <core/response/priorities.h>
#include <core/response/slack.h>
#include <core/response/speed.h>
#include <core/study/random.h>

using namespace stepbound;

bool usesReleasedNames(TaskSet set) {
    const Knob knob = MapAxis{.knob = tellingKnobs(set).first}.knob;
    for (const Mend& mend : mendsFor(set, 1)) {
        set = mended(turned(set, knob, 1), {mend.frame, mend.field, mend.from, mend.to});
    }
    TimedSet timedSet = timed(keeping(set, staged(timed(set), {})));
    turn(timedSet, set, knob, 1);
    const auto shared = std::make_shared<const TimedSet>(timedSet);
    return mixesScenariosOnly(timedSet) && deadlineCeilingsOf(timedSet).empty() && DemandView(shared).tightest() &&
           ResponseEquation(shared, 0).derive(0).response && criticalSpeeds(timedSet, Budget(1)) &&
           mrbfTest(timedSet, TestOptions{}).verdict == exactSearch(timedSet, AnalysisOptions{}.search).verdict &&
           slackOf(set, {}).largestWcet == exactSlackOf(set, {}, {}).slack.largestWcet &&
           Random(1).below(rateMonotonic(timedSet).size()) == 0;
}
