#include "app/cli/analysis_output.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/advice/slack.h"
#include "core/analysis/analyse.h"

namespace stepbound::cli {
namespace {

struct Analyze {
    Q_DECLARE_TR_FUNCTIONS(Analyze)
};

void showSearch(const SearchProgress& progress) {
    showProgress(Analyze::tr("Searching: %1 of %3 frames decided, %2 exact")
                     .arg(progress.decided)
                     .arg(progress.closed)
                     .arg(progress.frames));
}

/// The frames share the budget, and pass on what they do not use. With none, the test is the judge.
io::SlackTable slackTable(const TaskSet& set, Budget budget) {
    const auto start = std::chrono::steady_clock::now();
    double framesLeft = 0;
    for (const Task& task : set.tasks) {
        framesLeft += static_cast<double>(task.frames.size());
    }
    io::SlackTable table(set.tasks.size());
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        showProgress(Analyze::tr("Slack: task %1 of %2").arg(task + 1).arg(set.tasks.size()));
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            const Budget left = budget - (std::chrono::steady_clock::now() - start);
            table[task].push_back(exactSlackOf(set, {task, frame}, {left / framesLeft--}).slack);
        }
    }
    showProgress({});
    return table;
}

} // namespace

ExitStatus analyze(Arguments& arguments) {
    arguments.option("method", Analyze::tr("The MRBF test, its approximation, or the exact search."),
                     "mrbf|approx|exact", "mrbf");
    arguments.option("periods", Analyze::tr("With approx: the periods before a line replaces the steps."), "K", "1");
    arguments.budgetOption(Analyze::tr("With exact: the time for the whole search, and as much again for --slack."),
                           "10");
    arguments.option("slack",
                     Analyze::tr("Add each frame's largest WCET and shortest separation that keep the set proven."));
    arguments.formatOptions();
    arguments.fileOptions();
    arguments.parse();

    constexpr std::uint64_t mostPeriods = 1'000'000;
    const auto method = static_cast<Method>(arguments.choice("method", {"mrbf", "approx", "exact"}));
    if (arguments.has("periods") && method != Method::Approximation) {
        arguments.fail(Analyze::tr("--periods goes with --method approx"));
    }
    const auto periods = static_cast<int>(arguments.whole("periods", 1, mostPeriods));
    const Budget budget = arguments.budget();
    const Format format = arguments.format();
    const io::Reading reading = arguments.readFile();
    const TaskSet& set = reading.set;

    const TimedSet timedSet = timed(set);
    const Analysis analysis = analyse(timedSet, {method, periods, {.budget = budget, .onProgress = showSearch}});
    showProgress({});
    const bool wantsSlack = arguments.has("slack");
    const bool wantsExactSlack = wantsSlack && method == Method::Exact;
    const io::SlackTable slack = wantsSlack ? slackTable(set, Budget(0)) : io::SlackTable();
    const io::SlackTable exactSlack = wantsExactSlack ? slackTable(set, budget) : io::SlackTable();
    const AnalysisOutput output{set,
                                timedSet,
                                analysis,
                                reading.unused,
                                wantsSlack ? &slack : nullptr,
                                wantsExactSlack ? &exactSlack : nullptr};
    if (format == Format::Json) {
        print(asJson(output));
    } else {
        print((format == Format::Csv ? io::toTable(set, &analysis, u',', u'.', output.slack, io::Fractions::AsDigits)
                                     : asTable(output))
                  .toUtf8());
    }
    if (analysis.verdict == Verdict::NotProven) {
        return ExitStatus::NotProven;
    }
    return analysis.verdict == Verdict::Schedulable ? ExitStatus::Schedulable : ExitStatus::Unschedulable;
}

} // namespace stepbound::cli
