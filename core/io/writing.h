#pragma once

#include "core/model/task_set.h"
#include "core/response/analysis.h"

#include <QByteArray>
#include <QString>

namespace stepbound::io {

/// The task-set file.
QByteArray toJson(const TaskSet& set);

/// One row a frame, with the results if there are any. readTaskSet() reads it back as the same tasks.
QString toTable(const TaskSet& set, const Analysis* results, QChar separator, QChar decimalMark = u'.');

/// Text as a cell that no spreadsheet takes for a formula or a number, quoted where it must be.
QString textCell(const QString& text, QChar separator);

/// Replaces the file in one step, or leaves it as it was and returns why.
[[nodiscard]] std::optional<QString> writeFile(const QString& path, const QByteArray& bytes);

} // namespace stepbound::io
