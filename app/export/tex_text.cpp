#include "app/export/tex_text.h"

#include <QHash>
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
    addMath(QStringLiteral("{}<>|×·−→≤≥≈∞⌈⌉✓✗µ"),
            R"(\{ \} < > | \times \cdot - \rightarrow \le \ge \approx \infty \lceil \rceil \surd \times \mu)");
    addMath(QStringLiteral("αβγδεζηθικλμνξπρστυφχψω"),
            R"(\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu )"
            R"(\xi \pi \rho \sigma \tau \upsilon \varphi \chi \psi \omega)");
    addMath(QStringLiteral("ΓΔΘΛΞΠΣΦΨΩ"), R"(\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Phi \Psi \Omega)");
    for (int digit = 0; digit < 10; ++digit) {
        addMath(QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit), QStringLiteral("^%1").arg(digit));
        addMath(QStringLiteral("₀₁₂₃₄₅₆₇₈₉").at(digit), QStringLiteral("_%1").arg(digit));
    }
    return spellings;
}

} // namespace

QString texText(const QString& text) {
    static const QHash<QChar, QString> spellings = makeSpellings();
    QString source;
    for (const QChar character : text) {
        source +=
            character.category() == QChar::Other_Control ? QStringLiteral(" ") : spellings.value(character, character);
    }
    return source;
}

} // namespace stepbound::app
