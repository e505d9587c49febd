#pragma once

#include "core/model/task_set.h"

#include <QString>

namespace stepbound::app {

/// A task set that comes with the program, as resources/examples/FILE.json.
struct Example {
    const char* file;
    QString title;
    /// One line on what it shows.
    QString point;
    /// It is the first of a group in the menu.
    bool startsGroup = false;
    /// It opens on the picture of its first task.
    bool aboutFrameOrder = false;

    /// With its name and notes in the language in force.
    [[nodiscard]] TaskSet load() const;
};

/// The window opens on the first.
std::vector<Example> examples();

} // namespace stepbound::app
