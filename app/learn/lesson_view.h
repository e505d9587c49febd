#pragma once

#include "app/learn/lesson.h"

namespace stepbound::app {

/// Sets the shared view up for a step whose set is open, and the step's panel too if there is one.
void applyView(const LessonView& view, ViewState& state, Panel* panel);

} // namespace stepbound::app
