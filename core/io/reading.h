#pragma once

// The one door through which task sets come in, whatever their form.

#include "core/io/common/remark.h"
#include "core/io/set/table_preview.h"
#include "core/model/validation.h"

#include <QByteArray>
#include <QStringList>

namespace stepbound::io {

/// A table is whatever has its tasks in rows or records: also a workbook, homework, and other people's JSON and YAML.
enum class InputKind { TaskSetFile, Table, SimSo, Lesson };

struct Reading {
    /// Valid, with every name filled in.
    TaskSet set;
    InputKind kind = InputKind::TaskSetFile;
    std::vector<Remark> remarks;
    /// All that the file holds and the set does not.
    std::vector<Unused> unused;
};

/// A reading or a refusal, with the cells that led to it.
struct TriedReading {
    std::optional<Reading> reading;
    std::optional<ReadError> refusal;
    TablePreview preview;
};

/// A file that can be read again with other options, without being taken apart each time.
class Source {
public:
    explicit Source(QByteArray bytes);
    ~Source();

    /// These two throw ReadError.
    InputKind kind();
    Reading read(const ReadOptions& options);

    TriedReading tryOut(const ReadOptions& options);
    [[nodiscard]] qsizetype size() const { return m_bytes.size(); }

private:
    struct Parts;

    Parts& partsFor(const ReadOptions& options);
    Reading read(const ReadOptions& options, TablePreview* preview);

    QByteArray m_bytes;
    std::unique_ptr<Parts> m_parts;
};

/// The bytes of a file, or of standard input for "-". Throws ReadError.
QByteArray readBytes(const QString& path);

inline Reading readTaskSet(const QByteArray& bytes, const ReadOptions& options = {}) {
    return Source(bytes).read(options);
}

} // namespace stepbound::io
