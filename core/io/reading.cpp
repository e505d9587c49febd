#include "core/io/reading.h"

#include "core/advice/priorities.h"
#include "core/io/common/problem_text.h"
#include "core/io/grid/code_lines.h"
#include "core/io/grid/records.h"
#include "core/io/grid/text_grids.h"
#include "core/io/grid/workbook.h"
#include "core/io/set/json_reader.h"
#include "core/io/set/sheet_reader.h"
#include "core/io/set/simso_reader.h"
#include "core/io/text/archive.h"
#include "core/io/text/decoding.h"
#include "core/io/text/syntax.h"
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

/// The bytes, taken as far apart as is needed to tell their kind.
struct Source::Parts {
    Parts(const QByteArray& bytes, const ReadOptions& options) : encoding(options.encoding), split(options.split) {
        checkInputSize(bytes.size());
        if (Archive::isOne(bytes)) {
            return;
        }
        decoded = decodeText(bytes, options.encoding);
        const QByteArray& text = decoded->text;
        syntax = options.split ? Syntax::Other : syntaxOf(text);
        if (syntax == Syntax::Nothing) {
            throw ReadError(Reader::tr("there is nothing in it"));
        }
        if (syntax == Syntax::Json) {
            readJsonTree(text);
        } else if (!options.split) {
            refuseUnreadFormat(text);
            kind = syntax == Syntax::Xml && text.contains("<simulation") ? InputKind::SimSo : kind;
        }
    }

    [[nodiscard]] bool fit(const ReadOptions& options) const {
        return !decoded || (encoding == options.encoding && split == options.split);
    }

    void readJsonTree(const QByteArray& text) {
        try {
            const JsonTree::Value root = json.emplace(text).root();
            kind = isLesson(root) ? InputKind::Lesson : (isTaskSetFile(root) ? InputKind::TaskSetFile : kind);
        } catch (const ReadError&) {
            // The rows of an array in C start like JSON, but have no keys.
            if (text.contains("\":") || !looksLikeCode({text.begin(), text.end()})) {
                throw;
            }
        }
    }

    Grids findGrids(const QByteArray& bytes, const ReadOptions& options) const {
        if (!decoded) {
            return readWorkbook(bytes);
        }
        const std::string_view text(decoded->text.begin(), decoded->text.end());
        if (json) {
            return readRecords(*json);
        }
        if (syntax == Syntax::Xml) {
            return readCodeLines(text, ReadError(notSimSo(), Question::Columns));
        }
        Grids found = readTextGrids(decoded->text, options);
        for (auto& grid : found) {
            grid = grid->form == GridForm::Blanks ? withWordsJoined(*grid) : grid;
        }
        return found;
    }

    /// Where a quote ends in delimited text depends on the answer about doubtful rows.
    const Grids& gridsFor(const QByteArray& bytes, const ReadOptions& options) {
        if (!grids || (decoded && !json && rows != options.rows)) {
            grids.reset();
            grids = findGrids(bytes, options);
            rows = options.rows;
        }
        return *grids;
    }

    QString encoding;
    std::optional<Split> split;
    std::optional<DoubtfulRows> rows;
    InputKind kind = InputKind::Table;
    Syntax syntax = Syntax::Other;
    /// Nothing for a workbook.
    std::optional<DecodedText> decoded;
    std::optional<JsonTree> json;
    std::optional<Grids> grids;
};

Source::Source(QByteArray bytes) : m_bytes(std::move(bytes)) {}

Source::~Source() = default;

Source::Parts& Source::partsFor(const ReadOptions& options) {
    if (!m_parts || !m_parts->fit(options)) {
        m_parts.reset();
        m_parts = std::make_unique<Parts>(m_bytes, options);
    }
    return *m_parts;
}

InputKind Source::kind() {
    return partsFor({}).kind;
}

Reading Source::read(const ReadOptions& options, TablePreview* preview) {
    Parts& parts = partsFor(options);
    Reading reading{.kind = parts.kind, .remarks = parts.decoded ? parts.decoded->remarks : std::vector<Remark>()};
    if (parts.kind != InputKind::Table && (options.set > 0U || options.sheet > 0U)) {
        throw ReadError(Reader::tr("there is only one set in it"), Question::Set);
    }
    if (parts.kind != InputKind::Table && options.edits != SheetEdits()) {
        throw ReadError(Reader::tr("it is no table, so it has no rows and columns to choose"));
    }
    UnusedList unused;
    switch (parts.kind) {
    case InputKind::TaskSetFile:
        reading.set = readJson(parts.json->root(), reading.remarks, unused);
        unused.append(parts.json->comments());
        break;
    case InputKind::Table:
        reading.set = readSheets(parts.gridsFor(m_bytes, options), options, reading.remarks, unused, preview);
        break;
    case InputKind::SimSo:
        reading.set = readSimSo(parts.decoded->text, options, reading.remarks, unused);
        break;
    case InputKind::Lesson:
        throw ReadError(Reader::tr("this is a lesson, not a task set; open it in the window"));
    }
    reading.unused = unused.items();
    check(reading);
    applyOptions(reading.set, options);
    return reading;
}

Reading Source::read(const ReadOptions& options) {
    return read(options, nullptr);
}

TriedReading Source::tryOut(const ReadOptions& options) {
    TriedReading tried;
    try {
        tried.reading = read(options, &tried.preview);
    } catch (const ReadError& error) {
        tried.refusal = error;
    }
    if (m_parts && m_parts->decoded && m_parts->kind == InputKind::Table) {
        tried.preview.encoding = m_parts->decoded->codePage;
        tried.preview.canBeSplit = true;
    }
    return tried;
}

} // namespace stepbound::io
