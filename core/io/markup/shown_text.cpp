#include "core/io/markup/shown_text.h"

#include "core/io/common/user_text.h"

#include <utility>

namespace stepbound::io {
namespace {

bool isPartOfANumber(QChar character) {
    return character.isDigit() || character == u'.' || character == u',';
}

} // namespace

void ShownText::add(QStringView piece, Style style) {
    const QStringView visible = piece.trimmed();
    const bool followsRaised = m_last == Style::Raised;
    const bool isNewStyle = !visible.isEmpty() && std::exchange(m_last, style) != style;
    m_isParted = m_isParted || isNewStyle;
    if (style == Style::Struck || style == Style::Aside) {
        QString& kept = style == Style::Struck ? m_struck : m_notes;
        constexpr auto longest = 4000;
        kept.append(isNewStyle ? u" " : u"").append(piece.left(longest)).truncate(longest);
        return;
    }
    if (visible.isEmpty()) {
        m_text += piece;
        return;
    }
    if (isNewStyle && style == Style::Raised) {
        m_text += u'^';
    } else if (isNewStyle && style == Style::Lowered && (m_endsInNumber || followsRaised)) {
        m_text += u'_';
    } else if (m_isParted && m_endsInNumber &&
               (visible.front().isDigit() ||
                (visible.size() > 1 && visible[1].isDigit() && isPartOfANumber(visible.front())))) {
        m_text += m_text.back().isSpace() ? u"· " : u" · ";
    }
    m_text += piece;
    m_isParted = false;
    m_endsInNumber =
        visible.back().isDigit() || (isPartOfANumber(visible.back()) &&
                                     (visible.size() > 1 ? visible[visible.size() - 2].isDigit() : m_endsInNumber));
}

void ShownText::addGap(Style style) {
    add(u" ", style);
    part();
}

QString ShownText::struck() const {
    return QString::fromStdString(struckOut(m_struck.simplified().toStdString()));
}

QString ShownText::text() const {
    const QString plain = m_text.trimmed();
    return plain.isEmpty() ? struck() : plain;
}

QStringList ShownText::asides() const {
    QStringList all{m_notes.simplified()};
    if (!m_text.trimmed().isEmpty()) {
        all << struck();
    }
    all.removeAll(QString());
    return all;
}

} // namespace stepbound::io
