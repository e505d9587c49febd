#pragma once

#include "core/io/common/remark.h"

namespace stepbound::io {

/// The bytes as UTF-8, with no byte-order mark and "\n" for every kind of line end. A guessed encoding adds a remark.
/// Throws ReadError for what is too large or is not text.
QByteArray decodeText(const QByteArray& bytes, std::vector<Remark>& remarks);

/// Throws ReadError if this many bytes are past the limit.
void checkInputSize(qint64 size);

} // namespace stepbound::io
