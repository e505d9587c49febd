#include "core/io/cell/harmless.h"
#include "core/io/cell/quantity.h"
#include "core/io/cell/section_text.h"
#include "core/io/cell/units.h"
#include "core/io/grid/homework.h"
#include "core/io/grid/record_table.h"
#include "core/io/grid/typed_lines.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace stepbound::io {
namespace {

class NamedValueReader {
public:
    Grids read(std::string_view text) && {
        GridBuilder builder;
        builder.start(GridForm::NamedValues);
        for (const QString& line : typedLines(text, builder)) {
            ++m_line;
            readLineWithSections(line);
        }
        dropLabel();
        const auto isTask = [&](const auto& entry) {
            const auto& fields = m_records[entry.first].fields;
            return isComplete(entry.second) &&
                   std::ranges::any_of(fields, [](const auto& field) { return isNumeric(field.second); });
        };
        if (std::ranges::none_of(m_roles, isTask)) {
            return {};
        }
        addRecords(builder, withVectorsUnfolded(), m_headings);
        return builder.grids();
    }

private:
    struct Key {
        QString text;
        /// The 1 of "C1".
        QString index;
        std::optional<ColumnRole> role;
        /// Where it starts in the text before the sign.
        qsizetype from = 0;
    };

    static bool isComplete(const std::set<ColumnRole>& roles) {
        return roles.contains(ColumnRole::Wcet) &&
               (roles.contains(ColumnRole::Period) || roles.contains(ColumnRole::Priority));
    }

    /// Alone or without a name, "C = (1, 2), T = (4, 9)" is two tasks, and not one with two frames.
    [[nodiscard]] std::vector<Record> withVectorsUnfolded() const {
        std::vector<Record> records;
        for (const Record& record : m_records) {
            const std::size_t count = record.fields.empty() ? 0 : parseList(record.fields.front().second).size();
            const auto isVector = [&](const auto& field) { return parseList(field.second).size() == count; };
            if (count < 2 || record.fields.size() < 2 || !std::ranges::all_of(record.fields, isVector) ||
                (!record.label.empty() && m_roles.size() > 1)) {
                records.push_back(record);
                continue;
            }
            records.push_back({{record.info.line, RowKind::Prose}, record.label});
            for (std::size_t place = 0; place < count; ++place) {
                Record& task = records.emplace_back(Record{record.info});
                for (const auto& [key, list] : record.fields) {
                    const Quantity value = parseList(list)[place];
                    task.fields.emplace_back(key, unambiguous(value.byPoint.toString()) + value.unit);
                }
            }
        }
        return records;
    }

    std::optional<ColumnRole> roleOf(const QString& key) {
        const Heading& heading = m_headings(key.toStdString());
        const bool isCount = heading.role == ColumnRole::Name && heading.isSymbol;
        return isCount || heading.role == ColumnRole::Skip || !heading.unclearOutside.isEmpty() ? std::nullopt
                                                                                                : heading.role;
    }

    /// The longest end of the text that is a heading, or else its last word.
    Key keyAtEndOf(const QString& text, bool startsLine = false) {
        static const QRegularExpression words(QStringLiteral(
            R"((?:[^\s,;(){}\[\]\d][^\s,;(){}\[\]]*\s+){0,3}[^\s,;(){}\[\]]+\s*(?:\([^()]*\)|\[[^\[\]]*\])?\s*$)"));
        static const QRegularExpression indexed(QStringLiteral(R"(^(.*?\D)(?:_?(\d+)|\((\d+)\)|_(\w{1,3}))$)"));
        constexpr qsizetype longestKey = 80;
        const qsizetype first = words.match(text, std::max<qsizetype>(text.size() - longestKey, 0)).capturedStart();
        Key key{.from = text.size()};
        for (qsizetype from = std::max<qsizetype>(first, 0); first >= 0 && from < text.size(); ++from) {
            if (from > first &&
                (!text[from - 1].isSpace() || QStringView(u"([").contains(text[from]) || text[from].isSpace())) {
                continue;
            }
            key = {text.mid(from).trimmed(), {}, {}, from};
            const auto match = indexed.match(key.text);
            if (match.hasMatch() && roleOf(match.captured(1)) && (match.captured(4).isEmpty() || !roleOf(key.text))) {
                key = {match.captured(1), match.captured(match.lastCapturedIndex()), {}, from};
            }
            // In "Task C = 1" and "C = 1 ms T = 4", the key is the last word alone.
            const QString firstWord = key.text.section(u' ', 0, 0);
            key.role = roleOf(key.text);
            const QString before = text.left(from).trimmed();
            const bool isUnitOfValue =
                unitNamed(firstWord.toStdString()) && !before.isEmpty() && before.back().isDigit();
            if (key.role && !isUnitOfValue && (roleOf(firstWord) != ColumnRole::Name || key.role == ColumnRole::Name)) {
                return key;
            }
        }
        // A key that is only partly understood keeps its role, so that the rest is asked about.
        const qsizetype from = text.lastIndexOf(u';') + 1;
        const std::optional<ColumnRole> role =
            from > 0 || startsLine ? m_headings(text.mid(from).trimmed().toStdString()).role : std::nullopt;
        return role && isTime(*role) ? Key{text.mid(from).trimmed(), {}, role, from} : key;
    }

