// For libFuzzer: any bytes are a lesson, or are refused with a reason.

#include "app/learn/lesson_reader.h"

#include <QTemporaryFile>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace stepbound;
    static QTemporaryFile file;
    if (!file.open() || !file.resize(0) || file.write(data, static_cast<qint64>(size)) < 0) {
        qFatal("%s", qPrintable(file.errorString()));
    }
    file.close();
    try {
        std::vector<io::Remark> remarks;
        if (app::readLesson(file.fileName(), remarks).steps.empty()) {
            qFatal("a lesson without steps");
        }
    } catch (const io::ReadError& error) {
        if (error.text().isEmpty()) {
            qFatal("a refusal without a reason");
        }
    }
    return 0;
}
