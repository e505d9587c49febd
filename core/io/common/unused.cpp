#include "core/io/common/unused.h"

#include "core/io/common/user_text.h"

#include <QCoreApplication>
#include <QStringList>

namespace stepbound::io {
namespace {

struct UnusedText {
    Q_DECLARE_TR_FUNCTIONS(UnusedText)
};

} // namespace

void UnusedList::append(const UnusedList& other) {
    for (const Unused& item : other.m_items) {
        add([&] { return item; });
    }
    m_more += other.m_more;
}

std::vector<Unused> UnusedList::items() const {
    std::vector<Unused> all = m_items;
    if (m_more > 0) {
        const QString more = UnusedText::tr("%1 more").arg(m_more);
        all.push_back({UnusedText::tr("elsewhere"), more, more});
    }
    return all;
}

QString shortLabel(const QString& text) {
    constexpr auto longest = 40;
    QString label = printable(text).simplified();
    const qsizetype blank = label.left(longest + 1).lastIndexOf(u' ');
    return label.size() <= longest ? std::move(label) : label.left(blank > longest / 2 ? blank : longest) + u'…';
}

QString labelsOf(const std::vector<Unused>& unused) {
    constexpr auto mostLabels = 5;
    constexpr auto longestLabel = 50;
    QStringList labels;
    for (const Unused& item : unused) {
        if (!item.isHarmless) {
            labels << (item.label.size() > longestLabel ? shortLabel(item.label) : printable(item.label).simplified());
        }
    }
    labels.removeDuplicates();
    const QString first = labels.mid(0, mostLabels).join(u", ");
    return labels.size() > mostLabels
               ? UnusedText::tr("%1 and %2 more").arg(first, QString::number(labels.size() - mostLabels))
               : first;
}

QString verdictAsRead(Verdict verdict, const std::vector<Unused>& unused) {
    const QString labels = labelsOf(unused);
    if (labels.isEmpty()) {
        return {};
    }
    if (verdict == Verdict::NotProven) {
        return UnusedText::tr("Not proven as read. Not used: %1").arg(labels);
    }
    return (verdict == Verdict::Schedulable ? UnusedText::tr("Schedulable as read. Not used: %1")
                                            : UnusedText::tr("Unschedulable as read. Not used: %1"))
        .arg(labels);
}

QString describe(const Unused& unused) {
    const QString text = inQuotes(unused.text.simplified());
    return unused.place.isEmpty() ? text : UnusedText::tr("%1: %2").arg(printable(unused.place), text);
}

} // namespace stepbound::io
