#include "core/io/markup/tex.h"

#include "core/io/common/remark.h"

#include <QHash>

#include <algorithm>

namespace stepbound::io {
namespace {

struct TexCommand {
    std::string_view arguments;
    /// A digit is that mandatory argument. Before it, ^ raises, _ lowers, ! strikes, ? sets aside and $ sets as maths.
    /// A bar is a gap.
    QString shows;
};

QHash<QString, TexCommand> allTexCommands() {
    QHash<QString, TexCommand> commands;
    const auto add = [&](const char* names, std::string_view arguments, const char* shows) {
        for (const QString& name : QString::fromLatin1(names).split(u' ')) {
            commands.insert(name, {arguments, QString::fromUtf8(shows)});
        }
    };
    add("text textbf textit textsl texttt textrm textsf textsc textup textnormal emph underline mbox hbox fbox mathrm "
        "mathbf mathit mathsf mathtt mathcal mathbb boldsymbol bm operatorname url",
        "m", "1");
    add("makecell thead shortstack makebox num tablenum si added caption chapter section subsection "
        "subsubsection paragraph title",
        "oom", "1");
    add("textcolor colorbox rotatebox scalebox href parbox", "ooomm", "2");
    add("multicolumn resizebox", "mmm", "3");
    add("multirow", "omomom", "3");
    add("unit", "nm", "1 2");
    add("SI qty", "omom", "1 2");
    add("SIrange qtyrange", "ommm", "1–2 3");
    add("numrange", "omm", "1–2");
    add("frac tfrac dfrac nicefrac sfrac", "mm", "=1/2");
    add("ensuremath", "m", "$1");
    add("textsuperscript", "m", "^1");
    add("raisebox", "moom", "^2");
    add("textsubscript", "m", "_1");
    add("sout xout st cancel xcancel bcancel deleted", "om", "!1");
    add("replaced", "omm", "!21");
    add("footnote tablefootnote footnotetext tnote cite citep", "oom", "?1");
    add("quad qquad hfill newline linebreak par tabularnewline", "", "|");
    add("\\ footnotemark item", "o", "|");
    add("hspace phantom hphantom", "m", "|");
    add("rm bf it em tt sf sc bfseries itshape ttfamily sffamily boldmath tiny scriptsize footnotesize small "
        "normalsize large Large centering raggedright raggedleft arraybackslash noindent strut left right displaystyle "
        "relax xspace maketitle medskip bigskip smallskip hline hdashline endhead endfirsthead endfoot endlastfoot fi "
        "! - /",
        "", "");
    add("toprule midrule bottomrule addlinespace", "o", "");
    add("cline cdashline cmidrule hhline Xhline noalign vspace vphantom label color cellcolor rowcolor arrayrulecolor "
        "documentclass usepackage sisetup end",
        "opm", "");
    add("rule setlength Xcline", "omm", "");
    add("specialrule", "mmm", "");
    add(", ; : thinspace enspace", "", " ");
    commands.insert(QStringLiteral(" "), {"", QStringLiteral(" ")});
    for (const QString& pair :
         QString::fromUtf8(
             "alphaα betaβ gammaγ deltaδ thetaθ lambdaλ muµ upmuµ textmuµ microµ piπ rhoρ sigmaσ tauτ phiφ "
             "varphiφ PhiΦ GammaΓ DeltaΔ SigmaΣ sum∑ approx≈ sim~ textasciitilde~ leq≤ le≤ geq≥ ge≥ times× "
             "cdot· pm± infty∞ textendash– textemdash— textminus− textless< textgreater> ldots… dots… "
             "langle⟨ rangle⟩ percent% per/ seconds millim nanon picop kilok megaM")
             .split(u' ')) {
        commands.insert(pair.chopped(1), {"", pair.right(1)});
    }
    for (const char* unit : {"s", "ms", "us", "ns", "Hz", "kHz"}) {
        add(unit, "", unit);
    }
    add("hertz", "", "Hz");
    add("minute", "", "minutes");
    return commands;
}

class TexRenderer {
    using Style = ShownText::Style;

public:
    explicit TexRenderer(ShownText& shown) : m_shown(shown) {}

