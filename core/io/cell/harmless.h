#pragma once

// What a verdict need not mention when it is not used. In doubt, it is mentioned.

#include "core/io/cell/heading.h"
#include "core/io/common/unused.h"

namespace stepbound::io {

/// A result, a load, a comment or a second name.
bool isHarmless(const Heading& heading);

/// Harmless if it has no number and no word about scheduling. A short title may have a number.
Unused unusedText(const QString& place, const QString& text, bool isTitle = false);
/// The same for a comment or a footnote, which may also give a number its unit.
Unused unusedAside(const QString& place, const QString& text);

/// A cell in a harmless column that speaks of scheduling, or gives a time. A bare number may be part of a name.
bool commentMayMatter(const QString& text);

} // namespace stepbound::io
