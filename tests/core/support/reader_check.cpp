#include "tests/core/support/reader_check.h"

#include "core/analysis/analyse.h"
#include "core/io/reading.h"
#include "core/io/writing.h"

#include <utility>

namespace stepbound::test {
namespace {

bool hasSameTasks(const TaskSet& left, const TaskSet& right) {
    const auto withoutExtras = [](const TaskSet& set) {
        TaskSet bare = set;
        for (Task& task : bare.tasks) {
            task.delays.clear();
        }
        return timed(bare);
    };
    return sameAnalysis(withoutExtras(left), withoutExtras(right));
}

/// Answers each question once, so that what lies behind it is reached too.
bool answer(io::Question question, io::ReadOptions& options) {
    using enum io::ColumnRole;
    switch (question) {
    case io::Question::Columns:
        return std::exchange(options.columns, {Name, Wcet, Period}).empty();
    case io::Question::Rows:
    case io::Question::BadRow:
        return !std::exchange(options.rows, io::DoubtfulRows::Skip);
    case io::Question::Set:
        return !std::exchange(options.joinsSets, true);
    case io::Question::Pairs:
        return !std::exchange(options.pairs, io::PairReading::Range);
    case io::Question::DecimalMark:
        return !std::exchange(options.decimalMark, io::DecimalMark::Comma);
    default:
        return false;
    }
}

/// One change that the preview offers, chosen by the length of the input. It must give a set or a refusal.
void mendInPreview(const QByteArray& bytes) {
    io::Source source(bytes);
    io::ReadOptions options;
    const io::TablePreview preview = source.tryOut(options).preview;
    if (preview.rowCount() == 0 || preview.columnCount() == 0) {
        return;
    }
    const auto choice = static_cast<std::size_t>(bytes.size());
    const std::size_t row = choice / 5 % preview.rowCount();
    const std::size_t column = choice / 7 % preview.columnCount();
    switch (choice % 5) {
    case 0:
        preview.turn(options);
        break;
    case 1:
        preview.chooseHeader(options, row);
        break;
    case 2:
        preview.chooseRange(options, row, column, preview.rowCount() - 1, preview.columnCount() - 1);
        break;
    case 3:
        preview.tick(options, row, preview.useOf(row) != io::TablePreview::RowUse::Task);
        break;
    default:
        preview.retype(options, row, column, preview.text(0, column));
    }
    source.tryOut(options);
}

} // namespace

QByteArray faultInReading(const QByteArray& bytes) {
    mendInPreview(bytes);
    io::ReadOptions options;
    TaskSet set;
    for (bool isRead = false; !isRead;) {
        try {
            set = io::readTaskSet(bytes, options).set;
            isRead = true;
        } catch (const io::ReadError& error) {
            if (!answer(error.question, options)) {
                return error.text().isEmpty() ? "a refusal without a reason" : "";
            }
        }
    }
    try {
        if (io::readTaskSet(io::toJson(set)).set != set) {
            return "a save changes the set:\n" + io::toJson(set);
        }
        const Analysis analysis = mrbfTest(timed(set));
        const QByteArray table = io::toTable(set, &analysis, u'\t').toUtf8();
        return set.tasks.empty() || hasSameTasks(io::readTaskSet(table, {.rows = io::DoubtfulRows::Skip}).set, set)
                   ? ""
                   : "a table changes the set:\n" + table;
    } catch (const std::exception& error) {
        return QByteArray(error.what()) + " in\n" + io::toJson(set);
    }
}

} // namespace stepbound::test
