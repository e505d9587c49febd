#include "core/io/cell/cell_text.h"

#include "core/io/cell/words.h"
#include "core/io/common/user_text.h"
#include "core/io/markup/markdown.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

bool needsGuard(const QString& text) {
    // Formulas, numbers, dates and truth values; and what the reader takes for a comment or a guard.
    static const QRegularExpression risky(
        QStringLiteral(
            R"(^([-=+@#'"\x{2013}\x{2014}\x{201D}\x{3003}\s\d.,$(\x{20AC}\x{FF1D}\x{FF0B}\x{FF0D}\x{FF20}]|//|~~|(true|false)$|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d))"),
        QRegularExpression::CaseInsensitiveOption);
    return risky.match(text).hasMatch();
}

QString foldedWord(std::string_view cell) {
    constexpr std::size_t longest = 40;
    const std::vector<Word> words =
        wordsOf(withoutMarkup(QString::fromStdString(std::string(cell.substr(0, longest)))));
    return joinedWords(words, 0, words.size());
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

QString escapedName(const std::string& name) {
    if (trimmed(name) != name || QByteArray::fromStdString(name).trimmed().size() != std::ssize(name)) {
        return QString::fromLatin1(QByteArray::fromStdString(name).toPercentEncoding());
    }
    QString text = QString::fromStdString(name);
    for (const char* sign : {"%", ";", "@", ":", "|"}) {
        text.replace(QLatin1String(sign), QString::fromLatin1(QByteArray(sign).toPercentEncoding()));
    }
    return text;
}

QString edgesCell(const Task& task, FrameIndex from) {
    QStringList targets;
    for (const Edge& edge : task.edges) {
        if (edge.from == from) {
            const QString name = escapedName(task.frames[edge.to].name);
            targets << (edge.separation ? name + QString::fromStdString(" @ " + edge.separation->toExactString())
                                        : name);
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
        const auto separation =
            parts.size() == 2 ? Decimal::parseFraction(trimmed(parts.back().toStdString())) : std::nullopt;
        if (to == task.frames.end() || (parts.size() > 1 && !separation)) {
            return false;
        }
        task.edges.push_back({from, static_cast<FrameIndex>(to - task.frames.begin()), separation});
    }
    return true;
}

std::optional<Scheduler> schedulerIn(std::string_view cell) {
    static const QStringList fixed = foldedList("fixedpriority fp fps rm rms dm dms ratemonotonic deadlinemonotonic");
    const QString word = foldedWord(cell);
    if (word == u"edf" || word == u"earliestdeadlinefirst") {
        return Scheduler::Edf;
    }
    return fixed.contains(word) ? std::optional(Scheduler::FixedPriority) : std::nullopt;
}

std::optional<bool> preemptiveIn(std::string_view cell, ColumnRole role) {
    static const QStringList yes = foldedList("yes y true 1 x oui vrai ja wahr sí sim verdadero vero 是");
    static const QStringList no = foldedList("no n false 0 non faux nein falsch não falso 否");
    const QString word = foldedWord(cell);
    if (word == u"preemptive" || word == u"full" || word == u"nonpreemptive" || word == u"np") {
        return word == u"preemptive" || word == u"full";
    }
    return yes.contains(word) || no.contains(word)
               ? std::optional(yes.contains(word) == (role == ColumnRole::Preemptive))
               : std::nullopt;
}

bool isSummary(std::string_view cell) {
    static const QRegularExpression summary(
        QStringLiteral("^(totals?|totale|totaux|sum|summe|gesamt|somme|suma|soma|somma|overall|合计|总计|合計|итого|σ|"
                       "hyperperiod|lcm|utili[sz]ation)"
                       "(cpu)?(load|utili[sz]ation|u)?$"));
    return !cell.starts_with('\'') && (cell == "∑" || foldedWord(cell).contains(summary));
}

bool isDitto(std::string_view cell) {
    return cell == "\"" || cell == "\u3003" || cell == "\u201D" || cell == "-\"-";
}

} // namespace stepbound::io
