#include "core/io/reading.h"

#include "core/advice/priorities.h"
#include "core/io/common/problem_text.h"
#include "core/io/grid/records.h"
#include "core/io/grid/text_grids.h"
#include "core/io/grid/workbook.h"
#include "core/io/set/json_reader.h"
#include "core/io/set/simso_reader.h"
#include "core/io/set/table_choice.h"
#include "core/io/set/table_reader.h"
#include "core/io/text/archive.h"
#include "core/io/text/decoding.h"
#include "core/io/text/unread_formats.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace stepbound::io {
namespace {

struct Reader {
    Q_DECLARE_TR_FUNCTIONS(Reader)
};

/// What is left after white space and JSON's kinds of comment.
std::string_view firstContent(std::string_view text) {
    while (true) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
        if (!text.starts_with("//") && !text.starts_with("/*")) {
            return text;
        }
        const std::string_view end = text[1] == '/' ? "\n" : "*/";
        const std::size_t found = text.find(end, 2);
        text.remove_prefix(found == std::string_view::npos ? text.size() : found + end.size());
    }
}

/// A table may have a title in brackets, homework may be a set of tuples, and YAML may look almost like JSON.
bool isJson(const QByteArray& text, std::string_view content) {
    const std::string_view inside = firstContent(content.substr(1));
    if (content.starts_with('{')) {
        return inside.empty() || inside.find_first_of("\"}") == 0 || text.contains("frames") ||
               text.contains("stepbound");
    }
    return content.starts_with('[') &&
           (inside.empty() || inside.find_first_of("[]") == 0 || (inside.starts_with('{') && isJson(text, inside)));
}

/// The bytes, taken as far as is needed to tell their kind.
struct Input {
    InputKind kind = InputKind::Table;
    /// Empty for a workbook.
    DecodedText decoded;
    std::optional<JsonTree> json;
};

Input inputOf(const QByteArray& bytes, const ReadOptions& options) {
    checkInputSize(bytes.size());
    if (Archive::isOne(bytes)) {
        return {};
    }
    Input input{.decoded = decodeText(bytes, options.encoding)};
    const QByteArray& text = input.decoded.text;
    const std::string_view content = firstContent({text.begin(), text.end()});
    if (content.empty()) {
        throw ReadError(Reader::tr("there is nothing in it"));
    }
    if (isJson(text, content)) {
        const JsonTree::Value root = input.json.emplace(text).root();
        input.kind =
            isLesson(root) ? InputKind::Lesson : (isTaskSetFile(root) ? InputKind::TaskSetFile : InputKind::Table);
        return input;
    }
    refuseUnreadFormat(text);
    // A table may have a first name in angle brackets.
    if (content.starts_with("<?") || content.starts_with("<!") || content.starts_with("<simulation")) {
        input.kind = InputKind::SimSo;
    }
    return input;
}

Grids gridsOf(const QByteArray& bytes, const Input& input, const ReadOptions& options) {
    if (Archive::isOne(bytes)) {
        return readWorkbook(bytes);
    }
    return input.json ? readRecords(*input.json) : readTextGrids(input.decoded.text, options);
}

void applyOptions(TaskSet& set, const ReadOptions& options) {
    set.scheduler = options.scheduler.value_or(set.scheduler);
    set.arrivals = options.arrivals.value_or(set.arrivals);
    set.protocol = options.protocol.value_or(set.protocol);
    for (Task& task : set.tasks) {
        task.preemptive = task.preemptive && !options.nonPreemptive;
    }
    if (options.sort) {
        const PriorityOrder order =
            options.sort == SortOrder::RateMonotonic ? rateMonotonic(timed(set)) : deadlineMonotonic(timed(set));
        set = reordered(std::move(set), order);
    }
}

void check(Reading& reading) {
    for (const Problem& problem : validate(reading.set)) {
        if (problem.isError()) {
            throw ReadError(describe(problem, reading.set));
        }
        if (reading.remarks.size() <= mostRemarks) {
            reading.remarks.push_back({describe(problem, reading.set)});
        }
    }
    if (reading.remarks.size() > mostRemarks) {
        reading.remarks.resize(mostRemarks);
        reading.remarks.push_back({Reader::tr("There are more remarks than can be listed.")});
    }
}

} // namespace

QByteArray readBytes(const QString& path) {
    QFile file(path);
    if (QFileInfo(path).isDir() && path != u"-") {
        throw ReadError(Reader::tr("this is a folder, not a file"));
    }
    if (!(path == u"-" ? file.open(stdin, QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly))) {
        throw ReadError(Reader::tr("cannot be opened: %1").arg(file.errorString()));
    }
    checkInputSize(file.size());
    // A pipe does not tell its size.
    constexpr qint64 chunk = 1 << 20;
    QByteArray bytes;
    for (QByteArray more = file.read(chunk); !more.isEmpty(); more = file.read(chunk)) {
        checkInputSize(bytes.size() + more.size());
        bytes += more;
    }
    if (file.error() != QFileDevice::NoError) {
        throw ReadError(Reader::tr("cannot be read: %1").arg(file.errorString()));
    }
    return bytes;
}

InputKind kindOf(const QByteArray& bytes) {
    return inputOf(bytes, {}).kind;
}

Reading readTaskSet(const QByteArray& bytes, const ReadOptions& options) {
    const Input input = inputOf(bytes, options);
    Reading reading{.kind = input.kind, .remarks = input.decoded.remarks};
    if (input.kind != InputKind::Table && options.set > 0U) {
        throw ReadError(Reader::tr("there is only one set in it"), Question::Set);
    }
    switch (input.kind) {
    case InputKind::TaskSetFile:
        reading.set = readJson(input.json->root(), reading.remarks);
        break;
    case InputKind::Table:
        reading.set =
            readTables(chooseTables(tablesIn(gridsOf(bytes, input, options), options), options, reading.remarks),
                       options, reading.remarks, reading.converted);
        break;
    case InputKind::SimSo:
        reading.set = readSimSo(input.decoded.text, options, reading.remarks);
        break;
    case InputKind::Lesson:
        throw ReadError(Reader::tr("this is a lesson, not a task set; open it in the window"));
    }
    check(reading);
    applyOptions(reading.set, options);
    return reading;
}

TablePreview previewTable(const QByteArray& bytes, const ReadOptions& options) {
    const Input input = inputOf(bytes, options);
    TablePreview preview = input.kind == InputKind::Table
                               ? previewOf(tablesIn(gridsOf(bytes, input, options), options), options)
                               : TablePreview();
    preview.encoding = input.decoded.codePage;
    return preview;
}

} // namespace stepbound::io
