#include "tests/core/support/files.h"

namespace stepbound::test {

QString samplePath(const QString& name) {
    return STEPBOUND_SOURCE_DIR "/tests/core/io/samples/" + name;
}

QByteArray sample(const QString& name) {
    return io::readBytes(samplePath(name));
}

QString readingOf(const QByteArray& bytes, const io::ReadOptions& options) {
    try {
        QStringList tasks;
        const TaskSet set = io::readTaskSet(bytes, options).set;
        for (const Task& task : set.tasks) {
            std::string text = task.name;
            for (const Frame& frame : task.frames) {
                text += ' ' + frame.wcet.toString() + '/' + frame.effectiveDeadline().toString() + '/' +
                        frame.separation.toString();
            }
            tasks += QString::fromStdString(text);
        }
        return tasks.join("; ");
    } catch (const io::ReadError& error) {
        return "refused: " + error.text();
    }
}

QString warningsOf(const QByteArray& bytes, const io::ReadOptions& options) {
    QStringList warnings;
    for (const io::Remark& remark : io::readTaskSet(bytes, options).remarks) {
        if (remark.weight == io::Remark::Weight::Warning) {
            warnings += remark.text;
        }
    }
    return warnings.join('\n');
}

} // namespace stepbound::test
