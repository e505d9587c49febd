// The options of every command that reads a file.

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/io/cell/units.h"
#include "core/io/common/keywords.h"
#include "core/io/common/user_text.h"

#include <QRegularExpression>

namespace stepbound::cli {
namespace {

/// The option that settles a doubt, to follow a message.
QLatin1String settledBy(io::Question question) {
    switch (question) {
    case io::Question::Columns:
        return QLatin1String(" [--columns name,offset,wcet,deadline,period,...]");
    case io::Question::Priority:
        return QLatin1String(" [--priority smaller|larger]");
    case io::Question::Processor:
        return QLatin1String(" [--processor ID]");
    case io::Question::DecimalMark:
        return QLatin1String(" [--decimal point|comma]");
    case io::Question::Units:
        return QLatin1String(" [--units same|wcet=us,period=ms,...]");
    case io::Question::MissingUnit:
        return QLatin1String(" [--units wcet=us|ms|...]");
    case io::Question::BadRow:
        return QLatin1String(" [--rows skip]");
    case io::Question::Rows:
        return QLatin1String(" [--rows keep|skip]");
    case io::Question::Pairs:
        return QLatin1String(" [--pairs frames|range]");
    case io::Question::Set:
        return QLatin1String(" [--set N|all]");
    case io::Question::Encoding:
        return QLatin1String(" [--encoding NAME]");
    case io::Question::Order:
        return QLatin1String(" [--sort rm|dm]");
    case io::Question::Arrivals:
        return QLatin1String(" [--arrivals sporadic|periodic]");
    case io::Question::None:
        break;
    }
    return {};
}

std::optional<io::ColumnRole> roleNamed(const QString& word) {
    const QString name = word.trimmed().toLower();
    return name == u"separation" ? io::ColumnRole::Period : io::named<io::ColumnRole>(name.toStdString());
}

/// In the order of io::Split.
QStringList splits() {
    return {"comma", "semicolon", "tab", "bar", "blank", "any"};
}

} // namespace

void Arguments::fileOptions() {
    m_takesFile = true;
    m_parser.addPositionalArgument(
        QStringLiteral("FILE"),
        tr("A task-set file, a table, a workbook, homework, JSON, YAML or a SimSo file; - for standard input."));
    option("set", tr("Which of several sets, tables or sheets, counted from 1."), QStringLiteral("N|all"));
    option("sheet", tr("Only this sheet or list, counted from 1."), QStringLiteral("N"));
    option("range", tr("Only these cells, as in a spreadsheet, or these lines: B2:E9 or 2:9."),
           QStringLiteral("CELLS"));
    option("header", tr("The line of the header; with --turn, its column, counted from 1."), QStringLiteral("N|none"));
    option("turn", tr("The tasks stand in columns."));
    option("split", tr("What parts the cells of a line; any is all punctuation."), splits().join(u'|'));
    option("columns",
           tr("A table's columns in order, from: %1; - skips one.")
               .arg(io::keywordList<io::ColumnRole>().mid(1).join(u", ")),
           QStringLiteral("ROLES"));
    option("units",
           tr("Units in place of the headings', such as wcet=us,period=Hz; same takes the numbers as they stand."),
           QStringLiteral("UNITS"));
    option("priority", tr("Which priority number is more urgent."), QStringLiteral("smaller|larger"));
    option("processor", tr("Take only the rows on this processor."), QStringLiteral("ID"));
    option("decimal", tr("The decimal mark, for numbers such as 1,000."), QStringLiteral("point|comma"));
    option("rows", tr("What to do with rows that may or may not be tasks."), QStringLiteral("keep|skip"));
    option("pairs", tr("What a cell such as [1, 3] holds."), QStringLiteral("frames|range"));
    option("encoding", tr("The code page of text that is not Unicode."), QStringLiteral("NAME"));
    option("sort", tr("Rate- or deadline-monotonic order, in place of the file's."), QStringLiteral("rm|dm"));
    option("scheduler", tr("In place of the file's."), io::keywordList<Scheduler>().join(u'|'));
    option("arrivals", tr("In place of the file's."), io::keywordList<Arrivals>().join(u'|'));
    option("protocol", tr("In place of the file's."), io::keywordList<Protocol>().join(u'|'));
    option("non-preemptive", tr("No task can be preempted."));
}

void Arguments::readUnits(io::ReadOptions& options) const {
    for (const QString& item : has("units") ? text("units").split(u',') : QStringList()) {
        const auto role = roleNamed(item.section(u'=', 0, 0));
        const std::string unit = item.section(u'=', 1).trimmed().toStdString();
        if (item == u"same") {
            options.takeNumbersAsWritten();
        } else if (role && io::isTime(*role) && io::unitNamed(unit)) {
            options.units[*role] = unit;
        } else {
            refuse("units", QStringLiteral("same|wcet=us,period=ms,..."));
        }
    }
}

io::SheetEdits Arguments::sheetEdits() const {
    static const QRegularExpression corners(
        QStringLiteral(R"(^([A-Z]{1,3}\d{0,8}|\d{1,8}):([A-Z]{1,3}\d{0,8}|\d{1,8})$)"));
    io::SheetEdits edits{.sheet = has("sheet") ? whole("sheet", 1, limits::tasks) - 1 : 0};
    if (has("range")) {
        const QRegularExpressionMatch match = corners.match(text("range").toUpper());
        const auto [left, top] = io::placeOfReference(match.captured(1));
        const auto [right, bottom] = io::placeOfReference(match.captured(2));
        edits.range = {top, bottom == 0 ? UINT32_MAX : bottom, left == SIZE_MAX ? 0 : static_cast<std::uint32_t>(left),
                       static_cast<std::uint32_t>(right)};
        if (!match.hasMatch() || top > edits.range->lastRow || edits.range->firstColumn > edits.range->lastColumn) {
            refuse("range", QStringLiteral("B2:E9|2:9|B:E"));
        }
    }
    if (has("header")) {
        edits.header = text("header") == u"none" ? 0 : whole("header", 1, UINT32_MAX);
    }
    edits.isTurned = has("turn") ? std::optional(true) : std::nullopt;
    return edits;
}

io::ReadOptions Arguments::readOptions() const {
    io::ReadOptions options{.split = answer<io::Split>("split", splits()), .edits = sheetEdits()};
    options.sheet = has("sheet") ? std::optional(options.edits.sheet) : std::nullopt;
    for (const QString& word : has("columns") ? text("columns").split(u',') : QStringList()) {
        if (!roleNamed(word)) {
            fail(tr("--columns: %1 is not a column's role").arg(io::inQuotes(word)));
        }
        options.columns.push_back(*roleNamed(word));
    }
    readUnits(options);
    if (has("processor")) {
        options.processor = text("processor");
    }
    options.joinsSets = has("set") && text("set") == u"all";
    if (has("set") && !options.joinsSets) {
        options.set = whole("set", 1, limits::tasks) - 1;
    }
    options.encoding = has("encoding") ? text("encoding") : QString();
    options.priority = answer<io::UrgentPriority>("priority", {"smaller", "larger"});
    options.decimalMark = answer<io::DecimalMark>("decimal", {"point", "comma"});
    options.rows = answer<io::DoubtfulRows>("rows", {"keep", "skip"});
    options.pairs = answer<io::PairReading>("pairs", {"frames", "range"});
    options.sort = answer<io::SortOrder>("sort", {"rm", "dm"});
    options.scheduler = answer<Scheduler>("scheduler", io::keywordList<Scheduler>());
    options.arrivals = answer<Arrivals>("arrivals", io::keywordList<Arrivals>());
    options.protocol = answer<Protocol>("protocol", io::keywordList<Protocol>());
    options.nonPreemptive = has("non-preemptive");
    return options;
}

io::Reading Arguments::readFile() const {
    const io::ReadOptions options = readOptions();
    try {
        io::Reading reading = io::readTaskSet(io::readBytes(m_parser.positionalArguments().front()), options);
        for (const io::Remark& remark : reading.remarks) {
            const QString line = remark.weight == io::Remark::Weight::Note ? tr("%1: note: %2") : tr("%1: warning: %2");
            printAside(line.arg(fileName(), remark.text + settledBy(remark.question)));
        }
        // A task-set file's remarks have named its unknown keys.
        for (std::size_t count = 0; const io::Unused& unused : reading.unused) {
            if (!unused.isHarmless && reading.kind != io::InputKind::TaskSetFile && ++count <= io::mostRemarks) {
                printAside(tr("%1: warning: %2 was not used.").arg(fileName(), io::describe(unused)));
            }
        }
        return reading;
    } catch (const io::ReadError& error) {
        throw Failure(fileName() + QStringLiteral(": ") + error.text() + settledBy(error.question));
    }
}

} // namespace stepbound::cli
