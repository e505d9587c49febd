#pragma once

#include "core/io/reading.h"

namespace stepbound::test {

QString samplePath(const QString& name = {});
QByteArray sample(const QString& name);

/// An input of tables.txt.
struct TableCase {
    QString title;
    QStringList options;
    QString text;
    QStringList expected;
};
std::vector<TableCase> tableCases();

/// The tasks as "name C/D/T C/D/T; …", or "refused: " and the reason.
QString readingOf(const QByteArray& bytes, const io::ReadOptions& options = {});
/// The warnings and what is unused and may matter, without the notes.
QString warningsOf(const QByteArray& bytes, const io::ReadOptions& options = {});

} // namespace stepbound::test

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(QString(text)))