    /// Takes the value off the start of the text.
    static QString takeValue(QString& text) {
        static const QRegularExpression value(
            QStringLiteral(R"(^\s*([(\[{][^()\[\]{}]*[)\]}][^,;]*|(?:[^,;(){}]|,(?=\d)|\([^()]*\))*))"));
        static const QRegularExpression ending(QStringLiteral(R"((\s+(and|und|et|y|e|with)(\s+an?)?|\.)\s*$)"));
        const auto match = value.match(text);
        QString taken = match.captured(1).remove(ending).trimmed();
        text.remove(0, match.capturedEnd());
        return taken;
    }

    void addText(const QString& text, RowKind kind) {
        if (hasWords(text)) {
            m_records.push_back({{m_line, kind}, text.toStdString()});
        }
    }

    void dropLabel() { addText(std::exchange(m_label, QString()), RowKind::Prose); }

    /// "blocked for 3" is no name, nor is "Non-preemptive tasks" on a line of its own.
    static bool isStatement(const QString& words, bool isAlone) {
        return words.contains(u' ') && (isAlone || words.back().isDigit()) && !unusedText({}, words, true).isHarmless;
    }

    /// A few words before a task's values are its name.
    void takeText(QString text, bool isAlone = false) {
        static const QRegularExpression signs(
            QStringLiteral(R"(^[\s,;.(){}\[\]]+|[\s,;.(){}\[\]]+$|\s+(has|with)(\s+an?)?\s*$)"));
        constexpr int mostBlanks = 2;
        if (!hasWords(text)) {
            return;
        }
        dropLabel();
        const RowKind kind = kindOfRest(text);
        if (kind == RowKind::Prose && !isCommentLine(text) && text.remove(signs).count(u' ') <= mostBlanks &&
            !isSetTitle(text.toStdString()) && !isStatement(text, isAlone)) {
            m_label = text;
        } else {
            addText(text, kind);
        }
    }

    std::size_t recordFor(const Key& key) {
        const auto isFree = [&](std::size_t record) { return !key.role || !m_roles[record].contains(*key.role); };
        if (const auto known = m_byIndex.find(key.index); known != m_byIndex.end() && isFree(known->second)) {
            dropLabel();
            return known->second;
        }
        // After a task that had a line to itself, the next line is not about that task.
        const bool goesOn = m_open && m_label.isEmpty() && key.index.isEmpty() && isFree(*m_open) &&
                            (!key.role || m_completeAt == 0 || m_completeAt == m_line);
        if (!goesOn) {
            if (m_byIndex.contains(key.index)) {
                m_byIndex.clear();
            }
            m_open = m_records.size();
            m_completeAt = 0;
            const QString label =
                m_label.isEmpty() && !key.index.isEmpty() ? u't' + key.index : std::exchange(m_label, QString());
            m_records.push_back({{.line = m_line, .followsGap = true}, label.toStdString()});
            // "D_B = 2" is about the task B.
            if (const QString index = key.index.isEmpty() ? label : key.index; !index.isEmpty()) {
                m_byIndex[index] = *m_open;
            }
        }
        return *m_open;
    }

