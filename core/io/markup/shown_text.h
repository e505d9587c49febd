#pragma once

#include <QStringList>

namespace stepbound::io {

/// What a reader sees of styled text. Digits that only markup keeps apart never become one number.
class ShownText {
public:
    enum class Style {
        Plain,
        Raised,
        Lowered,
        Struck,
        /// A footnote or a comment.
        Aside,
    };

    void add(QStringView piece, Style style = Style::Plain);
    /// The edge of a link or of emphasis.
    void part() { m_isParted = true; }
    /// The end of a line, or a wide space.
    void addGap(Style style = Style::Plain);

    /// What is struck out is left out, unless that is all of it.
    [[nodiscard]] QString text() const;
    /// What the text leaves out.
    [[nodiscard]] QStringList asides() const;

private:
    [[nodiscard]] QString struck() const;

    QString m_text;
    QString m_struck;
    QString m_notes;
    Style m_last = Style::Plain;
    bool m_isParted = false;
    bool m_endsInNumber = false;
};

} // namespace stepbound::io
