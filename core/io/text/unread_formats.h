#pragma once

#include <QByteArray>

namespace stepbound::io {

/// Throws a ReadError that names the format and says what to do, if the bytes or the decoded text are of a format that
/// is known and not read.
void refuseUnreadFormat(const QByteArray& content);

} // namespace stepbound::io
