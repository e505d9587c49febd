#pragma once

#include <QString>

#include <string_view>

namespace stepbound::io {

/// Without spaces, tabs, and no-break or zero-width spaces at its ends.
std::string_view trimmed(std::string_view text);

/// Takes the first line off the text, and returns it without its end.
std::string_view takeLine(std::string_view& text);

/// Its first thousands of characters at most.
QString excerptOf(std::string_view text);

/// Whether `word` is `meant` in other letter case, or with one letter added, dropped, changed or swapped with the next.
bool isMisspelt(std::string_view word, std::string_view meant);

/// Text that is struck out stands between tildes, so that it passes neither for a number nor for empty.
std::string struckOut(std::string_view text);
bool isStruckOut(std::string_view text);

/// A user's text without the control characters that would break a line or steer a terminal.
QString printable(QString text);

/// A user's text on one line, and cut short if it is long.
QString shortLine(std::string_view text);

/// The same in quotes, for a message.
QString inQuotes(QStringView text);
QString inQuotes(std::string_view text);

} // namespace stepbound::io
