#include "app/cli/analysis_output.h"
#include "core/analysis/policies.h"
#include "core/analysis/utilisation_tests.h"
#include "core/io/common/keywords.h"
#include "core/io/json/json_writer.h"
#include "core/request/rbf.h"
#include "core/request/scenarios.h"

namespace stepbound::cli {
namespace {

using io::Json;
using io::JsonObject;
constexpr auto spread = Json::Layout::OnePerLine;

Json testsJson(const TimedSet& set) {
    constexpr std::array names{"liu-layland", "hyperbolic", "harmonic", "edf-utilization", "edf-density"};
    constexpr std::array assumptions{
        "one-frame",      "preemptive", "no-jitter", "no-blocking", "deadline-at-least-period",
        "rate-monotonic", "harmonic"};
    std::vector<Json> tests;
    for (const UtilisationTest& test : utilisationTestsOf(set)) {
        JsonObject object;
        object.add("name", names.at(static_cast<std::size_t>(test.kind)))
            .add("applies", Json::boolean(test.applies()))
            .add("accepts", Json::boolean(test.accepts));
        if (test.unmet) {
            object.add("needs", assumptions.at(static_cast<std::size_t>(*test.unmet)));
        }
        tests.push_back(object.close());
    }
    return Json::array(tests, spread);
}

class JsonReport {
public:
    explicit JsonReport(const AnalysisOutput& output) : m_output(output) {
        for (const TimedTask& task : output.timedSet.tasks) {
            m_steepest.push_back(steepestScenario(task));
        }
    }

    QByteArray bytes() {
        std::vector<Json> tasks;
        for (TaskIndex task = 0; task < m_output.set.tasks.size(); ++task) {
            std::vector<Json> frames;
            for (FrameIndex frame = 0; frame < m_output.set.tasks[task].frames.size(); ++frame) {
                frames.push_back(frameJson({task, frame}));
            }
            JsonObject object;
            object.add("name", m_output.set.tasks[task].name)
                .add("verdict", io::keyword(m_output.analysis.tasks[task].verdict));
            if (policyOf(m_output.set).ranksTasks()) {
                object.add("blocking", timeJson(m_output.analysis.tasks[task].blocking));
            }
            tasks.push_back(object.add("frames", Json::array(frames, spread)).close(spread));
        }
        JsonObject report;
        report.add("method", io::keyword(m_output.analysis.method))
            .add("verdict", io::keyword(m_output.analysis.verdict));
        if (!m_output.set.unit.empty()) {
            report.add("unit", m_output.set.unit);
        }
        addPolicy(report);
        return report.add("tasks", Json::array(tasks, spread))
            .add("tests", testsJson(m_output.timedSet))
            .add("unused", unusedJson())
            .close(spread)
            .toBytes();
    }

private:
    [[nodiscard]] Json timeJson(std::optional<Time> time) const {
        return time ? Json(m_output.timedSet.tick.toDecimal(*time)) : Json::null();
    }

    [[nodiscard]] Json unusedJson() const {
        std::vector<Json> items;
        for (const io::Unused& unused : m_output.unused) {
            items.push_back(JsonObject()
                                .add("place", unused.place.toStdString())
                                .add("text", unused.text.toStdString())
                                .add("harmless", Json::boolean(unused.isHarmless))
                                .close());
        }
        return Json::array(items, spread);
    }

    void addPolicy(JsonObject& report) const {
        const Analysis& analysis = m_output.analysis;
        report.add("scheduler", io::keyword(m_output.set.scheduler))
            .add("arrivals", io::keyword(m_output.set.arrivals));
        if (policyOf(m_output.set).test() == Policy::Test::Demand) {
            report.add("excess", analysis.excess ? JsonObject()
                                                       .add("at", timeJson(analysis.excess->at))
                                                       .add("demand", timeJson(analysis.excess->demand))
                                                       .close()
                                                 : Json::null());
        }
        if (analysis.obstacle) {
            constexpr std::array obstacles{"plain-locks", "deadlock", "non-preemptive-with-protocol",
                                           "protocol-under-edf", "ceiling-with-jitter"};
            report.add("obstacle", obstacles.at(static_cast<std::size_t>(*analysis.obstacle)));
        }
        if (analysis.undecided) {
            report.add("undecided", io::keyword(*analysis.undecided));
        }
        std::vector<Json> cycle;
        for (const SectionRef at : analysis.nestingCycle) {
            cycle.emplace_back(m_output.set.frame(at.frame).sections[at.section].resource);
        }
        if (!cycle.empty()) {
            report.add("cycle", Json::array(cycle));
        }
    }

