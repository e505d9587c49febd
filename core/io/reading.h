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
    ConvertedCells converted;
};

// All of these throw ReadError.

/// The bytes of a file, or of standard input for "-".
QByteArray readBytes(const QString& path);
InputKind kindOf(const QByteArray& bytes);
Reading readTaskSet(const QByteArray& bytes, const ReadOptions& options = {});
TablePreview previewTable(const QByteArray& bytes, const ReadOptions& options = {});

} // namespace stepbound::io
