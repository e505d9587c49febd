#pragma once

#include "app/plot/plate.h"

class QMenu;
class QWidget;

namespace stepbound::app {

void sayWhereItWent(const QString& path, QWidget* parent);

/// Asks for a file and a format, writes the plate there, and says how that went.
void exportWithDialog(const Plate& plate, QWidget* parent);

/// Adds the entries that copy or export a plate to a plot's context menu.
void addExportActions(QMenu& menu, const std::function<Plate()>& plate, QWidget* parent);

} // namespace stepbound::app
