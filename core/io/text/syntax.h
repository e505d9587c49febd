#pragma once

#include <QByteArray>

namespace stepbound::io {

enum class Syntax { Nothing, Json, Xml, Other };

/// By how decoded text starts, after its comments.
Syntax syntaxOf(const QByteArray& text);

} // namespace stepbound::io
