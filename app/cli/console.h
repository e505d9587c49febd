#pragma once

#include "core/model/decimal.h"

#include <QStringList>

#include <vector>

namespace stepbound::cli {

/// To standard output. Throws Failure if that cannot be written.
void print(const QByteArray& bytes);
/// A line on standard error.
void printAside(const QString& line);
/// A line on standard error that the next one replaces, if a person is watching. An empty one clears it.
void showProgress(const QString& line);

/// Rows with their columns lined up: those from `firstNumber` up to `afterNumbers` to the right.
QString aligned(const std::vector<QStringList>& rows, qsizetype firstNumber, qsizetype afterNumbers);

inline QString textOf(const Decimal& value) {
    return QString::fromStdString(value.toShortString());
}

} // namespace stepbound::cli
