#pragma once

#include "core/response/analysis.h"

#include <QString>

#include <vector>

namespace stepbound::io {

/// Something that a file holds and its set does not. All three texts are plain, and may be the user's.
struct Unused {
    QString place;
    /// A column's heading, a row, or a key with the start of its content.
    QString text;
    /// A few words that stand for it beside a verdict.
    QString label;
    /// It is known to say nothing about the schedule, as a load or a comment does.
    bool isHarmless = false;

    friend bool operator==(const Unused&, const Unused&) = default;
};

/// Keeps the first thousand, and counts the others.
class UnusedList {
public:
    /// Calls `make` only while there is room, since wording an item is slow.
    template <typename Make>
    void add(Make make) {
        if (m_items.size() < most) {
            m_items.push_back(make());
        } else {
            ++m_more;
        }
    }

    void append(const UnusedList& other);
    /// With a last one that stands for those that were only counted.
    [[nodiscard]] std::vector<Unused> items() const;

private:
    static constexpr auto most = 1000U;

    std::vector<Unused> m_items;
    std::size_t m_more = 0;
};

/// On one line, and cut after a word if it is long.
QString shortLabel(const QString& text);
/// "locks, Gamma": the labels of those that may matter. Empty if none does.
QString labelsOf(const std::vector<Unused>& unused);
/// "Schedulable as read. Not used: locks, Gamma". Empty if nothing that may matter is unused.
QString verdictAsRead(Verdict verdict, const std::vector<Unused>& unused);
/// "line 3: " and the text, in quotes.
QString describe(const Unused& unused);

} // namespace stepbound::io
