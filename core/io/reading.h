#pragma once

// The one door through which task sets come in, whatever their form.

#include "core/model/validation.h"

#include <QByteArray>
#include <QStringList>

#include <stdexcept>

namespace stepbound::io {

inline constexpr qsizetype largestInput = qsizetype{32} * 1024 * 1024;
inline constexpr int deepestNesting = 64;

enum class InputKind { TaskSetFile, Table, SimSo };

enum class ColumnRole {
    Skip,
    Name,
    Frame,
    Wcet,
    Deadline,
    Period,
    Offset,
    Priority,
    Jitter,
    Blocking,
    Processor,
    Order,
    Next
};
enum class UrgentPriority { Smaller, Larger };
enum class DecimalMark { Point, Comma };

/// The user's answers to what a table leaves open.
struct ReadOptions {
    /// A role for each column; empty to go by the header.
    std::vector<ColumnRole> columns;
    std::optional<UrgentPriority> priority;
    std::optional<QString> processor;
    std::optional<DecimalMark> decimalMark;
};

/// The member of ReadOptions that settles a doubt.
enum class Question { None, Columns, Priority, Processor, DecimalMark };

/// Translated plain text that names the place and the cause, but not the file, nor any command-line option.
struct Remark {
    enum class Weight { Note, Warning };

    QString text;
    Weight weight = Weight::Warning;
    Question question = Question::None;
};

class ReadError : public std::runtime_error {
public:
    explicit ReadError(const QString& text, Question open = Question::None)
        : std::runtime_error(text.toStdString()), question(open) {}

    /// Worded like a Remark.
    [[nodiscard]] QString text() const { return QString::fromUtf8(what()); }

    Question question;
};

struct Reading {
    /// Valid, with every name filled in.
    TaskSet set;
    InputKind kind = InputKind::TaskSetFile;
    std::vector<Remark> remarks;
};

/// A table as it was split into cells, for the user to confirm.
struct TablePreview {
    /// Empty if the table has none.
    QStringList header;
    std::vector<QStringList> rows;
    /// What the header says; all Skip without one.
    std::vector<ColumnRole> columns;
    QStringList processors;
};

// All of these throw ReadError.

/// The bytes of a file, or of standard input for "-".
QByteArray readBytes(const QString& path);
InputKind kindOf(const QByteArray& bytes);
Reading readTaskSet(const QByteArray& bytes, const ReadOptions& options = {});
TablePreview previewTable(const QByteArray& bytes, const ReadOptions& options = {});

} // namespace stepbound::io
