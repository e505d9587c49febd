#include "core/io/cell/table_header.h"

#include "core/io/cell/quantity.h"
#include "core/io/common/user_text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace stepbound::io {
namespace {

struct TableHeading {
    Q_DECLARE_TR_FUNCTIONS(TableHeading)
};

/// Headings in lower case without accents or signs, from the surest to the least sure. A heading that only contains
/// one of the `parts` is less sure still.
struct Vocabulary {
    ColumnRole role;
    const char* keyword;
    const char* headings;
    const char* parts;
};

constexpr std::array<Vocabulary, 13> vocabularies{{
    {ColumnRole::Skip, "-",
     "bcet acet u utilization utilisation util load r wcrt response responsetime bound lower verdict schedulable slack "
     "comment comments note notes description remark remarks no nr index row largestwcet shortestseparation capped",
     ""},
    {ColumnRole::Name, "name",
     "taskname task name tache nom aufgabe 任务 名称 thread process runnable taskid id tid pid n τ tau tasks label",
     ""},
    {ColumnRole::Frame, "frame", "frame framename mode configuration trame 帧", ""},
    {ColumnRole::Wcet, "wcet",
     "wcet worstcaseexecutiontime c ci executiontime exectime computationtime execution computation exec cost "
     "tempsdexecution ausfuhrungszeit 执行时间 runtime duration duree capacity bursttime burst budget cmax e ei et",
     "wcet"},
    {ColumnRole::Deadline, "deadline", "deadline relativedeadline d di dl echeance frist 截止期 截止时间", "deadline"},
    {ColumnRole::Period, "period",
     "period separation minimumseparation minseparation periode 周期 t ti minimuminterarrivaltime interarrivaltime "
     "interarrival mit cycletime interval seperation",
     "period interarrival"},
    {ColumnRole::Offset, "offset",
     "offset phase o oi φ releasetime release arrivaltime arrival activationdate decalage 偏移", "offset"},
    {ColumnRole::Priority, "priority", "priority prio priorite prioritat 优先级 pri pr p pi π", "priority"},
    {ColumnRole::Jitter, "jitter", "jitter releasejitter j ji gigue 抖动", "jitter"},
    {ColumnRole::Blocking, "blocking", "blocking blockingtime b bi blocage blockierung 阻塞", "blocking"},
    {ColumnRole::Processor, "processor",
     "processor processorid cpu cpuid core coreid pe componentid component ecu node partition", ""},
    {ColumnRole::Order, "order", "frameorder", ""},
    {ColumnRole::Next, "next", "nextframes", ""},
}};

constexpr qsizetype byPartOnly = 1000;

struct Heading {
    QString word;
    std::string unit;
    std::optional<ColumnRole> role;
    qsizetype doubt = 0;
};

QString simplified(const QString& text) {
    QString word = text.normalized(QString::NormalizationForm_KD).toLower();
    return word.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
}

void findRole(Heading& heading) {
    static const auto byHeading = [] {
        QHash<QString, std::pair<ColumnRole, qsizetype>> all;
        for (const Vocabulary& vocabulary : vocabularies) {
            for (qsizetype doubt = 0; const QString& word : QString::fromUtf8(vocabulary.headings).split(u' ')) {
                all.insert(word, {vocabulary.role, doubt++});
            }
        }
        return all;
    }();
    if (const auto found = byHeading.find(heading.word); found != byHeading.end()) {
        std::tie(heading.role, heading.doubt) = *found;
        return;
    }
    for (const Vocabulary& vocabulary : vocabularies) {
        for (const QLatin1String part : QLatin1String(vocabulary.parts).tokenize(u' ', Qt::SkipEmptyParts)) {
            if (!heading.role && heading.word.contains(part)) {
                heading.role = vocabulary.role;
                heading.doubt = byPartOnly;
            }
        }
    }
}

/// Reads "WCET", "Period (ms)", "deadline_us", "Separation (T)" and "C [any label]".
Heading headingOf(const std::string& cell) {
    static const QRegularExpression bracketed(QStringLiteral(R"(^(.+?)\s*([(\[])(.*)[)\]]\W*$)"));
    static const QRegularExpression suffixed(QStringLiteral(R"(^(.+?)(?:\s+in)?[\s_/,-]+([^\s_/,-]+)$)"));
    constexpr std::size_t longest = 200;
    const QString text = QString::fromStdString(cell.substr(0, longest));
    Heading heading{simplified(text)};
    if (const auto match = bracketed.match(text); match.hasMatch()) {
        const QString inside = match.captured(3).trimmed().remove(QRegularExpression(QStringLiteral("^in ")));
        heading.word = simplified(match.captured(1));
        if (isUnit(inside.toStdString()) ||
            (match.captured(2) == u'[' && !QStringLiteral("CDTOJBP").contains(inside))) {
            heading.unit = inside.toStdString();
        }
    } else if (const auto end = suffixed.match(text);
               end.hasMatch() && isUnit(end.captured(2).toStdString()) && end.captured(2).toLower() != u"min") {
        heading = {simplified(end.captured(1)), end.captured(2).toStdString()};
    }
    findRole(heading);
    return heading;
}

} // namespace

