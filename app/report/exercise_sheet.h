#pragma once

#include "core/worksheet/topics.h"

#include <QString>

namespace stepbound::app {

enum class SheetKind { Questions, Solution };

/// One exercise to hand out.
struct Assigned {
    static Assigned fromSeed(Topic topic, std::uint64_t seed);

    QString title;
    /// It has a task.
    TaskSet set;
    /// Such an exercise also asks for the MRBFs.
    std::optional<std::uint64_t> multiframeSeed;
};

QString topicName(Topic topic);

/// A PDF, with each exercise on pages of its own: the questions with room to answer, or the same questions worked out.
/// Several solutions follow one table of their answers.
QByteArray renderSheets(const std::vector<Assigned>& exercises, SheetKind kind);

} // namespace stepbound::app
