#include "app/panels/scene.h"
#include "app/study/study_plates.h"
#include "app/theme/text.h"
#include "core/analysis/policies.h"
#include "core/io/study_table.h"

#include <QCoreApplication>

#include <ranges>

namespace stepbound::app {
namespace {

struct Acceptance {
    Q_DECLARE_TR_FUNCTIONS(Acceptance)
};

QString keyOf(StudyTest test) {
    return QLatin1String(io::keyword(test));
}

QString nameOf(StudyTest test, const StudySettings& settings) {
    const std::array names{Acceptance::tr("As sporadic tasks"), Acceptance::tr("Linear test"),
                           Acceptance::tr("Approximation, k = %1").arg(settings.periods),
                           policyOf(settings.generator.scheduler, {}).test() == Policy::Test::Demand
                               ? Acceptance::tr("Demand test")
                               : Acceptance::tr("MRBF test"),
                           Acceptance::tr("Exact search")};
    return names.at(static_cast<std::size_t>(test));
}

double shareOf(std::size_t count, const StudyPoint& point) {
    return static_cast<double>(count) / static_cast<double>(point.sets.size());
}

QPointF placeOf(std::size_t count, const StudyPoint& point) {
    return {point.utilisation.toDouble(), 100 * shareOf(count, point)};
}

std::vector<const StudyPoint*> begunPoints(const Study& study) {
    std::vector<const StudyPoint*> points;
    for (const StudyPoint& point : study.points) {
        if (!point.sets.empty()) {
            points.push_back(&point);
        }
    }
    return points;
}

const StudyPoint* pointNear(const Study& study, double utilisation) {
    const std::vector<const StudyPoint*> points = begunPoints(study);
    const auto distance = [&](const StudyPoint* point) {
        return std::abs(point->utilisation.toDouble() - utilisation);
    };
    return points.empty() ? nullptr : std::ranges::min(points, {}, distance);
}

/// Of curves that meet, it takes the strongest test.
StudyTest testNear(const StudyPoint& point, double height, const QSet<QString>& hidden) {
    return std::ranges::min(studyTests, {}, [&](StudyTest test) {
        return std::tuple(hidden.contains(keyOf(test)), std::abs(placeOf(point.accepted(test), point).y() - height),
                          -static_cast<int>(test));
    });
}

/// Each test has a marker and a dash of its own too, since curves often lie on each other.
void addCurve(Figure& figure, StudyTest test, const StudyRecord& record, const Look& look) {
    constexpr std::array<std::size_t, studyTests.size()> colours{3, 4, 1, 0, 2};
    constexpr std::array markers{Marker::Cross, Marker::Bar, Marker::Diamond, Marker::Dot, Marker::Ring};
    constexpr std::array dashes{Qt::DotLine, Qt::DashDotLine, Qt::DashLine, Qt::SolidLine, Qt::SolidLine};
    const auto place = static_cast<std::size_t>(test);
    Series line{.key = keyOf(test), .stroke = {look.task(Hue{colours.at(place)}), 2, dashes.at(place)}};
    for (const StudyPoint* point : begunPoints(*record.study)) {
        line.points.push_back(placeOf(point->accepted(test), *point));
    }
    Series marks = line;
    marks.name = nameOf(test, record.settings);
    marks.shape = Shape::Markers;
    marks.marker = markers.at(place);
    figure.series.push_back(std::move(line));
    figure.series.push_back(std::move(marks));
}

Series undecidedBand(const Study& study, const Look& look) {
    Series band{.key = QStringLiteral("undecided"),
                .name = Acceptance::tr("Undecided"),
                .shape = Shape::Area,
                .fill = look.wash(look.task(Hue{2}), 0.25)};
    for (const StudyPoint* point : begunPoints(study)) {
        const std::size_t accepted = point->accepted(StudyTest::Exact);
        band.floor.push_back(placeOf(accepted, *point));
        band.points.push_back(placeOf(accepted + point->undecided(), *point));
    }
    return band;
}

ReadOut readOutAt(const StudyRecord& record, QPointF place, const QSet<QString>& hidden) {
    const StudyPoint* point = pointNear(*record.study, place.x());
    if (point == nullptr) {
        return {};
    }
    QStringList lines{Acceptance::tr("Utilisation %1, %n set(s)", nullptr, static_cast<int>(point->sets.size()))
                          .arg(number(point->utilisation))};
    const auto addLine = [&](const QString& name, std::size_t count) {
        lines << Acceptance::tr("%1: %2").arg(name, percent(shareOf(count, *point)));
    };
    for (const StudyTest test : std::views::reverse(studyTests)) {
        addLine(nameOf(test, record.settings), point->accepted(test));
    }
    if (point->undecided() > 0) {
        addLine(Acceptance::tr("Undecided"), point->undecided());
    }
    const StudyTest near = testNear(*point, place.y(), hidden);
    const auto disagreement = point->disagreement(near);
    lines << (disagreement ? Acceptance::tr("Click for a set that is\naccepted by: %1\nbut not by: %2")
                                 .arg(nameOf(disagreement->accepts, record.settings),
                                      nameOf(disagreement->rejects, record.settings))
                           : Acceptance::tr("All five tests agree on these sets."));
    return {lines.join(u'\n'), {placeOf(point->accepted(near), *point)}, disagreement.has_value()};
}

QString captionOf(const Study& study) {
    std::size_t proven = 0;
    std::size_t schedulable = 0;
    std::size_t undecided = 0;
    for (const StudyPoint& point : study.points) {
        proven += point.accepted(StudyTest::Mrbf);
        schedulable += point.accepted(StudyTest::Exact);
        undecided += point.undecided();
    }
    QString text = schedulable == 0 ? Acceptance::tr("No set is known to be schedulable.")
                                    : Acceptance::tr("The test proves %1 of the %Ln set(s) known to be schedulable.",
                                                     nullptr, static_cast<int>(schedulable))
                                          .arg(percent(static_cast<double>(proven) / static_cast<double>(schedulable)));
    if (undecided > 0) {
        text += u' ' +
                Acceptance::tr("The exact search ran out of time on %Ln set(s).", nullptr, static_cast<int>(undecided));
    }
    return text;
}

/// The table of `stepbound-cli study --csv`.
Table countsOf(const Study& study) {
    const std::vector<QStringList> rows = io::studyRows(study);
    Table table{.header = rows.front()};
    for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
        std::vector<Table::Cell>& cells = table.rows.emplace_back();
        for (const QString& cell : *row) {
            cells.emplace_back(cell.toDouble());
        }
    }
    return table;
}

} // namespace

