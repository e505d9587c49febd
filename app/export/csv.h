#pragma once

#include "app/plot/plate.h"

#include <QLocale>

namespace stepbound::app {

/// The plate's own table, or else the points of its named series along the visible part of x.
Table tableOf(const Plate& plate);

QString toCells(const Table& table, QChar separator, const QLocale& locale);

} // namespace stepbound::app
