// The commands that print one task's curve.

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/common/user_text.h"
#include "core/io/json/json_writer.h"
#include "core/request/dbf.h"

#include <algorithm>
#include <utility>

namespace stepbound::cli {
namespace {

using io::Json;
using io::JsonObject;

struct MrbfCommand {
    Q_DECLARE_TR_FUNCTIONS(MrbfCommand)
};

QByteArray csvLine(const Decimal& left, const Decimal& right) {
    return QByteArray::fromStdString(left.toString() + ',' + right.toString() + '\n');
}

void sayCapped(JsonObject& result) {
    result.add("capped", Json::boolean(true));
    printAside(MrbfCommand::tr("note: the work limit came first, so the curve goes on along its upper line."));
}

// No curve has a jump between ticks. A request counts just after its instant, and a demand at once.
std::pair<Time, bool> valueAndCap(Mrbf& curve, Tick tick, const Decimal& instant) {
    return {curve.at(tick.ceil(instant)), curve.cappedAt(tick.ceil(instant))};
}

std::pair<Time, bool> valueAndCap(Dbf& curve, Tick tick, const Decimal& instant) {
    return {curve.dueBy(tick.floor(instant)).value, curve.cappedAt(tick.floor(instant))};
}

template <typename Curve>
constexpr bool isDemand = std::is_same_v<Curve, Dbf>;

template <typename Curve>
QByteArray values(Curve& curve, Tick tick, const std::vector<Decimal>& instants, Format format) {
    std::vector<Json> list;
    QByteArray csv = isDemand<Curve> ? "t,dbf\n" : "t,mrbf\n";
    bool capped = false;
    for (const Decimal& instant : instants) {
        const auto [ticks, isCapped] = valueAndCap(curve, tick, instant);
        const Decimal value = tick.toDecimal(ticks);
        capped = capped || isCapped;
        list.emplace_back(value);
        csv += csvLine(instant, value);
    }
    JsonObject result;
    result.add("values", Json::array(list));
    if (capped) {
        sayCapped(result);
    }
    return format == Format::Csv ? csv : result.close().toBytes();
}

template <typename Curve>
QByteArray steps(Curve& curve, Tick tick, Time until, Format format) {
    constexpr std::size_t mostSteps = 100'000;
    std::vector<Json> list;
    QByteArray csv = "after,value\n";
    Time after;
    std::optional<Time> before;
    while (after < until && list.size() < mostSteps && !curve.cappedAt(after + oneTick)) {
        const Plateau plateau = curve.plateauAt(after + oneTick);
        if (std::exchange(before, plateau.value) != plateau.value) {
            list.push_back(
                JsonObject().add("after", tick.toDecimal(after)).add("value", tick.toDecimal(plateau.value)).close());
            csv += csvLine(tick.toDecimal(after), tick.toDecimal(plateau.value));
        }
        after = plateau.until;
    }
    JsonObject result;
    result.add("steps", Json::array(list, Json::Layout::OnePerLine));
    const std::optional<Period> period = curve.pattern();
    result.add("period", period && period->rise > zeroTime ? JsonObject()
                                                                 .add("after", tick.toDecimal(period->after))
                                                                 .add("length", tick.toDecimal(period->length))
                                                                 .add("rise", tick.toDecimal(period->rise))
                                                                 .close()
                                                           : Json::null());
    if (after < until) {
        result.add("listedUntil", tick.toDecimal(after));
        printAside(MrbfCommand::tr("note: the steps are listed only up to %1.").arg(textOf(tick.toDecimal(after))));
    }
    if (curve.cappedAt(until)) {
        sayCapped(result);
    }
    return format == Format::Csv ? csv : result.close(Json::Layout::OnePerLine).toBytes();
}

template <typename Curve>
ExitStatus printCurve(Arguments& arguments) {
    arguments.option("task", MrbfCommand::tr("The task."), "NAME");
    arguments.option("at", MrbfCommand::tr("Print the values at these instants."), "T[,T...]");
    arguments.option("until", MrbfCommand::tr("Print the steps before this instant, and the period."), "T");
    arguments.formatOptions();
    arguments.fileOptions();
    arguments.parse();

    if (arguments.has("at") == arguments.has("until")) {
        arguments.fail(MrbfCommand::tr("give either --at or --until"));
    }
    const QString name = arguments.text("task");
    const Format format = arguments.format();
    const TaskSet set = arguments.readFile().set;
    const auto task = std::ranges::find(set.tasks, name.toStdString(), &Task::name);
    if (task == set.tasks.end()) {
        throw Failure(MrbfCommand::tr("%1: there is no task %2").arg(arguments.fileName(), io::inQuotes(name)));
    }
    const Tick tick = tickOf(set);
    Curve curve(timed(*task, tick));
    try {
        print(arguments.has("at") ? values(curve, tick, arguments.numbers("at"), format)
                                  : steps(curve, tick, tick.ceil(arguments.number("until")), format));
    } catch (const TimeOverflow&) {
        throw Failure(MrbfCommand::tr("%1: that instant, or the request by then, is past the limit of 64-bit ticks")
                          .arg(arguments.fileName()));
    }
    return ExitStatus::Done;
}

} // namespace

ExitStatus mrbf(Arguments& arguments) {
    return printCurve<Mrbf>(arguments);
}

ExitStatus dbf(Arguments& arguments) {
    return printCurve<Dbf>(arguments);
}

} // namespace stepbound::cli
