#pragma once

#include "app/learn/lesson.h"
#include "core/io/reading.h"

namespace stepbound::app {

/// The lessons that come with the program, in their order.
std::vector<LessonHeading> builtInLessons();

/// Works out every number, so that a lesson that opens also runs to its end. Throws io::ReadError, which names the
/// place and the cause.
Lesson readLesson(const QString& path, std::vector<io::Remark>& remarks);

/// One of its steps, with the numbers of another set of the same tasks. Nothing if that set has not all of them.
std::optional<LessonStep> readStepWith(const QString& path, std::size_t index, const TaskSet& set);

} // namespace stepbound::app
