#pragma once

#include "core/io/markup/shown_text.h"

namespace stepbound::io {

/// What a reader sees of one line of Markdown, with its TeX and the usual HTML: "**$\tau_1$**" is "τ1".
ShownText shownMarkdown(QString line);

/// The same as one text, with what it leaves out in brackets after it.
QString withoutMarkup(const QString& line);

} // namespace stepbound::io
