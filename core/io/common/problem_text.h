#pragma once

#include "core/model/validation.h"
#include "core/response/analysis.h"

#include <QString>

namespace stepbound::io {

/// The cause alone, to stand beside a field: "must be greater than 0".
QString causeOf(Fault fault);

/// For a word that is not among those that a key or a column takes.
QString expectedOneOf(const QStringList& words, std::string_view given);

/// As in: task "t1", frame "a", separation
QString describe(const Place& place, const TaskSet& set);

/// The place and the cause.
QString describe(const Problem& problem, const TaskSet& set);

/// One sentence on why a set is not proven.
QString describe(Undecided reason);

} // namespace stepbound::io
