#include "core/io/cell/cell_text.h"

#include "core/io/common/user_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

bool needsGuard(const QString& text) {
    // Formulas, numbers, dates and truth values; and what the reader takes for a comment or a guard.
    static const QRegularExpression risky(
        QStringLiteral(
            R"(^([-=+@#'\s\d.,$(\x{20AC}\x{FF1D}\x{FF0B}\x{FF0D}\x{FF20}]|//|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d))"),
        QRegularExpression::CaseInsensitiveOption);
    return risky.match(text).hasMatch();
}

} // namespace

QString guarded(const QString& text) {
    return needsGuard(text) ? u'\'' + text : text;
}

std::string unguarded(std::string_view cell) {
    if (!cell.starts_with('\'')) {
        return std::string(cell);
    }
    std::string rest(cell.substr(1));
    if (needsGuard(QString::fromStdString(rest))) {
        return rest;
    }
    return rest.ends_with('\'') ? rest.substr(0, rest.size() - 1) : std::string(cell);
}

QString textCell(const QString& text, QChar separator) {
    QString cell = guarded(text);
    // A spreadsheet may split at another separator than the one that was meant.
    const auto needsQuotes = [&](QChar character) {
        return character == separator || QStringView(u"\",;\t\n\r").contains(character);
    };
    return std::ranges::any_of(std::as_const(cell), needsQuotes)
               ? u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"'
               : cell;
}

QString edgesCell(const Task& task, FrameIndex from) {
    QStringList targets;
    for (const Edge& edge : task.edges) {
        if (edge.from == from) {
            QString name = QString::fromStdString(task.frames[edge.to].name);
            name.replace(u'%', QStringLiteral("%25"))
                .replace(u';', QStringLiteral("%3B"))
                .replace(u'@', QStringLiteral("%40"));
            targets << (edge.separation ? name + QString::fromStdString(" @ " + edge.separation->toString()) : name);
        }
    }
    return targets.join(u"; ");
}

bool addEdges(Task& task, FrameIndex from, std::string_view cell) {
    for (const QByteArray& target : QByteArray::fromStdString(unguarded(cell)).split(';')) {
        const QList<QByteArray> parts = target.split('@');
        const std::string name = QByteArray::fromPercentEncoding(parts.front().trimmed()).toStdString();
        if (name.empty() && parts.size() == 1) {
            continue;
        }
        const auto to = std::ranges::find(task.frames, name, &Frame::name);
        const auto separation = parts.size() == 2 ? Decimal::parse(trimmed(parts.back().toStdString())) : std::nullopt;
        if (to == task.frames.end() || (parts.size() > 1 && !separation)) {
            return false;
        }
        task.edges.push_back({from, static_cast<FrameIndex>(to - task.frames.begin()), separation});
    }
    return true;
}

} // namespace stepbound::io