Plate acceptancePlate(const StudyRecord& record, const Look& look, const QSet<QString>& hidden) {
    const StudySettings& settings = record.settings;
    Figure figure = blankFigure(look);
    const double margin = std::max(settings.step.toDouble() / 4, (settings.until - settings.from).toDouble() / 50);
    const Range across{settings.from.toDouble() - margin, settings.until.toDouble() + margin};
    const Range upwards{-3, 103};
    figure.x = {.title = Acceptance::tr("Utilisation"), .range = across, .limits = across};
    figure.y = {.title = Acceptance::tr("Sets accepted (%)"), .range = upwards, .limits = upwards};
    if (std::ranges::any_of(record.study->points, &StudyPoint::undecided)) {
        figure.series.push_back(undecidedBand(*record.study, look));
    }
    for (const StudyTest test : studyTests) {
        addCurve(figure, test, record, look);
    }
    figure.hidden = hidden;
    figure.readOut = [record, hidden](QPointF place) { return readOutAt(record, place, hidden); };
    return {.title = Acceptance::tr("Acceptance ratio"),
            .figures = {std::move(figure)},
            .caption = record.study->setsJudged() == 0 ? QString() : captionOf(*record.study),
            .table = [study = record.study] { return countsOf(*study); }};
}

std::optional<Specimen> disagreementAt(const StudyRecord& record, QPointF place, const QSet<QString>& hidden) {
    const StudyPoint* point = pointNear(*record.study, place.x());
    const auto found = point != nullptr ? point->disagreement(testNear(*point, place.y(), hidden)) : std::nullopt;
    if (!found) {
        return std::nullopt;
    }
    return Specimen{point->utilisation, found->index,
                    Acceptance::tr("“%1” accepts this set of the study, and “%2” does not.")
                        .arg(nameOf(found->accepts, record.settings), nameOf(found->rejects, record.settings))};
}

} // namespace stepbound::app