    void render(QStringView tex, bool isMaths, Style style) {
        if (m_depth == deepestNesting) {
            m_shown.add(u"…", style);
            return;
        }
        ++m_depth;
        for (TexScanner scanner{tex}; !scanner.rest.isEmpty();) {
            renderNext(scanner, isMaths, style);
        }
        --m_depth;
    }

private:
    /// What is left out stays so, however it is set.
    static Style within(Style outer, Style inner) {
        return outer == Style::Plain || inner > Style::Lowered ? std::max(outer, inner) : outer;
    }

    void renderNext(TexScanner& scanner, bool& isMaths, Style style) {
        QStringView& rest = scanner.rest;
        const QChar next = rest.front();
        if (next == u'\\') {
            renderCommand(scanner, isMaths, style);
            return;
        }
        const qsizetype dashes = isMaths ? 0 : (rest.startsWith(u"---") ? 3 : (rest.startsWith(u"--") ? 2 : 0));
        const QStringView taken = rest.first(std::max<qsizetype>(rest.startsWith(u"$$") ? 2 : dashes, 1));
        rest = rest.sliced(taken.size());
        if (next == u'$') {
            isMaths = !isMaths;
        } else if (next == u'^' || (next == u'_' && isMaths)) {
            render(scanner.takeArgument(), isMaths, within(style, next == u'^' ? Style::Raised : Style::Lowered));
        } else if (next == u'&') {
            m_shown.addGap(style);
        } else if (dashes > 0) {
            m_shown.add(dashes == 2 ? u"–" : u"—", style);
        } else if (next != u'{' && next != u'}') {
            m_shown.add(next == u'~' || next.isSpace() ? QStringView(u" ") : taken, style);
        }
    }

    void renderCommand(TexScanner& scanner, bool& isMaths, Style style) {
        static const QHash<QString, TexCommand> commands = allTexCommands();
        const QStringView name = scanner.takeCommand();
        const qsizetype accent = name.size() == 1 ? QStringView(u"`'^~\"c").indexOf(name) : -1;
        if (const auto known = commands.find(name.toString()); known != commands.end()) {
            renderKnown(*known, scanner.takeArguments(known->arguments), isMaths, style);
        } else if (const auto verbatim = scanner.takeVerbatim(name)) {
            m_shown.add(*verbatim, style);
        } else if (name == u"begin") {
            scanner.takeTableArguments(scanner.takeArgument());
        } else if (name.size() == 1 && QStringView(u"()[]").contains(name)) {
            isMaths = name == u"(" || name == u"[";
        } else if (accent >= 0) {
            const QChar mark = QStringView(u"\u0300\u0301\u0302\u0303\u0308\u0327")[accent];
            m_shown.add((scanner.takeArgument().toString() + mark).normalized(QString::NormalizationForm_C), style);
        } else {
            m_shown.add(name.size() == 1 && !name.front().isLetter() ? name.toString() : u'\\' + name.toString() + u' ',
                        style);
        }
    }

    void renderKnown(const TexCommand& command, const QList<QStringView>& arguments, bool isMaths, Style style) {
        constexpr QStringView marks = u" ^_!?";
        QChar mark;
        for (const QChar sign : command.shows) {
            if (sign.isDigit()) {
                const auto inner = static_cast<Style>(std::max<qsizetype>(marks.indexOf(mark), 0));
                render(arguments.at(sign.digitValue() - 1), isMaths || mark == u'$', within(style, inner));
                mark = {};
            } else if (QStringView(u"^_!?$").contains(sign)) {
                mark = sign;
            } else if (sign == u'|') {
                m_shown.addGap(style);
            } else {
                m_shown.add({&sign, 1}, style);
            }
        }
    }

