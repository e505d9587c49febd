#pragma once

// The words that stand for enumerations in files and on the command line. They are never translated.

#include "core/response/analysis.h"

#include <array>
#include <string_view>

namespace stepbound::io {

constexpr const char* keyword(FrameOrder order) {
    return std::array{"any", "cyclic", "graph"}.at(static_cast<std::size_t>(order));
}

constexpr const char* keyword(Verdict verdict) {
    return std::array{"schedulable", "not-proven", "unschedulable"}.at(static_cast<std::size_t>(verdict));
}

constexpr const char* keyword(Method method) {
    return std::array{"mrbf", "approx", "exact"}.at(static_cast<std::size_t>(method));
}

constexpr std::optional<FrameOrder> orderNamed(std::string_view word) {
    for (const FrameOrder order : {FrameOrder::Any, FrameOrder::Cyclic, FrameOrder::Graph}) {
        if (word == keyword(order)) {
            return order;
        }
    }
    return std::nullopt;
}

} // namespace stepbound::io
