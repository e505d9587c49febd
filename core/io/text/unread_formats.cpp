#include "core/io/text/unread_formats.h"

#include "core/io/common/remark.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace stepbound::io {
namespace {

struct UnreadFormats {
    Q_DECLARE_TR_FUNCTIONS(UnreadFormats)
};

} // namespace

void refuseUnreadFormat(const QByteArray& content) {
    constexpr qsizetype sampled = 1 << 15;
    const QString start = QString::fromLatin1(content.left(sampled));
    const auto shows = [&](const char* pattern) {
        return start.contains(QRegularExpression(QLatin1String(pattern), QRegularExpression::CaseInsensitiveOption));
    };
    const bool isXml = content.left(sampled).trimmed().startsWith('<');
    if (content.startsWith("\xD0\xCF\x11\xE0") ||
        (isXml && start.contains(u"schemas-microsoft-com:office:spreadsheet"))) {
        throw ReadError(UnreadFormats::tr(
            "this is an old Excel workbook (.xls) or one with a password; save it as .xlsx or as CSV"));
    }
    if (content.startsWith("%PDF") || (isXml && shows(R"(^\s*<(!DOCTYPE html|html|table)\b)"))) {
        throw ReadError(UnreadFormats::tr("this is a PDF or a web page; copy its table and paste it"));
    }
    struct Model {
        const char* tool;
        bool isXml;
        const char* sign;
    };
    for (
        const Model& model :
        {Model{"Cheddar", true, R"(<cheddar\b)"},
         {"MAST", true, R"(<(\w+:)?MAST_MODEL\b)"},
         {"Amalthea", true, R"(<(\w+:)?Amalthea\b)"},
         {"AUTOSAR", true, R"(<AUTOSAR\b)"},
         {"MAST", false, R"(\b(Processing_Resource|Scheduling_Server|Operation|Transaction)\s*\(\s*Type\s*=>)"},
         {"OIL", false,
          R"(\bOIL_VERSION\s*=|(?m)^[ \t]*(CPU|TASK)\s+\w+\s*\{(?s:.{0,2000}?)\b(SCHEDULE|ACTIVATION|AUTOSTART|STATUS)\s*=)"},
         {"AADL", false, R"(\bDispatch_Protocol\s*=>)"}}) {
        if (model.isXml == isXml && shows(model.sign)) {
            throw ReadError(
                UnreadFormats::tr(
                    "%1 models are not read; write the tasks as a table with their WCETs and periods, and open that")
                    .arg(QLatin1String(model.tool)));
        }
    }
}

} // namespace stepbound::io
