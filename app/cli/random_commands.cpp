// The commands that work on generated sets.

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/common/keywords.h"
#include "core/io/json/json_writer.h"
#include "core/io/study_table.h"
#include "core/io/writing.h"

namespace stepbound::cli {
namespace {

using io::Json;
using io::JsonObject;

struct RandomCommands {
    Q_DECLARE_TR_FUNCTIONS(RandomCommands)
};

void declareGenerator(Arguments& arguments) {
    arguments.option("tasks", RandomCommands::tr("Tasks in a set."), "N", "10");
    arguments.option("frames", RandomCommands::tr("Frames in a task."), "N", "4");
    arguments.option(
        "period-range",
        RandomCommands::tr("Each task draws a base from this range; its separations are 1 to 4 times that."), "MIN:MAX",
        "1000000:100000000");
    arguments.option("deadline-ratio", RandomCommands::tr("Deadline over separation."), "R", "1");
    arguments.option("order", RandomCommands::tr("The order of a task's frames."), "any|cyclic|graph", "any");
    arguments.option("scheduler", RandomCommands::tr("The scheduler of the sets."),
                     io::keywordList<Scheduler>().join(u'|'), io::keyword(Scheduler{}));
    arguments.option("seed", RandomCommands::tr("One seed gives one result everywhere."), "S", "1");
    arguments.formatOptions();
}

GeneratorOptions generatorOf(const Arguments& arguments) {
    const std::vector<Decimal> range = arguments.numbers("period-range", u':');
    if (range.size() != 2 || std::ranges::any_of(range, [](const Decimal& end) {
            return end.exponent() < 0 || faultOf(end, Field::Separation);
        })) {
        arguments.refuse("period-range", RandomCommands::tr("two whole numbers such as 10:1000"));
    }
    return {.tasks = arguments.whole("tasks", 1, limits::tasks),
            .frames = arguments.whole("frames", 1, limits::framesPerTask),
            .shortestBase = Tick{}.floor(range[0]).ticks(),
            .longestBase = Tick{}.floor(range[1]).ticks(),
            .deadlineRatio = arguments.number("deadline-ratio"),
            .order = static_cast<FrameOrder>(arguments.choice("order", {"any", "cyclic", "graph"})),
            .seed = arguments.whole("seed"),
            .scheduler = static_cast<Scheduler>(arguments.choice("scheduler", io::keywordList<Scheduler>()))};
}

std::vector<Decimal> utilisationsOf(const Arguments& arguments) {
    if (!arguments.text("utilization").contains(u':')) {
        return arguments.numbers("utilization");
    }
    constexpr std::size_t mostPoints = 1000;
    const std::vector<Decimal> range = arguments.numbers("utilization", u':');
    std::vector<Decimal> points;
    for (Decimal point = range[0]; range.size() == 3 && point <= range[1] && points.size() <= mostPoints;
         point = point + range[2]) {
        points.push_back(point);
    }
    if (points.empty() || points.size() > mostPoints) {
        arguments.refuse("utilization", RandomCommands::tr("FROM:TO:STEP, with 1 to 1000 points"));
    }
    return points;
}

QByteArray studyJson(const Study& study) {
    std::vector<Json> points;
    for (const StudyPoint& point : study.points) {
        JsonObject accepted;
        for (const StudyTest test : studyTests) {
            accepted.add(io::keyword(test), point.accepted(test));
        }
        points.push_back(JsonObject()
                             .add("utilization", point.utilisation)
                             .add("sets", point.sets.size())
                             .add("accepted", accepted.close())
                             .add("undecided", point.undecided())
                             .close());
    }
    const std::vector<std::size_t> bins = study.pessimismHistogram(io::pessimismBinPercent);
    const Json pessimism = JsonObject()
                               .add("binPercent", Decimal(io::pessimismBinPercent))
                               .add("sets", Json::array({bins.begin(), bins.end()}))
                               .close();
    return JsonObject()
        .add("points", Json::array(points, Json::Layout::OnePerLine))
        .add("pessimism", pessimism)
        .close(Json::Layout::OnePerLine)
        .toBytes();
}

QString studyText(const Study& study) {
    const std::vector<QStringList> accepted = io::studyRows(study);
    std::vector<QStringList> pessimism{{RandomCommands::tr("bound above exact"), RandomCommands::tr("sets")}};
    for (int from = 0; const std::size_t sets : study.pessimismHistogram(io::pessimismBinPercent)) {
        if (sets > 0) {
            pessimism.push_back(
                {QStringLiteral("%1..%2 %").arg(from).arg(from + io::pessimismBinPercent), QString::number(sets)});
        }
        from += io::pessimismBinPercent;
    }
    return RandomCommands::
        tr("Sets that each test accepts:\n%1\nPessimism of the lowest task's first frame, where its search closed:\n%2")
            .arg(aligned(accepted, 0, accepted.front().size()), aligned(pessimism, 0, 2));
}

} // namespace

ExitStatus generate(Arguments& arguments) {
    declareGenerator(arguments);
    arguments.option("utilization", RandomCommands::tr("The sum of the tasks' slopes."), "U", "0.7");
    arguments.option("index", RandomCommands::tr("Which of the seed's sets, as a study counts them."), "I", "0");
    arguments.parse();

    GeneratorOptions options = generatorOf(arguments);
    options.utilisation = arguments.number("utilization");
    const TaskSet set = stepbound::generate(options, arguments.whole("index"));
    print(arguments.format() == Format::Csv ? io::toTable(set, nullptr, u',').toUtf8() : io::toJson(set));
    return ExitStatus::Done;
}

ExitStatus study(Arguments& arguments) {
    declareGenerator(arguments);
    arguments.option("utilization", RandomCommands::tr("The utilisations: a list, or a range."), "U,...|FROM:TO:STEP",
                     "0.3:1:0.05");
    arguments.option("sets", RandomCommands::tr("Sets at each utilisation."), "N", "100");
    arguments.option("first", RandomCommands::tr("The index of the first set. The counts of separate ranges add up."),
                     "I", "0");
    arguments.option("periods", RandomCommands::tr("The approximation's k."), "K", "3");
    arguments.budgetOption(RandomCommands::tr("The time for the exact search of one set."), "0.1");
    arguments.option("threads", RandomCommands::tr("Threads; 0 for one a core."), "N", "0");
    arguments.parse();

    constexpr std::uint64_t mostSets = 10'000'000;
    constexpr std::uint64_t mostOfOthers = 1000;
    const Format format = arguments.format();
    const StudyOptions options{generatorOf(arguments),
                               utilisationsOf(arguments),
                               arguments.whole("first"),
                               arguments.whole("sets", 1, mostSets),
                               static_cast<int>(arguments.whole("periods", 1, mostOfOthers)),
                               arguments.budget(),
                               static_cast<unsigned>(arguments.whole("threads", 0, mostOfOthers))};
    const Study result = runStudy(options, {}, [&](const Study& soFar) {
        showProgress(RandomCommands::tr("%1 of %2 sets")
                         .arg(soFar.setsJudged())
                         .arg(options.sets * options.utilisations.size()));
    });
    showProgress({});
    print(format == Format::Json ? studyJson(result)
                                 : (format == Format::Csv ? io::toCsv(result) : studyText(result)).toUtf8());
    return ExitStatus::Done;
}

} // namespace stepbound::cli
