#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>
#include <vector>

namespace stepbound::test {

struct ZipPart {
    QByteArray name;
    QByteArray content;
    /// In place of the true size.
    std::optional<quint32> statedSize;
};

QByteArray zipOf(const std::vector<ZipPart>& parts);

/// Each takes the XML inside its part's root element.
QByteArray xlsxOf(const QByteArray& sheet, const QByteArray& strings = {}, const QByteArray& styles = {});
QByteArray odsOf(const QByteArray& tables);

/// Cells that are plain numbers are stored as numbers.
QByteArray xlsxOf(const std::vector<QStringList>& rows);
QByteArray odsOf(const std::vector<QStringList>& rows);

} // namespace stepbound::test