    Json frameJson(FrameRef at) {
        const FrameResult& result = m_output.analysis.frame(at);
        const bool isExact = m_output.analysis.method == Method::Exact;
        JsonObject object;
        object.add("name", m_output.set.frame(at).name)
            .add("deadline", m_output.set.frame(at).effectiveDeadline())
            .add("upper", result.bound(m_output.timedSet.tick, m_output.set.frame(at).effectiveDeadline()));
        if (isExact) {
            object.add("lower", timeJson(result.lower()));
        }
        if (result.capped) {
            object.add("capped", Json::boolean(true));
        }
        if (result.overloaded) {
            object.add("overloaded", Json::boolean(true));
        }
        object.add("verdict", io::keyword(result.verdict));
        if (isExact && result.witness && result.witness->arrangement) {
            addArrangement(object, *result.witness->arrangement);
        } else if (isExact && result.witness && policyOf(m_output.set).ranksTasks()) {
            addWitness(object, *result.witness, at.task);
        }
        if (m_output.slack != nullptr) {
            const Slack& slack = (*m_output.slack)[at.task][at.frame];
            object.add("largestWcet", slack.largestWcet).add("shortestSeparation", slack.shortestSeparation);
        }
        if (m_output.exactSlack != nullptr) {
            const Slack& slack = (*m_output.exactSlack)[at.task][at.frame];
            object.add("exactLargestWcet", slack.largestWcet).add("exactShortestSeparation", slack.shortestSeparation);
        }
        return object.close();
    }

    [[nodiscard]] Json namesOf(TaskIndex task, const Scenario& scenario, std::size_t jobs) const {
        std::vector<Json> names;
        for (std::size_t job = 0; job < jobs; ++job) {
            names.emplace_back(m_output.set.frame({task, *scenario.frameOfJob(job)}).name);
        }
        return Json::array(names);
    }

    void addArrangement(JsonObject& frame, const Arrangement& arrangement) const {
        JsonObject lists;
        JsonObject repeats;
        for (TaskIndex task = 0; const Scenario& scenario : arrangement.scenarios) {
            lists.add(m_output.set.tasks[task].name, namesOf(task, scenario, scenario.frames.size()));
            if (scenario.repeatFrom) {
                repeats.add(m_output.set.tasks[task].name, *scenario.repeatFrom);
            }
            ++task;
        }
        JsonObject headStarts;
        for (const auto& [task, served] : arrangement.headStarts) {
            headStarts.add(m_output.set.tasks[task].name, timeJson(served));
        }
        JsonObject replay;
        replay.add("repeatFrom", repeats.close())
            .add("job", arrangement.job.job)
            .add("delay", timeJson(arrangement.delay))
            .add("losesTies", Json::boolean(arrangement.yields))
            .add("headStarts", headStarts.close());
        if (!arrangement.offsets.empty()) {
            replay.add("ownReleases", Json::boolean(true));
        }
        if (!arrangement.executions.empty()) {
            replay.add("earlyEnds", earlyEndsJson(arrangement));
        }
        if (!arrangement.alternatives.empty()) {
            JsonObject alternatives;
            for (const auto& [job, section] : arrangement.alternatives) {
                alternatives.add(m_output.set.tasks[job.task].name, section);
            }
            replay.add("alternatives", alternatives.close());
        }
        frame.add("witness", lists.close()).add("replay", replay.close());
    }

    [[nodiscard]] Json earlyEndsJson(const Arrangement& arrangement) const {
        std::vector<Json> ends;
        for (const auto& [job, execution] : arrangement.executions) {
            ends.push_back(JsonObject()
                               .add("task", m_output.set.tasks[job.task].name)
                               .add("job", job.job)
                               .add(job == arrangement.endsJustShort ? "runsJustUnder" : "runs", timeJson(execution))
                               .close());
        }
        return Json::array(ends);
    }

    // A repeating scenario is written out job by job while that stays within reason, and as one round otherwise.
    void addWitness(JsonObject& frame, const Witness& witness, TaskIndex analysed) {
        constexpr std::size_t longestList = 100'000;
        const Time finish = finishOf(witness, m_output.timedSet.tasks[analysed]);
        JsonObject lists;
        std::vector<Json> repeating;
        for (TaskIndex index = 0; index < analysed; ++index) {
            const TimedTask& task = m_output.timedSet.tasks[index];
            const auto listed = witness.above.find(index);
            const Scenario& scenario = listed != witness.above.end() ? listed->second : m_steepest[index];
            std::size_t jobs = Rbf(task, scenario).jobsBefore(finish + task.jitter);
            if (jobs > std::max(std::min(longestList, m_jobsLeft), scenario.frames.size())) {
                jobs = scenario.frames.size();
                repeating.emplace_back(m_output.set.tasks[index].name);
            }
            m_jobsLeft -= std::min(jobs, m_jobsLeft);
            lists.add(m_output.set.tasks[index].name, namesOf(index, scenario, jobs));
        }
        lists.add(m_output.set.tasks[analysed].name, namesOf(analysed, {witness.ownJobs}, witness.ownJobs.size()));
        frame.add("witness", lists.close());
        if (!repeating.empty()) {
            frame.add("repeating", Json::array(repeating));
        }
    }

    const AnalysisOutput& m_output;
    std::vector<Scenario> m_steepest;
    std::size_t m_jobsLeft = 5'000'000;
};

} // namespace

QByteArray asJson(const AnalysisOutput& output) {
    return JsonReport(output).bytes();
}

} // namespace stepbound::cli