    ShownText& m_shown;
    int m_depth = 0;
};

} // namespace

void TexScanner::skipBlanks() {
    while (!rest.isEmpty() && rest.front().isSpace()) {
        rest = rest.sliced(1);
    }
}

QStringView TexScanner::takeOptional(QChar open, QChar close) {
    constexpr auto longest = 500;
    const QStringView next = rest.left(longest);
    const qsizetype end = next.trimmed().startsWith(open) ? next.indexOf(close) : -1;
    rest = rest.sliced(end + 1);
    return end < 0 ? QStringView() : next.first(end).trimmed().sliced(1);
}

QStringView TexScanner::takeCommand() {
    const auto isLetter = [](QChar character) { return character.unicode() < 0x80 && character.isLetter(); };
    rest = rest.sliced(1);
    const qsizetype letters = std::ranges::find_if_not(rest, isLetter) - rest.begin();
    const QStringView name = rest.left(std::max<qsizetype>(letters, 1));
    rest = rest.sliced(name.size());
    if (rest.startsWith(u'*') && (letters > 0 || name == u"\\")) {
        rest = rest.sliced(1);
    }
    if (letters > 0) {
        skipBlanks();
    }
    return name;
}

QStringView TexScanner::takeArgument() {
    skipBlanks();
    const QStringView start = rest;
    if (rest.startsWith(u'\\')) {
        takeCommand();
        return start.chopped(rest.size());
    }
    if (!rest.startsWith(u'{')) {
        rest = rest.mid(1);
        return start.left(1);
    }
    qsizetype end = 1;
    for (int depth = 1; end < rest.size(); end += rest[end] == u'\\' ? 2 : 1) {
        depth += rest[end] == u'{' ? 1 : (rest[end] == u'}' ? -1 : 0);
        if (depth == 0) {
            break;
        }
    }
    rest = rest.mid(end + 1);
    return start.mid(1, end - 1);
}

std::optional<QStringView> TexScanner::takeVerbatim(QStringView command) {
    if (command != u"verb" && command != u"lstinline") {
        return std::nullopt;
    }
    constexpr auto longest = 500;
    const QStringView next = rest.left(longest);
    const qsizetype end = next.isEmpty() ? -1 : next.indexOf(next.front() == u'{' ? u'}' : next.front(), 1);
    if (end < 0 || next.first(end).contains(u'\n')) {
        return std::nullopt;
    }
    rest = rest.sliced(end + 1);
    return next.sliced(1, end - 1);
}

std::optional<QStringView> TexScanner::takeUpToBegin() {
    const qsizetype at = rest.indexOf(u"\\begin");
    if (at < 0) {
        return std::nullopt;
    }
    const QStringView before = rest.first(at);
    rest = rest.sliced(at);
    takeCommand();
    return before;
}

QList<QStringView> TexScanner::takeArguments(std::string_view pattern) {
    QList<QStringView> mandatory;
    for (const char kind : pattern) {
        if (kind == 'm') {
            mandatory << takeArgument();
        } else if (kind == 'n') {
            const QStringView option = takeOptional(u'[', u']');
            mandatory << (option.contains(u'=') ? QStringView() : option);
        } else {
            kind == 'o' ? takeOptional(u'[', u']') : takeOptional(u'(', u')');
        }
    }
    return mandatory;
}

bool TexScanner::takeTableArguments(QStringView environment) {
    static const QStringList plain =
        QStringLiteral("tabular longtable supertabular xtabular array tblr longtblr NiceTabular tabu").split(u' ');
    static const QStringList withWidth = QStringLiteral("tabular* tabularx tabulary xltabular").split(u' ');
    const bool hasWidth = withWidth.contains(environment);
    const bool isTable = hasWidth || plain.contains(environment);
    takeArguments(hasWidth ? "mom" : (isTable || environment == u"minipage" ? "om" : "o"));
    return isTable;
}

void addTex(ShownText& shown, QStringView tex, bool isMaths, ShownText::Style style) {
    TexRenderer(shown).render(tex, isMaths, style);
}

} // namespace stepbound::io
