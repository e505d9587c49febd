#include "core/io/text/decoding.h"

#include "core/io/common/user_text.h"
#include "core/io/text/code_pages.h"
#include "core/io/text/unread_formats.h"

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

DecodedText fromCodePage(const QByteArray& bytes, const QString& chosen) {
    static const QRegularExpression declaration(QStringLiteral(R"(^<\?xml[^>]*encoding\s*=\s*["']([\w-]+))"));
    const QByteArray declared = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1();
    if (QStringDecoder decoder(declared.constData());
        chosen.isEmpty() && decoder.isValid() && !declared.toLower().startsWith("utf")) {
        return {QString(decoder(bytes)).toUtf8()};
    }
    DecodedText decoded{.codePage = chosen.isEmpty() ? likeliestCodePage(bytes) : chosen};
    QStringDecoder decoder(decoded.codePage.toLatin1().constData());
    if (!decoder.isValid()) {
        throw ReadError(TextDecoding::tr("the encoding %1 is not known").arg(inQuotes(chosen)), Question::Encoding);
    }
    if (chosen.isEmpty()) {
        decoded.remarks.push_back(
            {TextDecoding::tr(
                 "The text is not valid UTF-8, and was read as %1. If names look wrong, choose another encoding.")
                 .arg(decoded.codePage),
             Remark::Weight::Warning, Question::Encoding});
    }
    decoded.text = QString(decoder(bytes)).toUtf8();
    return decoded;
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

DecodedText decodeText(const QByteArray& bytes, const QString& codePage) {
    checkInputSize(bytes.size());
    DecodedText decoded{bytes};
    if (const auto wide = wideEncodingOf(bytes)) {
        decoded.text = QString(QStringDecoder(*wide)(bytes)).toUtf8();
    } else if (!bytes.isValidUtf8() || !codePage.isEmpty()) {
        refuseUnreadFormat(bytes);
        decoded = fromCodePage(bytes, codePage);
    }
    QByteArray& text = decoded.text;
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
    return decoded;
}

} // namespace stepbound::io
