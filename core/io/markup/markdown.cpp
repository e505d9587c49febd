#include "core/io/markup/markdown.h"

#include "core/io/markup/tex.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <md4c.h>

namespace stepbound::io {
namespace {

QString entityText(const QString& entity) {
    static const QHash<QString, QString> named{
        {"&micro;", "µ"}, {"&mu;", "µ"},    {"&tau;", "τ"},   {"&phi;", "φ"},   {"&nbsp;", " "}, {"&thinsp;", " "},
        {"&lt;", "<"},    {"&gt;", ">"},    {"&le;", "≤"},    {"&ge;", "≥"},    {"&amp;", "&"},  {"&quot;", "\""},
        {"&minus;", "−"}, {"&ndash;", "–"}, {"&mdash;", "—"}, {"&times;", "×"}, {"&asymp;", "≈"}};
    const bool isHex = entity.startsWith(u"&#x", Qt::CaseInsensitive);
    const char32_t code =
        entity.startsWith(u"&#") ? entity.mid(isHex ? 3 : 2).chopped(1).toUInt(nullptr, isHex ? 16 : 10) : 0;
    return code >= ' ' && code <= QChar::LastValidCodePoint ? QString::fromUcs4(&code, 1) : named.value(entity, entity);
}

/// Follows md4c through one paragraph.
class MarkdownSpans {
    using Style = ShownText::Style;

public:
    ShownText read(const QString& line) && {
        const auto block = [](MD_BLOCKTYPE, void*, void*) { return 0; };
        const MD_PARSER parser{
            .flags = MD_FLAG_STRIKETHROUGH | MD_FLAG_LATEXMATHSPANS,
            .enter_block = block,
            .leave_block = block,
            .enter_span = [](MD_SPANTYPE type, void* detail, void* self) { return of(self).span(type, detail, true); },
            .leave_span = [](MD_SPANTYPE type, void* detail, void* self) { return of(self).span(type, detail, false); },
            .text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size,
                       void* self) { return of(self).take(type, QString::fromUtf8(text, size)); }};
        const QByteArray bytes = QString(m_lead + line).replace(u'\n', u' ').replace(u'\r', u' ').toUtf8();
        md_parse(bytes.constData(), static_cast<MD_SIZE>(bytes.size()), &parser, this);
        return std::move(m_shown);
    }

private:
    static MarkdownSpans& of(void* self) { return *static_cast<MarkdownSpans*>(self); }

    [[nodiscard]] Style style() const { return m_styles.empty() ? Style::Plain : std::ranges::max(m_styles); }

    void setStyle(Style style, bool starts) {
        if (starts) {
            m_styles.push_back(style);
        } else if (const auto open = std::ranges::find(m_styles, style); open != m_styles.end()) {
            m_styles.erase(open);
        }
    }

    int span(MD_SPANTYPE type, void* detail, bool starts) {
        static const QRegularExpression address(QStringLiteral("[#.:/]"));
        m_shown.part();
        if (type == MD_SPAN_DEL) {
            setStyle(Style::Struck, starts);
        } else if (type == MD_SPAN_A) {
            // "C [ms](max)" is no link to its author.
            const MD_ATTRIBUTE& target = static_cast<MD_SPAN_A_DETAIL*>(detail)->href;
            if (const QString text = QString::fromUtf8(target.text, target.size); !text.contains(address)) {
                m_shown.add(starts ? QStringLiteral("[") : "](" + text + u')', style());
            }
        }
        return 0;
    }

    void takeTag(const QString& tag) {
        static const QRegularExpression named(QStringLiteral(R"(^<(/?)(\w+))"));
        static const QStringList plain =
            QStringLiteral("b i u a p em strong code span font small tt div center").split(u' ');
        static const QHash<QString, Style> styles{{"sup", Style::Raised},
                                                  {"sub", Style::Lowered},
                                                  {"s", Style::Struck},
                                                  {"del", Style::Struck},
                                                  {"strike", Style::Struck}};
        const auto match = named.match(tag);
        const QString name = match.captured(2).toLower();
        const bool starts = match.captured(1).isEmpty();
        const bool isKnown = plain.contains(name) || styles.contains(name) || name == u"br";
        // Its attributes may change what is seen.
        if (tag.startsWith(u"<!--") || (isKnown && tag.contains(u'='))) {
            m_shown.add(tag, Style::Aside);
        }
        if (styles.contains(name)) {
            setStyle(styles.value(name), starts);
        } else if (name == u"br") {
            m_shown.addGap(style());
        } else if (isKnown) {
            m_shown.part();
        } else if (!tag.startsWith(u"<!--")) {
            m_shown.add(tag, style());
        }
    }

    int take(MD_TEXTTYPE type, const QString& text) {
        if (type == MD_TEXT_LATEXMATH) {
            addTex(m_shown, text, true, style());
        } else if (type == MD_TEXT_HTML) {
            takeTag(text);
        } else {
            m_shown.add(type == MD_TEXT_ENTITY ? entityText(text) : text.mid(m_lead.size()), style());
            m_lead.remove(0, text.size());
        }
        return 0;
    }

    ShownText m_shown;
    std::vector<Style> m_styles;
    /// Stands before the line, so that "- 5" or "> 2" starts no list or quotation.
    QString m_lead = QStringLiteral("x ");
};

} // namespace

ShownText shownMarkdown(QString line) {
    static const QRegularExpression maths(QStringLiteral(R"(\$[^$]+\$)"));
    static const QRegularExpression roundMaths(QStringLiteral(R"(\\\((.+?)\\\))"));
    static const QRegularExpression command(QStringLiteral(R"(\\(text\w+|math\w+|emph|tau|mu|SI)\b)"));
    static const QRegularExpression footnoteMark(QStringLiteral(R"(\[\^\w+\](?!\s?[\d.,]?\d))"));
    static const QRegularExpression loneTilde(
        QStringLiteral(R"(\$[^$]+\$(*SKIP)(*F)|`[^`]+`(*SKIP)(*F)|(?<![~\\])~(?!~))"));
    constexpr auto longest = 1000;
    const auto mayMark = [](QChar character) { return QStringView(u"*_`$\\<&[~").contains(character); };
    ShownText shown;
    if (line.size() > longest || std::ranges::none_of(std::as_const(line), mayMark)) {
        shown.add(line);
    } else if (QString(line.replace(roundMaths, QStringLiteral("$\\1$"))).remove(maths).contains(command)) {
        addTex(shown, line.remove(u'$'), true);
    } else {
        // One tilde means "about".
        shown = MarkdownSpans().read(line.remove(footnoteMark).replace(loneTilde, QStringLiteral("\\~")));
    }
    return shown;
}

QString withoutMarkup(const QString& line) {
    const ShownText shown = shownMarkdown(line);
    const QStringList asides = shown.asides();
    return asides.isEmpty() ? shown.text() : shown.text() + QStringLiteral(" (%1)").arg(asides.join(u' '));
}

} // namespace stepbound::io
