#include "core/io/text/decoding.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace stepbound::io {
namespace {

struct TextDecoding {
    Q_DECLARE_TR_FUNCTIONS(TextDecoding)
};

using Encoding = QStringConverter::Encoding;

bool isWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0");
}

/// By the byte-order mark, or by where the zero bytes of mostly ASCII text fall.
std::optional<Encoding> wideEncodingOf(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked == Encoding::Utf8 ? std::nullopt : marked;
    }
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 256);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype at = 0; at < 2 * pairs; ++at) {
        zeros.at(at % 2) += bytes[at] == '\0' ? 1 : 0;
    }
    if (std::ranges::max(zeros) * 2 <= pairs || std::ranges::min(zeros) * 8 > pairs) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? Encoding::Utf16LE : Encoding::Utf16BE;
}

QByteArray fromLegacyEncoding(const QByteArray& bytes, std::vector<Remark>& remarks) {
    static const QRegularExpression declaration(QStringLiteral(R"(^<\?xml[^>]*encoding\s*=\s*["']([\w-]+))"));
    const QByteArray declared = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1();
    QStringDecoder decoder(declared.constData());
    if (!decoder.isValid() || declared.toLower().startsWith("utf")) {
        remarks.push_back({TextDecoding::tr("The text is not UTF-8, so it was read as Western European (Windows-1252). "
                                            "If names look wrong, save it as UTF-8.")});
        decoder = QStringDecoder("windows-1252");
    }
    return (decoder.isValid() ? QString(decoder(bytes)) : QString::fromLatin1(bytes)).toUtf8();
}

/// Also takes "\r\r\n", which a doubled conversion leaves behind, for one line end.
void unifyLineEnds(QByteArray& text) {
    if (!text.contains('\r')) {
        return;
    }
    char* const data = text.data();
    qsizetype kept = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QByteArrayView rest(data + at, text.size() - at);
        if (!rest.startsWith("\r\n") && !rest.startsWith("\r\r\n")) {
            data[kept++] = data[at] == '\r' ? '\n' : data[at];
        }
    }
    text.truncate(kept);
}

/// Text copied from a Markdown page may still stand between its fences. Lines keep their numbers.
void removeCodeFences(QByteArray& text) {
    const qsizetype closing = text.startsWith("```") ? text.lastIndexOf("\n```") : -1;
    if (closing >= 0 && QByteArrayView(text).sliced(closing).trimmed().size() == 3) {
        text.truncate(closing + 1);
        text.remove(0, text.indexOf('\n'));
    }
}

} // namespace

void checkInputSize(qint64 size) {
    if (size > largestInput) {
        throw ReadError(TextDecoding::tr("larger than the limit of 32 MB"));
    }
}

QByteArray decodeText(const QByteArray& bytes, std::vector<Remark>& remarks) {
    checkInputSize(bytes.size());
    if (isWorkbook(bytes)) {
        throw ReadError(
            TextDecoding::tr("this is a workbook or another packed file: save the sheet as CSV, or copy its "
                             "cells and paste them"));
    }
    QByteArray text = bytes;
    if (const auto wide = wideEncodingOf(bytes)) {
        text = QString(QStringDecoder(*wide)(bytes)).toUtf8();
    } else if (!bytes.isValidUtf8()) {
        text = fromLegacyEncoding(bytes, remarks);
    }
    const QByteArrayView mark("\xEF\xBB\xBF");
    qsizetype start = 0;
    while (QByteArrayView(text).sliced(start).startsWith(mark)) {
        start += mark.size();
    }
    text.remove(0, start);
    // Old DOS programs end a file with Ctrl+Z.
    while (text.endsWith('\x1A') || text.endsWith('\0')) {
        text.chop(1);
    }
    if (text.contains('\0')) {
        throw ReadError(TextDecoding::tr("not a text file: expected a task-set file, a table or a SimSo file"));
    }
    unifyLineEnds(text);
    removeCodeFences(text);
    return text;
}

} // namespace stepbound::io
