#include "core/io/text/code_pages.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace stepbound::io {
namespace {

struct CodePage {
    const char* name;
    QChar::Script script;
    /// Characters that tables of tasks often have. Almost any two bytes are some character, but seldom one of these.
    QStringView common;
    /// For another character of the script.
    int weight;
};

constexpr std::array<CodePage, 9> likelyCodePages{{
    {"Windows-1252", QChar::Script_Latin, u"µ°²×–—’“”…€\u00A0", 10},
    {"GB18030", QChar::Script_Han,
     u"任务名称执行时间周期截止限优先级毫微秒运计算最坏偏移抖动阻塞的一是在有中大为上个用数据控制采集显示通信传感器电机"
     u"解码日志处理发送接收监测系统视频音主温度备注高低（），：μ",
     9},
    {"Big5", QChar::Script_Han,
     u"任務名稱執行時間週周期截止限優先級毫微秒運計算最壞偏移抖動阻塞的一是在有中大為上個用數據控制採集顯示通信傳感器電"
     u"機解碼日誌處理發送接收監測系統視頻音主溫度備註高低工作（），：μ",
     8},
    {"Shift_JIS", QChar::Script_Han,
     u"名前実行時間周期優先度秒最悪締切制御表示通信処理監視記録入出力受送温備考高中低ー（）、μ", 8},
    {"EUC-JP", QChar::Script_Han,
     u"名前実行時間周期優先度秒最悪締切制御表示通信処理監視記録入出力受送温備考高中低ー（）、μ", 7},
    {"EUC-KR", QChar::Script_Hangul,
     u"태스크작업이름실수행시간주기마감우선순위초밀리로최악제어센서통신표화면모터록데입출력처감온도비고", 10},
    {"Windows-1251", QChar::Script_Cyrillic, u"оеаинтсрвлкмдп", 4},
    {"KOI8-R", QChar::Script_Cyrillic, u"оеаинтсрвлкмдп", 3},
    // With a few bytes that are damaged.
    {"UTF-8", QChar::Script_Unknown, u"", 30},
}};

bool isAsciiLetter(QChar character) {
    return character.unicode() < 0x80 && character.isLetter();
}

/// About ten for each byte that makes sense.
int plausibility(const CodePage& page, QChar before, QChar character, QChar after) {
    constexpr int nonsense = -20;
    constexpr int commonWide = 24;
    constexpr int commonNarrow = 8;
    if (character == QChar::ReplacementCharacter || character == u'\x1A' || !character.isPrint()) {
        return nonsense;
    }
    const bool isOfScript = character.script() == page.script;
    switch (page.script) {
    case QChar::Script_Unknown:
        return page.weight;
    case QChar::Script_Latin:
        // Accents stand among plain letters.
        if (page.common.contains(character) || (isOfScript && (isAsciiLetter(before) || isAsciiLetter(after)))) {
            return page.weight;
        }
        return before.unicode() < 0x80 && after.unicode() < 0x80 ? page.weight - 1 : nonsense / 2;
    case QChar::Script_Cyrillic:
        if (!isOfScript || isAsciiLetter(before) || isAsciiLetter(after) || (before.isLower() && character.isUpper())) {
            return nonsense / 2;
        }
        return page.common.contains(character) ? commonNarrow : page.weight;
    default:
        const bool isKana = character >= u'ぁ' && character <= u'ヶ' && page.common.contains(u'ー');
        return isKana || page.common.contains(character) ? commonWide : (isOfScript ? page.weight : nonsense / 4);
    }
}

} // namespace

QStringList codePages() {
    QStringList names;
    for (const CodePage& page : likelyCodePages) {
        if (QStringDecoder(page.name).isValid()) {
            names << QLatin1String(page.name);
        }
    }
    return names;
}

QString likeliestCodePage(const QByteArray& bytes) {
    constexpr qsizetype sampled = 1 << 14;
    const qsizetype first =
        std::ranges::find_if(bytes, [](unsigned char byte) { return byte >= 0x80; }) - bytes.begin();
    const QByteArray sample = bytes.mid(std::max<qsizetype>(first - 1, 0), sampled) + "\n\n";
    std::pair best(INT_MIN, "ISO-8859-1");
    for (const CodePage& page : likelyCodePages) {
        QStringDecoder decoder(page.name);
        if (!decoder.isValid()) {
            continue;
        }
        const QString text = u' ' + QString(decoder(sample));
        int score = 0;
        for (qsizetype at = 1; at + 1 < text.size(); ++at) {
            const bool tells = text[at].unicode() >= 0x80 || text[at] == u'\x1A';
            score += tells ? plausibility(page, text[at - 1], text[at], text[at + 1]) : 0;
        }
        best = score > best.first ? std::pair(score, page.name) : best;
    }
    return QLatin1String(best.second);
}

} // namespace stepbound::io
