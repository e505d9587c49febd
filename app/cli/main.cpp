#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/common/user_text.h"

namespace stepbound::cli {
namespace {

struct CommandLine {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)
};

struct Command {
    QString name;
    QString summary;
    ExitStatus (*run)(Arguments&);
};

std::vector<Command> commands() {
    return {{"analyze", CommandLine::tr("Response times and verdicts."), analyze},
            {"mrbf", CommandLine::tr("A task's maximum request bound function."), mrbf},
            {"dbf", CommandLine::tr("A task's demand bound function."), dbf},
            {"simulate", CommandLine::tr("The schedule of the file's own scenarios, offsets and delays."), simulate},
            {"assign", CommandLine::tr("The task set in a schedulable order of priorities."), assign},
            {"convert", CommandLine::tr("Any file that is read, as a task-set file or a table."), convert},
            {"generate", CommandLine::tr("A random task set."), generate},
            {"study", CommandLine::tr("How many random sets each test accepts."), study}};
}

QString usage() {
    std::vector<QStringList> rows;
    for (const Command& command : commands()) {
        rows.push_back({QString(), command.name, command.summary});
    }
    return CommandLine::tr("Usage: stepbound-cli COMMAND [options]\n"
                           "Schedulability of real-time tasks, under fixed priorities or EDF.\n\n%1\n"
                           "stepbound-cli COMMAND --help lists a command's options; --version prints the version.\n"
                           "Exit status: 0 schedulable, 1 unschedulable, 3 not proven, 2 bad input or usage.")
        .arg(aligned(rows, 0, 0));
}

ExitStatus run(const QStringList& words) {
    const QString first = words.value(1);
    if (first == u"--help" || first == u"-h" || first == u"help") {
        print(usage().toUtf8() + '\n');
        return ExitStatus::Done;
    }
    if (first == u"--version" || first == u"-v") {
        print("stepbound-cli " STEPBOUND_VERSION "\n");
        return ExitStatus::Done;
    }
    for (const Command& command : commands()) {
        if (command.name == first) {
            Arguments arguments(command.name, command.summary, words);
            return command.run(arguments);
        }
    }
    const QString cause = first.isEmpty() ? CommandLine::tr("the command is missing")
                                          : CommandLine::tr("unknown command %1").arg(io::inQuotes(first));
    throw Failure(cause + u'\n' + usage());
}

} // namespace
} // namespace stepbound::cli

int main(int argc, char** argv) {
    using namespace stepbound::cli;
    const QCoreApplication application(argc, argv);
    try {
        return static_cast<int>(run(QCoreApplication::arguments()));
    } catch (const std::exception& error) {
        printAside(QStringLiteral("stepbound-cli: ") + QString::fromUtf8(error.what()));
        return static_cast<int>(ExitStatus::BadInput);
    }
}
