#include "app/theme/text.h"

#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"

#include <QCoreApplication>
#include <QLocale>

#include <cmath>

namespace stepbound::app {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

constexpr QChar unbreakableSpace(0xa0);
constexpr QChar digitGap(0x202f);

QString withDecimalMark(const std::string& digits) {
    return plain(digits).replace(u'.', QLocale().decimalPoint() == u"," ? u',' : u'.');
}

} // namespace

QString number(const Decimal& value) {
    return withDecimalMark(value.toExactString());
}

QString grouped(const Decimal& value) {
    constexpr int mostPlainDigits = 4;
    QString text = withDecimalMark(value.toShortString());
    if (value.magnitude() > mostPlainDigits && !text.contains(u'e')) {
        const int sign = value < 0 ? 1 : 0;
        for (int place = value.magnitude() - 3; place > 0; place -= 3) {
            text.insert(sign + place, digitGap);
        }
    }
    return text;
}

QString inFull(const Decimal& value) {
    return value.isFraction() ? number(value) : grouped(value);
}

QString ungrouped(QString text) {
    return text.remove(digitGap);
}

QString number(Time time, Tick tick) {
    return grouped(tick.toDecimal(time));
}

QString quantity(const QString& digits, const std::string& unit) {
    return unit.empty() ? digits : digits + unbreakableSpace + shortened(plain(unit), 12);
}

QString quantity(const Decimal& value, const std::string& unit) {
    return quantity(grouped(value), unit);
}

QString quantity(Time time, Tick tick, const std::string& unit) {
    return quantity(tick.toDecimal(time), unit);
}

QString percent(double share) {
    const double distance = std::min(share, std::abs(share - 1)) * 100;
    // A whole number would be off by a good part of a small share.
    int decimals = share < 0.1 && std::abs(share * 100 - std::round(share * 100)) > 0.05 ? 1 : 0;
    while (distance > 1e-9 && decimals < 6 && distance * std::pow(10, decimals) < 1) {
        ++decimals;
    }
    return QLocale().toString(share * 100, 'f', decimals) + unbreakableSpace + u'%';
}

std::optional<QString> doubtAboutNumber(const QString& text) {
    if (text.contains(u'/')) {
        const std::optional<QString> ofTop = doubtAboutNumber(text.section(u'/', 0, 0));
        return ofTop ? ofTop : doubtAboutNumber(text.section(u'/', 1, 1));
    }
    const std::optional<io::Quantity> typed = io::parseQuantity(text.trimmed().toStdString());
    // With the language's own decimal mark, it is what the window itself shows.
    if (!typed || !typed->isAmbiguous() || text.contains(number({1, -1}).at(1))) {
        return std::nullopt;
    }
    const auto [small, large] = std::minmax(typed->byPoint, typed->byComma);
    return Text::tr("Is that %1 or %2? Type one of them.").arg(number(large), number(small));
}

std::optional<Decimal> parseNumber(const QString& text) {
    return doubtAboutNumber(text) ? std::nullopt
                                  : Decimal::parseFraction(ungrouped(text).trimmed().replace(u',', u'.').toStdString());
}

QString frameName(const TaskSet& set, FrameRef frame) {
    const Task& task = set.tasks.at(frame.task);
    const QString name = shortened(plain(task.name));
    return task.frames.size() == 1 ? name : name + u'/' + shortened(plain(set.frame(frame).name));
}

QString shortened(const QString& text, qsizetype most) {
    QString line = io::printable(text).simplified();
    if (line.size() <= most) {
        return line;
    }
    // What has to be this short is a name, and names often differ only at their ends.
    constexpr qsizetype longestName = 40;
    QString end = line.right(most <= longestName ? most * 2 / 5 : 0);
    QString start = line.left(most - 1 - end.size());
    if (start.back().isHighSurrogate()) {
        start.chop(1);
    }
    if (!end.isEmpty() && end.front().isLowSurrogate()) {
        end.remove(0, 1);
    }
    return start.trimmed() + u'…' + end.trimmed();
}

QString plainToolTip(const QString& text) {
    return QStringLiteral("<qt>%1</qt>").arg(text.toHtmlEscaped().replace(u'\n', QStringLiteral("<br>")));
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', QStringLiteral("&&")).replace(u'\t', u' ');
}

QString verdictGlyph(Verdict verdict) {
    switch (verdict) {
    case Verdict::Schedulable:
        return QStringLiteral("✓");
    case Verdict::NotProven:
        return QStringLiteral("?");
    case Verdict::Unschedulable:
        return QStringLiteral("✗");
    }
    return {};
}

QString verdictWord(Verdict verdict) {
    switch (verdict) {
    case Verdict::Schedulable:
        return Text::tr("Schedulable");
    case Verdict::NotProven:
        return Text::tr("Not proven");
    case Verdict::Unschedulable:
        return Text::tr("Unschedulable");
    }
    return {};
}

} // namespace stepbound::app
