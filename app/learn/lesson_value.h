#pragma once

// The numbers that a lesson asks the core for, such as "bound t2" or "mrbf t1 5".

#include "core/model/task_set.h"

#include <QString>

#include <chrono>
#include <stdexcept>

namespace stepbound::app {

/// Says why, in translated plain text.
class NoValue : public std::runtime_error {
public:
    explicit NoValue(const QString& cause) : std::runtime_error(cause.toStdString()) {}

    [[nodiscard]] QString text() const { return QString::fromUtf8(what()); }
};

using Deadline = std::chrono::steady_clock::time_point;

/// In the set's unit. Slopes, lines and speeds are rounded to three decimals. Throws NoValue, also for a value that is
/// only known within bounds, or not before the deadline.
Decimal valueOf(const QString& expression, const TaskSet& set, Deadline deadline);

/// "bound t2 <= 20".
class Condition {
public:
    /// Throws NoValue.
    explicit Condition(const QString& text);

    /// Throws NoValue.
    [[nodiscard]] bool holds(const TaskSet& set, Deadline deadline) const;

private:
    QString m_left;
    QString m_relation;
    QString m_right;
};

bool reaches(const TaskSet& set, const std::vector<Condition>& goal, Deadline deadline);

} // namespace stepbound::app
