// The format codes of ECMA-376, part 1, 18.8.31.

#include "core/io/grid/sheets.h"

#include <QRegularExpression>

#include <algorithm>

namespace stepbound::io {
namespace {

/// Nothing if the section has no condition.
std::optional<bool> meetsCondition(const QString& section, double value) {
    static const QRegularExpression condition(QStringLiteral(R"(\[([<>=]+)\s*([-+\d.eE]+)\])"));
    const QRegularExpressionMatch match = condition.match(section);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const double limit = match.captured(2).toDouble();
    return match.captured(1).contains(value < limit ? u'<' : (value > limit ? u'>' : u'='));
}

/// A negative number keeps its sign, however its own section shows that.
QString sectionFor(const QString& code, double value) {
    static const QRegularExpression section(QStringLiteral(R"re((?:^|;)((?:"[^"]*"|[\\_*].|[^;])*))re"));
    for (const QRegularExpressionMatch& match : section.globalMatch(code)) {
        if (meetsCondition(match.captured(1), value).value_or(true)) {
            return match.captured(1);
        }
    }
    return {};
}

/// Currency signs and the like say nothing of a time.
QString ifTelling(const QString& literal) {
    const auto tells = [](QChar sign) { return sign.isLetterOrNumber() || QStringView(u"-−<>~%").contains(sign); };
    return std::ranges::any_of(literal, tells) ? literal : QString();
}

} // namespace

NumberLook lookOf(const QString& code, double value) {
    static const QRegularExpression token(
        QStringLiteral(
            R"re((?|"([^"]*)"|\[\$([^\]-]*)[^\]]*\])|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]|(General|(?:[0#?.]|,(?=[0#?]))+(?:E[-+][0#]+|/[\d#?]+)?|@)(,*)|(.))re"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr auto longest = 255;
    constexpr int digitsOfAComma = 3;
    NumberLook look;
    bool hasDigits = false;
    for (const QRegularExpressionMatch& match : token.globalMatch(sectionFor(code.left(longest), value))) {
        const QString sign = match.captured(5);
        hasDigits = hasDigits || match.capturedLength(3) > 0;
        look.power += (sign == u"%" ? 2 : 0) - digitsOfAComma * static_cast<int>(match.capturedLength(4));
        look.isDate = look.isDate || (!sign.isEmpty() && QStringView(u"ymdhs").contains(sign, Qt::CaseInsensitive));
        (hasDigits ? look.after : look.before) += match.captured(1) + match.captured(2) + sign;
    }
    return {ifTelling(look.before), ifTelling(look.after), look.power, look.isDate};
}

} // namespace stepbound::io
