#include "core/io/grid/workbook.h"

#include "core/io/grid/sheets.h"
#include "core/io/text/archive.h"

namespace stepbound::io {

Grids readWorkbook(const QByteArray& bytes) {
    Archive archive(bytes);
    SheetBuilder sheets;
    if (archive.has(QStringLiteral("content.xml"))) {
        readOds(archive.unpack(QStringLiteral("content.xml")), sheets);
    } else if (!readXlsx(archive, sheets)) {
        throw ReadError(
            SheetBuilder::tr("this is a packed file, but no .xlsx or .ods workbook; unpack it, or save it as one"));
    }
    return sheets.grids();
}

} // namespace stepbound::io
