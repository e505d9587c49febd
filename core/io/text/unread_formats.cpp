#include "core/io/text/unread_formats.h"

#include "core/io/common/remark.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <array>

namespace stepbound::io {
namespace {

struct UnreadFormats {
    Q_DECLARE_TR_FUNCTIONS(UnreadFormats)
};

struct ModelFormat {
    const char* tool;
    bool isXml;
    QRegularExpression sign;
};

QRegularExpression anyCase(const char* pattern) {
    return QRegularExpression(QLatin1String(pattern), QRegularExpression::CaseInsensitiveOption);
}

} // namespace

void refuseUnreadFormat(const QByteArray& content) {
    static const QRegularExpression webPage = anyCase(R"(^\s*<(!DOCTYPE html|html|table)\b)");
    static const std::array<ModelFormat, 7> models{{
        {"Cheddar", true, anyCase(R"(<cheddar\b)")},
        {"MAST", true, anyCase(R"(<(\w+:)?MAST_MODEL\b)")},
        {"Amalthea", true, anyCase(R"(<(\w+:)?Amalthea\b)")},
        {"AUTOSAR", true, anyCase(R"(<AUTOSAR\b)")},
        {"MAST", false, anyCase(R"(\b(Processing_Resource|Scheduling_Server|Operation|Transaction)\s*\(\s*Type\s*=>)")},
        {"OIL", false,
         anyCase(R"(\bOIL_VERSION\s*=|(?m)^[ \t]*(CPU|TASK)\s+\w+\s*\{(?s:.{0,2000}?))"
                 R"(\b(SCHEDULE|ACTIVATION|AUTOSTART|STATUS)\s*=)")},
        {"AADL", false, anyCase(R"(\bDispatch_Protocol\s*=>)")},
    }};
    constexpr qsizetype sampled = 1 << 15;
    const QString start = QString::fromLatin1(content.left(sampled));
    const bool isXml = start.trimmed().startsWith(u'<');
    if (content.startsWith("\xD0\xCF\x11\xE0") ||
        (isXml && start.contains(u"schemas-microsoft-com:office:spreadsheet"))) {
        throw ReadError(UnreadFormats::tr(
            "this is an old Excel workbook (.xls) or one with a password; save it as .xlsx or as CSV"));
    }
    if (content.startsWith("%PDF") || start.contains(webPage)) {
        throw ReadError(UnreadFormats::tr("this is a PDF or a web page; copy its table and paste it"));
    }
    for (const ModelFormat& model : models) {
        if (model.isXml == isXml && start.contains(model.sign)) {
            throw ReadError(
                UnreadFormats::tr(
                    "%1 models are not read; write the tasks as a table with their WCETs and periods, and open that")
                    .arg(QLatin1String(model.tool)));
        }
    }
}

} // namespace stepbound::io
