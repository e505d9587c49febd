#include "core/io/reading.h"

#include "core/io/common/problem_text.h"
#include "core/io/set/json_reader.h"
#include "core/io/set/simso_reader.h"
#include "core/io/set/table_reader.h"
#include "core/io/text/decoding.h"
#include "core/response/priorities.h"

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

InputKind kindOfText(const QByteArray& text) {
    const std::string_view content = firstContent({text.begin(), text.end()});
    if (content.empty()) {
        throw ReadError(Reader::tr("there is nothing in it"));
    }
    // A table may have a title in brackets, or a first name in angle brackets.
    const std::string_view inList = firstContent(content.substr(1));
    if (content.starts_with('{') ||
        (content.starts_with('[') && (inList.empty() || inList.find_first_of("{[]") == 0))) {
        return formatOf(text).starts_with("stepbound-lesson/") ? InputKind::Lesson : InputKind::TaskSetFile;
    }
    const bool isXml = content.starts_with("<?") || content.starts_with("<!") || content.starts_with("<simulation");
    return isXml ? InputKind::SimSo : InputKind::Table;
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
    std::vector<Remark> remarks;
    return kindOfText(decodeText(bytes, remarks));
}

Reading readTaskSet(const QByteArray& bytes, const ReadOptions& options) {
    Reading reading;
    const QByteArray text = decodeText(bytes, reading.remarks);
    reading.kind = kindOfText(text);
    switch (reading.kind) {
    case InputKind::TaskSetFile:
        reading.set = readJson(text, reading.remarks);
        break;
    case InputKind::Table:
        reading.set = readTable({text.begin(), text.end()}, options, reading.remarks);
        break;
    case InputKind::Lesson:
        throw ReadError(Reader::tr("this is a lesson, not a task set; open it in the window"));
    case InputKind::SimSo:
        reading.set = readSimSo(text, options, reading.remarks);
        break;
    }
    check(reading);
    applyOptions(reading.set, options);
    return reading;
}

TablePreview previewTable(const QByteArray& bytes, const ReadOptions& options) {
    std::vector<Remark> remarks;
    const QByteArray text = decodeText(bytes, remarks);
    return previewOf({text.begin(), text.end()}, options);
}

} // namespace stepbound::io
