#pragma once

#include "core/io/common/remark.h"

#include <QByteArray>

namespace stepbound::io {

struct DecodedText {
    /// UTF-8, with no byte-order mark and "\n" for every kind of line end.
    QByteArray text;
    /// Set if the bytes were not Unicode, and did not declare their encoding.
    QString codePage;
    std::vector<Remark> remarks;
};

/// Without a code page, text that is not Unicode is read in the likeliest. Throws ReadError for what is too large or is
/// not text.
DecodedText decodeText(const QByteArray& bytes, const QString& codePage = {});

/// Throws ReadError if this many bytes are past the limit.
void checkInputSize(qint64 size);

} // namespace stepbound::io
