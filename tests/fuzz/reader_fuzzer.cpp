// For libFuzzer. STEPBOUND_READER=0, 1 or 2 keeps it to task-set files, tables or SimSo files.

#include "core/io/reading.h"
#include "tests/core/support/reader_check.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace stepbound;
    constexpr int leaveOutOfCorpus = -1;
    static const auto wanted = static_cast<io::InputKind>(qEnvironmentVariableIntValue("STEPBOUND_READER"));
    const QByteArray bytes(data, static_cast<qsizetype>(size));
    try {
        if (io::kindOf(bytes) != wanted) {
            return leaveOutOfCorpus;
        }
    } catch (const io::ReadError&) {
        return 0;
    }
    if (const QByteArray fault = test::faultInReading(bytes); !fault.isEmpty()) {
        qFatal("%s", fault.constData());
    }
    return 0;
}
