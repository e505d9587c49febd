#pragma once

#include "app/area/panel_area.h"
#include "app/files/document_file.h"
#include "app/learn/learn_menu.h"
#include "app/study/settings.h"

namespace stepbound::app {

/// What a window holds beside the document and the theme, on its way to the window that takes its place.
struct Carryover {
    LearnMenu::Bookmark learning;
    QByteArray geometry;
    DocumentFile::Tie file;
    View view{};
    StudyRecord study;
};

} // namespace stepbound::app
