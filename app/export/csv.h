#pragma once

#include "app/plot/plate.h"

#include <QLocale>

namespace stepbound::app {

/// The plate's own table, or else the points of its named series along the visible part of x.
Table tableOf(const Plate& plate);

QString toCells(const Table& table, QChar separator, QChar decimalMark);

/// What a spreadsheet expects of a CSV file, by the regional settings of the system.
struct CsvStyle {
    explicit CsvStyle(const QLocale& region = QLocale::system())
        : decimalMark(region.decimalPoint() == u"," ? u',' : u'.'), separator(decimalMark == u',' ? u';' : u',') {}

    QChar decimalMark;
    QChar separator;
};

/// Without a byte-order mark, Excel takes UTF-8 for the local code page.
QByteArray csvFile(const QString& text);

} // namespace stepbound::app
