#pragma once

#include "core/advice/slack.h"
#include "core/io/cell/cell_text.h"
#include "core/model/task_set.h"
#include "core/response/analysis.h"

#include <QByteArray>
#include <QString>

namespace stepbound::io {

/// By task, then by frame.
using SlackTable = std::vector<std::vector<Slack>>;

/// The task-set file.
QByteArray toJson(const TaskSet& set);

/// How a table gives a task's time that is a fraction. Results are always digits.
enum class Fractions {
    /// "=50/3", which a spreadsheet works out, and readTaskSet() keeps exact.
    AsFormulas,
    /// For scripts. It reads back as a rounded value.
    AsDigits,
};

/// One row a frame, with the results if there are any. readTaskSet() reads it back as the same tasks.
QString toTable(const TaskSet& set, const Analysis* results, QChar separator, QChar decimalMark = u'.',
                const SlackTable* slack = nullptr, Fractions fractions = Fractions::AsFormulas);

/// Replaces the file in one step, or leaves it as it was and returns why.
[[nodiscard]] std::optional<QString> writeFile(const QString& path, const QByteArray& bytes);

} // namespace stepbound::io
