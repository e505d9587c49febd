#include "tests/core/support/files.h"

#include <QProcess>

namespace stepbound::test {

QString samplePath(const QString& name) {
    return STEPBOUND_SOURCE_DIR "/tests/core/io/samples/" + name;
}

QByteArray sample(const QString& name) {
    return io::readBytes(samplePath(name));
}

std::vector<TableCase> tableCases() {
    std::vector<TableCase> cases;
    for (const QString& input : QString::fromUtf8(sample("../tables.txt")).split("\n=== ").mid(1)) {
        const QString title = input.section('\n', 0, 0);
        QString text = input.section('\n', 1).section("\n--> ", 0, 0);
        if (!text.contains("\\begin") && !text.contains('$')) {
            text.replace("\\t", "\t");
        }
        cases.push_back(
            {title, QProcess::splitCommand(title.section(" | ", 1)), text, input.trimmed().split("\n--> ").mid(1)});
    }
    return cases;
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
    const io::Reading reading = io::readTaskSet(bytes, options);
    for (const io::Remark& remark : reading.remarks) {
        if (remark.weight == io::Remark::Weight::Warning) {
            warnings += remark.text;
        }
    }
    if (const QString unused = io::labelsOf(reading.unused); !unused.isEmpty()) {
        warnings += "Not used: " + unused;
    }
    return warnings.join('\n');
}

} // namespace stepbound::test
