#pragma once

#include "core/io/markup/tex.h"

namespace stepbound::io {

/// The next stretch that TeX passes over, with its marks: the rest of a line from %, the branch after \iffalse, or a
/// comment environment. The scanner goes on after it. Nothing if there is none.
std::optional<QStringView> takeNextTexComment(TexScanner& scanner);

} // namespace stepbound::io
