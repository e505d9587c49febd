#pragma once

#include "core/io/common/unused.h"
#include "core/io/writing.h"

namespace stepbound::cli {

struct AnalysisOutput {
    const TaskSet& set;
    const TimedSet& timedSet;
    const Analysis& analysis;
    const std::vector<io::Unused>& unused;
    /// Null unless it was asked for.
    const io::SlackTable* slack = nullptr;
    /// Likewise: the limits that the exact search proves.
    const io::SlackTable* exactSlack = nullptr;
};

QByteArray asJson(const AnalysisOutput& output);
QString asTable(const AnalysisOutput& output);

} // namespace stepbound::cli
