#include "app/cli/analysis_output.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/response/mrbf_test.h"

namespace stepbound::cli {
namespace {

struct Analyze {
    Q_DECLARE_TR_FUNCTIONS(Analyze)
};

Analysis search(const TimedSet& set, Budget budget) {
    const auto show = [](const SearchProgress& progress) {
        showProgress(Analyze::tr("Searching: %1 of %3 frames decided, %2 exact")
                         .arg(progress.decided)
                         .arg(progress.closed)
                         .arg(progress.frames));
    };
    Analysis analysis = exactSearch(set, {.budget = budget, .onProgress = show});
    showProgress({});
    return analysis;
}

io::SlackTable slackTable(const TaskSet& set) {
    io::SlackTable table(set.tasks.size());
    for (TaskIndex task = 0; task < set.tasks.size(); ++task) {
        showProgress(Analyze::tr("Slack: task %1 of %2").arg(task + 1).arg(set.tasks.size()));
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            table[task].push_back(slackOf(set, {task, frame}));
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
    arguments.budgetOption(Analyze::tr("With exact: the time for the whole search."), "10");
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
    const TaskSet set = arguments.readFile();

    const TimedSet timedSet = timed(set);
    const Analysis analysis =
        method == Method::Exact
            ? search(timedSet, budget)
            : mrbfTest(timedSet, {method == Method::Approximation ? std::optional(periods) : std::nullopt});
    const io::SlackTable slack = arguments.has("slack") ? slackTable(set) : io::SlackTable();
    const AnalysisOutput output{set, timedSet, analysis, arguments.has("slack") ? &slack : nullptr};
    if (format == Format::Json) {
        print(asJson(output));
    } else {
        print(
            (format == Format::Csv ? io::toTable(set, &analysis, u',', u'.', output.slack) : asTable(output)).toUtf8());
    }
    if (analysis.verdict == Verdict::NotProven) {
        return ExitStatus::NotProven;
    }
    return analysis.verdict == Verdict::Schedulable ? ExitStatus::Schedulable : ExitStatus::Unschedulable;
}

} // namespace stepbound::cli
