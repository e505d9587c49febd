#include "app/cli/console.h"

#include "app/cli/arguments.h"

#include <algorithm>
#include <cstdio>
#include <unistd.h>

namespace stepbound::cli {

void print(const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0) {
        throw Failure(QCoreApplication::translate("Console", "standard output cannot be written"));
    }
}

void printAside(const QString& line) {
    std::fprintf(stderr, "%s\n", qUtf8Printable(line));
}

void showProgress(const QString& line) {
    if (isatty(STDERR_FILENO) != 0) {
        std::fprintf(stderr, "\r\x1B[K%s", qUtf8Printable(line));
    }
}

QString aligned(const std::vector<QStringList>& rows, qsizetype firstNumber, qsizetype afterNumbers) {
    std::vector<qsizetype> widths(rows.front().size());
    for (const QStringList& row : rows) {
        std::ranges::transform(row, widths, widths.begin(),
                               [](const QString& cell, qsizetype width) { return std::max(cell.size(), width); });
    }
    QString text;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            const bool isNumber = column >= firstNumber && column < afterNumbers;
            text += isNumber ? row[column].rightJustified(widths[column])
                             : row[column].leftJustified(column + 1 < row.size() ? widths[column] : 0);
            text += column + 1 < row.size() ? u"  " : u"\n";
        }
    }
    return text;
}

} // namespace stepbound::cli
