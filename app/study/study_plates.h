#pragma once

// A study as two figures, and the sets that a place in either stands for.

#include "app/plot/plate.h"
#include "app/study/settings.h"
#include "app/theme/look.h"

namespace stepbound::app {

/// One of a study's sets that is worth a look.
struct Specimen {
    Decimal utilisation;
    std::uint64_t index = 0;
    /// Why it is, as a sentence.
    QString point;
};

/// The share of the sets that each test accepts, against the utilisation. `hidden` holds keys of its series.
Plate acceptancePlate(const StudyRecord& record, const Look& look, const QSet<QString>& hidden = {});
/// A set on which the test whose curve is nearest disagrees with another.
std::optional<Specimen> disagreementAt(const StudyRecord& record, QPointF place, const QSet<QString>& hidden);

/// How far the MRBF bound stands above the exact response, as a histogram.
Plate pessimismPlate(const StudyRecord& record, const Look& look);
/// The most pessimistic set of the bar there.
std::optional<Specimen> pessimismAt(const StudyRecord& record, QPointF place);

} // namespace stepbound::app
