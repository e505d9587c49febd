#pragma once

#include "core/study/study.h"

#include <QStringList>

namespace stepbound::io {

/// The test's name in a study's CSV and JSON.
constexpr const char* keyword(StudyTest test) {
    return std::array{"collapsed", "linear", "approx", "mrbf", "exact"}.at(static_cast<std::size_t>(test));
}

inline constexpr int pessimismBinPercent = 5;

/// One row a utilisation. It holds counts rather than ratios, so that the tables of several index ranges add up.
std::vector<QStringList> studyRows(const Study& study);
QString toCsv(const Study& study);

} // namespace stepbound::io
