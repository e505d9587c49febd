#include "tests/core/support/reader_check.h"

#include "core/io/reading.h"
#include "core/io/writing.h"
#include "core/response/mrbf_test.h"

namespace stepbound::test {
namespace {

bool hasSameTasks(const TaskSet& left, const TaskSet& right) {
    const auto withoutExtras = [](const TaskSet& set) {
        TaskSet bare{.tasks = set.tasks};
        for (Task& task : bare.tasks) {
            task.delays.clear();
        }
        return timed(bare);
    };
    return sameAnalysis(withoutExtras(left), withoutExtras(right));
}

} // namespace

QByteArray faultInReading(const QByteArray& bytes) {
    TaskSet set;
    try {
        if (io::kindOf(bytes) == io::InputKind::Table) {
            io::previewTable(bytes);
        }
        set = io::readTaskSet(bytes).set;
    } catch (const io::ReadError& error) {
        return error.text().isEmpty() ? "a refusal without a reason" : "";
    }
    try {
        if (io::readTaskSet(io::toJson(set)).set != set) {
            return "a save changes the set:\n" + io::toJson(set);
        }
        const Analysis analysis = mrbfTest(timed(set));
        const QByteArray table = io::toTable(set, &analysis, u'\t').toUtf8();
        return set.tasks.empty() || hasSameTasks(io::readTaskSet(table).set, set)
                   ? ""
                   : "a table changes the set:\n" + table;
    } catch (const std::exception& error) {
        return QByteArray(error.what()) + " in\n" + io::toJson(set);
    }
}

} // namespace stepbound::test