std::size_t TableHeader::knownColumns() const {
    return roles.size() - std::ranges::count(roles, ColumnRole::Skip);
}

bool TableHeader::isComplete() const {
    return std::ranges::count(roles, ColumnRole::Wcet) > 0 && std::ranges::count(roles, ColumnRole::Period) > 0;
}

TableHeader readHeader(const std::vector<std::string>& cells) {
    std::vector<Heading> headings(cells.size());
    std::ranges::transform(cells, headings.begin(), headingOf);
    // P is the priority beside a period, and the period otherwise.
    const bool hasPeriod = std::ranges::count(headings, ColumnRole::Period, &Heading::role) > 0;
    for (Heading& heading : headings) {
        if (!hasPeriod && (heading.word == u"p" || heading.word == u"pi")) {
            heading.role = ColumnRole::Period;
            heading.doubt = byPartOnly;
        }
    }

    TableHeader header;
    QStringList ignored;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const Heading& heading = headings[column];
        bool wins = heading.role.has_value();
        bool ties = false;
        for (const Heading& other : headings) {
            if (&other != &heading && other.role == heading.role && heading.role != ColumnRole::Skip) {
                wins = wins && heading.doubt <= other.doubt;
                ties = ties || heading.doubt == other.doubt;
            }
        }
        if (wins && ties) {
            header.rival = cells[column];
        }
        header.roles.push_back(wins ? *heading.role : ColumnRole::Skip);
        header.units.push_back(heading.unit);
        if (wins && heading.doubt == byPartOnly) {
            header.remarks.push_back({TableHeading::tr("The column %1 was read as: %2.")
                                          .arg(inQuotes(cells[column]), QLatin1String(keyword(*heading.role))),
                                      Remark::Weight::Warning, Question::Columns});
        } else if (!wins && !heading.word.isEmpty() && heading.role != ColumnRole::Name) {
            ignored << inQuotes(cells[column]);
        }
    }
    if (!ignored.isEmpty()) {
        header.remarks.push_back({TableHeading::tr("These columns were ignored: %1.").arg(ignored.join(u", ")),
                                  Remark::Weight::Warning, Question::Columns});
    }
    return header;
}

const char* keyword(ColumnRole role) {
    return std::ranges::find(vocabularies, role, &Vocabulary::role)->keyword;
}

std::optional<ColumnRole> roleNamed(std::string_view word) {
    const auto found = std::ranges::find(vocabularies, word == "separation" ? "period" : word,
                                         [](const Vocabulary& entry) { return std::string_view(entry.keyword); });
    return found == vocabularies.end() ? std::nullopt : std::optional(found->role);
}

} // namespace stepbound::io
