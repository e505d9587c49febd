#pragma once

#include "core/io/markup/shown_text.h"

#include <optional>

namespace stepbound::io {

/// Takes TeX apart, from the front.
struct TexScanner {
    QStringView rest;

    /// At a backslash: the command's name, without it and without a star.
    QStringView takeCommand();
    /// What stands in the next braces, or else one token.
    QStringView takeArgument();
    /// After a command: what it sets as it is written, if it is one like \verb.
    std::optional<QStringView> takeVerbatim(QStringView command);
    /// Takes arguments by a pattern: m is mandatory, o optional in square brackets, p in round ones, and n a number in
    /// square ones, as in \unit[5]{ms}. Gives those of m and n.
    QList<QStringView> takeArguments(std::string_view pattern);
    /// Goes on to just after the next \begin, and gives what stood before it. Nothing if there is none.
    std::optional<QStringView> takeUpToBegin();
    /// After the name of an environment: passes over its arguments, and says whether it is a table.
    bool takeTableArguments(QStringView environment);

private:
    void skipBlanks();
    QStringView takeOptional(QChar open, QChar close);
};

/// Adds what TeX shows. A command that is not known stays as it is written, so it passes for no number.
void addTex(ShownText& shown, QStringView tex, bool isMaths, ShownText::Style style = ShownText::Style::Plain);

} // namespace stepbound::io
