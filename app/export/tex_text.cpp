#include "app/export/tex_text.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringList>

namespace stepbound::app {
namespace {

QHash<QChar, QString> makeSpellings() {
    QHash<QChar, QString> spellings{{u'\\', "\\textbackslash{}"},
                                    {u'~', "\\textasciitilde{}"},
                                    {u'^', "\\textasciicircum{}"},
                                    {u'…', "\\ldots{}"},
                                    {u'\u00a0', "~"},
                                    {u'\u202f', "\\,"},
                                    {u'"', "\\texttt{\\char34}"},
                                    {u'$', "\\texttt{\\char36}"}};
    for (const QChar special : QStringLiteral("#%&_")) {
        spellings.insert(special, u'\\' + QString(special));
    }
    const auto addMath = [&](const QString& characters, const QString& commands) {
        const QStringList spelt = commands.split(u' ');
        for (qsizetype index = 0; index < characters.size(); ++index) {
            spellings.insert(characters[index], u'$' + spelt.at(index) + u'$');
        }
    };
    addMath(
        QStringLiteral("{}<>|×·−→≤≥≈∞⌈⌉✓✗µ⌊⌋ⱼ↑"),
        R"(\{ \} < > | \times \cdot - \rightarrow \le \ge \approx \infty \lceil \rceil \surd \times \mu \lfloor \rfloor _j \uparrow)");
    addMath(QStringLiteral("αβγδεζηθικλμνξπρστυφχψω"),
            R"(\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu )"
            R"(\xi \pi \rho \sigma \tau \upsilon \varphi \chi \psi \omega)");
    addMath(QStringLiteral("ᵢⁿ√≠∑←↓"), R"(_i ^n \surd \ne \sum \leftarrow \downarrow)");
    addMath(QStringLiteral("ΓΔΘΛΞΠΣΦΨΩ"), R"(\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Phi \Psi \Omega)");
    for (int digit = 0; digit < 10; ++digit) {
        addMath(QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit), QStringLiteral("^%1").arg(digit));
        addMath(QStringLiteral("₀₁₂₃₄₅₆₇₈₉").at(digit), QStringLiteral("_%1").arg(digit));
    }
    return spellings;
}

QString texMath(QString text) {
    static const std::array<std::pair<QRegularExpression, QString>, 6> rules{{
        {QRegularExpression("([\\p{L}*]{2,})(?<!ⱼ)"), R"(\mbox{\1})"},
        {QRegularExpression("⌈\\(?([^/]*?)\\)?/([^⌉]*)⌉"), R"(\left\lceil\frac{\1}{\2}\right\rceil)"},
        {QRegularExpression("⌊\\(?([^/]*?)\\)?/([^⌋]*)⌋"), R"(\left\lfloor\frac{\1}{\2}\right\rfloor)"},
        {QRegularExpression("([₀-₉]+)"), R"(_{\1})"},
        {QRegularExpression(R"((\d),(\d))"), R"(\1{,}\2)"},
        {QRegularExpression("^([^=]*)="), R"(\1&=&)"},
    }};
    for (const auto& [pattern, replacement] : rules) {
        text.replace(pattern, replacement);
    }
    for (int digit = 0; digit < 10; ++digit) {
        text.replace(QChar(u'₀' + digit), QChar(u'0' + digit));
    }
    const QString symbols = QStringLiteral("ⱼΣ·≈…≤ω•\u202f−");
    const QStringList commands = QStringLiteral(R"(_j \sum \cdot \approx \ldots \le \omega \cdot \, -)").split(u' ');
    for (qsizetype index = 0; index < symbols.size(); ++index) {
        text.replace(symbols[index], commands[index] + u' ');
    }
    return text;
}

} // namespace

QString texEquations(const QStringList& lines) {
    // A remark follows a comma that stands in no brackets.
    static const QRegularExpression remark(QStringLiteral(R"((, |，)(?=\p{L})(?!DBF))"));
    QStringList rows;
    for (const QString& line : lines) {
        const QRegularExpressionMatch comma = remark.match(line);
        rows << (comma.hasMatch() ? texMath(line.left(comma.capturedStart())) +
                                        QStringLiteral(R"( \quad\mbox{%1})").arg(texText(line.mid(comma.capturedEnd())))
                                  : texMath(line));
    }
    return QStringLiteral("\\begin{eqnarray*}\n%1\n\\end{eqnarray*}\n").arg(rows.join(u" \\\\\n"));
}

QString texText(const QString& text) {
    static const QHash<QChar, QString> spellings = makeSpellings();
    QString source;
    const auto isGreek = [&](qsizetype at) {
        return at >= 0 && at < text.size() && text[at].script() == QChar::Script_Greek;
    };
    for (qsizetype at = 0; at < text.size(); ++at) {
        // A Greek letter alone is a symbol, and among others it is part of a word.
        const bool isInWord = isGreek(at) && (isGreek(at - 1) || isGreek(at + 1));
        source += text[at].category() == QChar::Other_Control
                      ? QStringLiteral(" ")
                      : (isInWord ? text[at] : spellings.value(text[at], text[at]));
    }
    return source;
}

} // namespace stepbound::app
