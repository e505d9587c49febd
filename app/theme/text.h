#pragma once

// Numbers and users' text as the window shows them. Fill several places with one call, `.arg(a, b)`, so that a "%1"
// in a name stays text.

#include "core/response/analysis.h"

#include <QString>

namespace stepbound::app {

/// Exact, with the language's decimal mark: as it is typed, so a fraction is "50/3".
QString number(const Decimal& value);
/// The same for reading: from five digits on, in groups of three, and a fraction or more than 15 digits are "16.66…".
QString grouped(const Decimal& value);
/// Grouped, but a fraction is "50/3".
QString inFull(const Decimal& value);
QString number(Time time, Tick tick);
/// Takes the gaps between groups of digits out of a text that is to be copied.
QString ungrouped(QString text);
/// Grouped: "2.5 ms", or "2.5" if the unit is empty. Plain text.
QString quantity(const QString& digits, const std::string& unit);
QString quantity(const Decimal& value, const std::string& unit);
QString quantity(Time time, Tick tick, const std::string& unit);
/// "83 %", with as many decimals as it takes not to show a share near 0 or 1 as exactly that.
QString percent(double share);
/// A question, for the likes of "1,000" where the comma is not the decimal mark.
std::optional<QString> doubtAboutNumber(const QString& text);
/// Takes a decimal comma or point, where there is no such doubt.
std::optional<Decimal> parseNumber(const QString& text);

inline QString plain(const std::string& text) {
    return QString::fromStdString(text);
}
/// "t2/a", or just "t2" if that task has one frame. Plain text.
QString frameName(const TaskSet& set, FrameRef frame);
/// On one line and cut to a length that a sentence can bear.
QString shortened(const QString& text, qsizetype most = 40);

/// A tooltip that wraps, and shows `text` as it is.
QString plainToolTip(const QString& text);
/// For a menu entry, button or tab, where "&" would mark a shortcut.
QString withoutMnemonic(QString text);

/// ✓, ? or ✗.
QString verdictGlyph(Verdict verdict);
/// "Schedulable", "Not proven" or "Unschedulable".
QString verdictWord(Verdict verdict);

} // namespace stepbound::app
