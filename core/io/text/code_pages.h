#pragma once

// Text that is not Unicode does not say how it is encoded.

#include <QStringList>

namespace stepbound::io {

/// The names of those that are tried.
QStringList codePages();

/// The one in which the bytes look most like words.
QString likeliestCodePage(const QByteArray& bytes);

} // namespace stepbound::io
