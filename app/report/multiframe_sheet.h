#pragma once

#include "app/report/sheet_pages.h"
#include "core/study/exercise.h"

namespace stepbound::app {

/// The five questions on the paper's model.
void writeMultiframeSheet(const Exercise& exercise, const QString& title, SheetPages& pages);

} // namespace stepbound::app