    /// "D = T" and "D1 = T1" say nothing new, unlike "D = T/2".
    bool namesOwnPeriod(const Key& key, const QString& value) {
        static const QRegularExpression word(QStringLiteral(R"(^\pL\w*$)"),
                                             QRegularExpression::UseUnicodePropertiesOption);
        const Key named = value.contains(word) ? keyAtEndOf(value) : Key();
        return named.role == ColumnRole::Period && named.index == key.index;
    }

    void addValue(const Key& key, const QString& value, bool isAlone) {
        if (key.role == ColumnRole::Deadline && namesOwnPeriod(key, value)) {
            return;
        }
        if (!key.role && ((!m_open && isAlone) || !parseQuantity(value.toStdString()))) {
            const QString text = key.text + QStringLiteral(" = ") + value;
            addText(text, kindOfRest(text));
            return;
        }
        const std::size_t record = recordFor(key);
        m_records[record].fields.emplace_back(key.text.toStdString(), value.toStdString());
        if (key.role) {
            m_roles[record].insert(*key.role);
        }
        if (isComplete(m_roles[record]) && m_records[record].info.line == m_line) {
            m_completeAt = m_line;
        }
    }

    void readLine(QString line) {
        static const QRegularExpression sign(QStringLiteral(R"((:=|[=:])(?![^()\[\]]{0,40}[)\]]\s*[=:]))"));
        static const QRegularExpression withoutSign(
            QStringLiteral(
                R"(\b(period|wcet|deadline|(?:execution|computation) time|offset|phase|jitter|priority)\s+(?:of\s+|is\s+)?(?=\d[\d.,]*+(?!\s*(?:[mµun]?s)?\s+\d)))"),
            QRegularExpression::CaseInsensitiveOption);
        if (isCommentLine(line) || !line.replace(withoutSign, QStringLiteral("\\1 = ")).contains(sign)) {
            takeText(line, true);
            return;
        }
        QStringList pieces = line.split(sign);
        auto signs = sign.globalMatch(line);
        std::vector<Key> waiting;
        Key key = keyAtEndOf(pieces.front(), true);
        QString before = pieces.front();
        for (qsizetype place = 1; place < pieces.size(); ++place) {
            const bool isEquation = signs.next().captured().endsWith(u'=');
            const Key next = place + 1 < pieces.size() ? keyAtEndOf(pieces[place]) : Key{.from = pieces[place].size()};
            QString rest = pieces[place].left(next.from);
            const QString value = takeValue(rest);
            if (value.isEmpty() && !(isEquation && key.role && rest.isEmpty() && next.role)) {
                takeText(before, pieces.size() == 2 && rest.trimmed().isEmpty());
            } else {
                takeText(before.left(key.from));
                // "T = D = 10"
                waiting.push_back(key);
                for (const Key& each : value.isEmpty() ? std::vector<Key>() : std::exchange(waiting, {})) {
                    addValue(each, value, pieces.size() == 2);
                }
            }
            before = rest + pieces[place].mid(next.from);
            key = next;
            key.from = rest.size();
        }
        takeText(before);
    }

    /// Liu's brackets follow a task's values with no key: C = 8, T = 40, [A, 7 [B, 2]].
    void readLineWithSections(const QString& line) {
        static const QRegularExpression brackets(QStringLiteral(R"([,;] *(\[ *\pL[^=()]{1,500}\])\.? *$)"));
        const QRegularExpressionMatch match = brackets.match(line);
        const std::string sections = match.captured(1).toStdString();
        if (!match.hasMatch() || !sectionsIn(sections)) {
            readLine(line);
            return;
        }
        readLine(line.left(match.capturedStart()));
        if (m_open && m_completeAt == m_line) {
            m_records[*m_open].fields.emplace_back("Sections", sections);
        } else {
            addText(match.captured(1), RowKind::Doubtful);
        }
    }

    KeyHeadings m_headings;
    std::vector<Record> m_records;
    std::map<std::size_t, std::set<ColumnRole>> m_roles;
    std::map<QString, std::size_t> m_byIndex;
    std::optional<std::size_t> m_open;
    QString m_label;
    std::uint32_t m_line = 0;
    /// The line that gave the open record both its WCET and its period, if one did.
    std::uint32_t m_completeAt = 0;
};

} // namespace

Grids readNamedValues(std::string_view text) {
    return NamedValueReader().read(text);
}

} // namespace stepbound::io
