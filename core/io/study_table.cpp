#include "core/io/study_table.h"

namespace stepbound::io {

std::vector<QStringList> studyRows(const Study& study) {
    std::vector<QStringList> rows{{QStringLiteral("utilization"), QStringLiteral("sets")}};
    for (const StudyTest test : studyTests) {
        rows.front() << QLatin1String(keyword(test));
    }
    rows.front() << QStringLiteral("undecided");
    for (const StudyPoint& point : study.points) {
        QStringList& row = rows.emplace_back();
        row << QString::fromStdString(point.utilisation.toString()) << QString::number(point.sets.size());
        for (const StudyTest test : studyTests) {
            row << QString::number(point.accepted(test));
        }
        row << QString::number(point.undecided());
    }
    return rows;
}

QString toCsv(const Study& study) {
    QString text;
    for (const QStringList& row : studyRows(study)) {
        text += row.join(u',') + u'\n';
    }
    return text;
}

} // namespace stepbound::io
