#pragma once

#include "core/io/reading.h"

namespace stepbound::io {

/// Readers may stop adding remarks once they have more than this.
inline constexpr std::size_t mostRemarks = 50;

/// The bytes as UTF-8, with no byte-order mark and "\n" for every kind of line end. A guessed encoding adds a remark.
/// Throws ReadError for what is too large or is not text.
QByteArray decodeText(const QByteArray& bytes, std::vector<Remark>& remarks);

/// Throws ReadError if this many bytes are past the limit.
void checkInputSize(qint64 size);

/// A user's text without the control characters that would break a line or steer a terminal.
QString printable(QString text);

/// A user's text for a message: in quotes, on one line, and cut short if it is long.
QString inQuotes(QStringView text);
QString inQuotes(std::string_view text);

} // namespace stepbound::io
