#pragma once

// The words that stand for enumerations in files and on the command line. They are never translated.

#include "core/io/common/read_options.h"
#include "core/response/analysis.h"

#include <QStringList>

#include <array>
#include <string_view>

namespace stepbound::io {

/// In the order of the enumeration.
template <typename Enumeration>
inline constexpr std::array<const char*, 0> keywords{};

template <>
inline constexpr std::array keywords<FrameOrder>{"any", "cyclic", "graph"};
template <>
inline constexpr std::array keywords<Verdict>{"schedulable", "not-proven", "unschedulable"};
template <>
inline constexpr std::array keywords<Undecided>{
    "out-of-time",      "work-limit",     "rounding",       "early-end",
    "long-hyperperiod", "sporadic-bound", "blocking-bound", "deadlines-out-of-order"};
template <>
inline constexpr std::array keywords<Method>{"mrbf", "approx", "exact"};
template <>
inline constexpr std::array keywords<Scheduler>{"fixed-priority", "edf"};
template <>
inline constexpr std::array keywords<Arrivals>{"sporadic", "periodic"};
template <>
inline constexpr std::array keywords<Protocol>{"ceiling", "none", "npp", "pip", "pcp"};
template <>
inline constexpr std::array keywords<ColumnRole>{
    "-",        "name",      "frame", "wcet", "deadline", "period",   "offset",     "priority",       "jitter",
    "blocking", "processor", "order", "next", "resource", "sections", "preemptive", "non-preemptive", "scheduler",
    "arrivals", "protocol",  "unit",  "set"};

static_assert(keywords<Scheduler>.size() == allSchedulers.size() && keywords<Arrivals>.size() == allArrivals.size() &&
              keywords<Protocol>.size() == allProtocols.size());

template <typename Enumeration>
    requires(!keywords<Enumeration>.empty())
constexpr const char* keyword(Enumeration value) {
    return keywords<Enumeration>.at(static_cast<std::size_t>(value));
}

template <typename Enumeration>
constexpr std::optional<Enumeration> named(std::string_view word) {
    for (std::size_t place = 0; place < keywords<Enumeration>.size(); ++place) {
        if (word == keywords<Enumeration>[place]) {
            return static_cast<Enumeration>(place);
        }
    }
    return std::nullopt;
}

template <typename Enumeration>
QStringList keywordList() {
    return {keywords<Enumeration>.begin(), keywords<Enumeration>.end()};
}

} // namespace stepbound::io
