#pragma once

#include <QByteArray>

namespace stepbound::test {

/// What must hold for any bytes at all: they are refused with a reason, or give a valid set that survives a save and a
/// trip through a table, and that can be analysed. Returns what went wrong, or nothing.
QByteArray faultInReading(const QByteArray& bytes);

} // namespace stepbound::test
