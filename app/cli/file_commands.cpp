// The commands that read one task set and print another.

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/advice/priorities.h"
#include "core/io/writing.h"

namespace stepbound::cli {
namespace {

struct FileCommands {
    Q_DECLARE_TR_FUNCTIONS(FileCommands)
};

void printSet(const TaskSet& set, Format format) {
    print(format == Format::Csv ? io::toTable(set, nullptr, u',').toUtf8() : io::toJson(set));
}

} // namespace

ExitStatus assign(Arguments& arguments) {
    arguments.option("method", FileCommands::tr("What judges an order: the MRBF test or the exact search."),
                     "mrbf|exact", "mrbf");
    arguments.budgetOption(FileCommands::tr("The time for the whole assignment."), "10");
    arguments.formatOptions();
    arguments.fileOptions();
    arguments.parse();

    const Method method = arguments.choice("method", {"mrbf", "exact"}) == 0 ? Method::Mrbf : Method::Exact;
    const Budget budget = arguments.budget();
    const Format format = arguments.format();
    const TaskSet set = arguments.readFile().set;
    const Assignment assignment = assignPriorities(timed(set), method, budget);
    if (assignment.outcome == Assignment::Outcome::Found) {
        printSet(reordered(set, assignment.order), format);
        return ExitStatus::Schedulable;
    }
    if (assignment.outcome == Assignment::Outcome::OutOfTime) {
        printAside(FileCommands::tr(
            "The search ran out of time, so an order may still exist. A larger --budget may find it."));
        return ExitStatus::NotProven;
    }
    if (assignment.outcome == Assignment::Outcome::NoneFound) {
        printAside(FileCommands::tr(
            "No order of priorities was found. For this kind of set, that does not show that there is none."));
        return ExitStatus::NotProven;
    }
    printAside(method == Method::Exact
                   ? FileCommands::tr("No order of priorities is schedulable.")
                   : FileCommands::tr("The MRBF test accepts no order of priorities. --method exact may find one."));
    return ExitStatus::Unschedulable;
}

ExitStatus convert(Arguments& arguments) {
    arguments.formatOptions();
    arguments.fileOptions();
    arguments.parse();
    const Format format = arguments.format();
    printSet(arguments.readFile().set, format);
    return ExitStatus::Done;
}

} // namespace stepbound::cli
