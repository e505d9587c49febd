#pragma once

// What can be done about a set that is not proven, in words.

#include "core/advice/fixes.h"

#include <QString>

namespace stepbound::app {

struct Advice {
    /// `results` are those of the set, and do not prove it. After a stop it means nothing.
    static Advice on(const TaskSet& set, const Analysis& results, Budget budget, const std::stop_token& stop = {});

    /// Who takes the time of the frame at fault. Empty if no case is known in which it misses.
    QString cause;
    /// Leads in to the fixes, or says that there is none, and whether EDF would fail too.
    QString lead;
    std::vector<Fix> fixes;
};

/// Plain text.
QString fixText(const Fix& fix, const TaskSet& set);

} // namespace stepbound::app
