#pragma once

#include "core/study/exercise.h"

#include <QString>

namespace stepbound::app {

enum class SheetKind { Questions, Solution };

QString exerciseTitle(const Exercise& exercise);

/// A PDF: the questions with room to answer, or the same questions worked out.
QByteArray renderSheet(const Exercise& exercise, SheetKind kind);

} // namespace stepbound::app
