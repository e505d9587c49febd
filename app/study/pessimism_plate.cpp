#include "app/panels/scene.h"
#include "app/plot/ticks.h"
#include "app/study/study_plates.h"
#include "app/theme/text.h"
#include "core/io/study_table.h"

#include <QCoreApplication>

#include <numeric>

namespace stepbound::app {
namespace {

struct Histogram {
    Q_DECLARE_TR_FUNCTIONS(Histogram)
};

constexpr int binWidth = io::pessimismBinPercent;

using Bins = std::vector<std::size_t>;

double startOf(std::size_t bin) {
    return static_cast<double>(bin * binWidth);
}

std::size_t binAt(QPointF place) {
    return static_cast<std::size_t>(std::max(place.x(), 0.0) / binWidth);
}

std::size_t sumOf(const Bins& bins) {
    return std::reduce(bins.begin(), bins.end());
}

double shareOf(std::size_t count, std::size_t all) {
    return static_cast<double>(count) / static_cast<double>(all);
}

/// Those that hold 99 % of the sets. The rest form a long, thin tail, which zooming out shows.
std::size_t binsWorthShowing(const Bins& bins) {
    const std::size_t tail = sumOf(bins) / 100;
    std::size_t shown = bins.size();
    for (std::size_t left = 0; left + bins[shown - 1] <= tail; --shown) {
        left += bins[shown - 1];
    }
    return shown;
}

ReadOut readOutAt(const Bins& bins, QPointF place) {
    const std::size_t bin = binAt(place);
    if (bin >= bins.size() || bins[bin] == 0) {
        return {};
    }
    const double share = shareOf(bins[bin], sumOf(bins));
    const QString count = Histogram::tr("%1 to %2 above: %Ln set(s)", nullptr, static_cast<int>(bins[bin]))
                              .arg(percent(startOf(bin) / 100), percent(startOf(bin + 1) / 100));
    return {count + u'\n' + Histogram::tr("Click for the most pessimistic of them."),
            {{startOf(bin) + binWidth / 2.0, 100 * share}},
            true};
}

QString captionOf(const Bins& bins) {
    const std::size_t measured = sumOf(bins);
    return Histogram::tr("In %1 of the %Ln set(s) whose exact response is known, the bound is less than %2 above it.",
                         nullptr, static_cast<int>(measured))
               .arg(percent(shareOf(bins.front(), measured)), percent(binWidth / 100.0)) +
           u' ' + Histogram::tr("No gap reaches %1.").arg(percent(startOf(bins.size()) / 100));
}

Table countsOf(const Bins& bins) {
    Table table{.header = {"from_percent", "to_percent", "sets"}};
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        table.rows.push_back({startOf(bin), startOf(bin + 1), static_cast<double>(bins[bin])});
    }
    return table;
}

} // namespace

Plate pessimismPlate(const StudyRecord& record, const Look& look) {
    const Bins bins = record.study->pessimismHistogram(binWidth);
    Plate plate{.title = Histogram::tr("Pessimism at the lowest task"), .table = [bins] { return countsOf(bins); }};
    if (bins.empty()) {
        plate.figures = {blankFigure(
            look, Histogram::tr("No exact response is known yet. A longer search time or fewer tasks will help."))};
        return plate;
    }
    const QColor colour = look.task(Hue{0});
    // The outline keeps a bar of a single set in sight.
    Series bars{
        .key = QStringLiteral("sets"), .shape = Shape::Boxes, .stroke = {colour}, .fill = look.wash(colour, 0.55)};
    const std::size_t measured = sumOf(bins);
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        if (bins[bin] > 0) {
            bars.points.emplace_back(startOf(bin), 0);
            bars.points.emplace_back(startOf(bin + 1), 100 * shareOf(bins[bin], measured));
        }
    }
    Figure figure = blankFigure(look);
    const auto upTo = [](std::size_t bin) { return Range{0, roundedUp(startOf(std::max<std::size_t>(bin, 4)))}; };
    figure.x = {.title = Histogram::tr("Bound above exact response (%)"),
                .range = upTo(binsWorthShowing(bins)),
                .limits = upTo(bins.size()),
                .grain = binWidth};
    figure.y = {.title = Histogram::tr("Sets (%)"),
                .range = {0, roundedUp(100 * shareOf(std::ranges::max(bins), measured))},
                .limits = {0, 100}};
    figure.series = {std::move(bars)};
    figure.readOut = [bins](QPointF place) { return readOutAt(bins, place); };
    plate.figures = {std::move(figure)};
    plate.caption = captionOf(bins);
    return plate;
}

std::optional<Specimen> pessimismAt(const StudyRecord& record, QPointF place) {
    std::optional<Specimen> found;
    double largest = 0;
    for (const StudyPoint& point : record.study->points) {
        for (const SetOutcome& set : point.sets) {
            if (set.pessimismBin(binWidth) == binAt(place) && *set.pessimism > largest) {
                largest = *set.pessimism;
                found = {point.utilisation, set.index};
            }
        }
    }
    if (found) {
        found->point =
            Histogram::tr(
                "In this set of the study, the bound of the lowest task's first frame is %1 above its exact response.")
                .arg(percent(largest - 1));
    }
    return found;
}

} // namespace stepbound::app
