// For libFuzzer. With STEPBOUND_READER=xlsx or ods, the input is the XML of a sheet, which is then packed: changes to a
// packed file seldom get past its checksums. An .xlsx takes its strings and styles after a form feed each.

#include "tests/core/support/reader_check.h"
#include "tests/core/support/workbooks.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace stepbound::test;
    static const QByteArray reader = qgetenv("STEPBOUND_READER");
    QByteArray bytes(data, static_cast<qsizetype>(size));
    if (reader == "xlsx") {
        const QByteArrayList parts = bytes.split('\f');
        bytes = xlsxOf(parts.value(0), parts.value(1), parts.value(2));
    } else if (reader == "ods") {
        bytes = odsOf(bytes);
    }
    if (const QByteArray fault = faultInReading(bytes); !fault.isEmpty()) {
        qFatal("%s", fault.constData());
    }
    return 0;
}
