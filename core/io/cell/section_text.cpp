#include "core/io/cell/section_text.h"

#include "core/io/cell/cell_text.h"
#include "core/io/common/user_text.h"
#include "core/model/validation.h"

#include <QHash>
#include <QRegularExpression>

namespace stepbound::io {
namespace {

std::optional<SectionsText> sectionsBetween(const QString& cell, const QRegularExpression& separator) {
    static const QRegularExpression withColon(QStringLiteral("^([^:]*):([^:@]*)(?:@([^:@]*))?$"));
    static const QRegularExpression otherwise(QStringLiteral(R"(^(?|([^:=(]+)=([^=]*)|([^:=(]+)\(([^()]*)\)\s*)$)"));
    SectionsText text;
    for (const QString& section : cell.split(separator)) {
        const auto match = (section.contains(u':') ? withColon : otherwise).match(section);
        const auto quantity = [&](int group) { return parseQuantity(match.captured(group).trimmed().toStdString()); };
        const std::optional<Quantity> length = quantity(2);
        const std::optional<Quantity> start = quantity(3);
        if (!length || (match.lastCapturedIndex() == 3 && !start)) {
            return std::nullopt;
        }
        const QByteArray name = QByteArray::fromPercentEncoding(match.captured(1).toUtf8().trimmed());
        text.sections.push_back({QString::fromUtf8(name).toStdString(), *length, start});
    }
    return text;
}

std::optional<SectionsText> sectionsInBrackets(const QString& cell) {
    static const QRegularExpression step(
        QStringLiteral(R"(\G[\s,;]*(?:\]|\[\s*([^\[\],;:]+)[,;:]([^\[\];]*[^\[\],;\s])))"));
    SectionsText text;
    std::optional<std::size_t> open;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : step.globalMatch(cell)) {
        end = match.capturedEnd();
        if (match.lastCapturedIndex() == 0 && open) {
            open = text.sections[*open].outer;
            continue;
        }
        const QString name = match.captured(1).trimmed();
        const std::optional<Quantity> length = parseQuantity(match.captured(2).trimmed().toStdString());
        // In "[A,1,6]", the 1 may be a number of units.
        const bool mayBeTwo = cell[match.capturedEnd(1)] == u',' && match.captured(2).contains(u',');
        if (!length || mayBeTwo || isNumeric(name.toStdString())) {
            return std::nullopt;
        }
        text.sections.push_back({name.toStdString(), *length, std::nullopt, open});
        open = text.sections.size() - 1;
    }
    return end == cell.size() && !open ? std::optional(text) : std::nullopt;
}

} // namespace

bool isHeadingOfSections(const QString& heading) {
    return heading.contains(u"section", Qt::CaseInsensitive);
}

bool saysNoSections(std::string_view cell) {
    static const QStringList words{"0", "none", "no"};
    return words.contains(excerptOf(cell), Qt::CaseInsensitive);
}

std::optional<std::pair<std::string, std::string>> namesThatMayBeOne(const std::vector<std::string>& resources) {
    static const QRegularExpression inBrackets(QStringLiteral(R"((?<=[\pL\pN]) ?\(\pL*\))"));
    static const QRegularExpression signs(QStringLiteral(R"([^\pL\pN])"));
    static const QRegularExpression betweenNames(QStringLiteral(R"([\s,+/&])"));
    const auto keyOf = [](const QString& name) { return name.toCaseFolded().remove(inBrackets).remove(signs); };
    QHash<QString, const std::string*> byKey;
    for (const std::string& name : resources) {
        byKey.insert(keyOf(excerptOf(name)), &name);
    }
    byKey.remove({});
    for (const std::string& name : resources) {
        const QString whole = excerptOf(name);
        for (const QString& part : whole.split(betweenNames) + QStringList{whole}) {
            if (const std::string* other = byKey.value(keyOf(part), &name); other != &name) {
                return std::pair(name, *other);
            }
        }
    }
    return std::nullopt;
}

QString sectionsCell(const Frame& frame) {
    const auto number = [](const Decimal& value) { return QString::fromStdString(cellOf(value)); };
    QStringList parts;
    for (const Section& section : frame.sections) {
        parts << escapedName(section.resource) + QStringLiteral(": ") + number(section.length) +
                     (section.start ? QStringLiteral(" @ ") + number(*section.start) : QString());
    }
    return parts.join(frame.alternatives ? u" | " : u"; ");
}

std::optional<SectionsText> sectionsIn(std::string_view cell) {
    static const QRegularExpression semicolon(QStringLiteral(";"));
    static const QRegularExpression bar(QStringLiteral(R"(\|)"));
    static const QRegularExpression comma(QStringLiteral(R"([;\n]|,(?!\d)|(?<=\)) (?=\pL))"));
    static const QRegularExpression blank(QStringLiteral(R"((?<=\d|\d[mµun]s|\d [mµun]s) +(?=\pL\w* ?[:=]))"));
    constexpr auto longestSection = 10'000U;
    if (cell.size() > limits::sectionsPerFrame * longestSection) {
        return std::nullopt;
    }
    const QString text = QString::fromStdString(unguarded(cell));
    for (const QRegularExpression* separator : {&semicolon, &bar, &comma, &blank}) {
        if (std::optional<SectionsText> sections = sectionsBetween(text, *separator)) {
            sections->alternatives = separator == &bar;
            return sections;
        }
    }
    return text.startsWith(u'[') ? sectionsInBrackets(text) : std::nullopt;
}

} // namespace stepbound::io
