#pragma once

// What the readers of homework share.

#include "core/io/grid/grid.h"

#include <QStringList>

namespace stepbound::io {

/// Without markup and bullets, and with plain digits in subscripts. None if the text is too long to be typed.
QStringList typedLines(std::string_view text, GridBuilder& asides);
bool isCommentLine(const QString& line);
bool hasWords(const QString& text);
/// What is left of a line is prose, unless it looks like a task with a slip in it.
RowKind kindOfRest(const QString& rest);

} // namespace stepbound::io
