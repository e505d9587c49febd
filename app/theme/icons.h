#pragma once

#include "app/theme/look.h"

#include <QIcon>

namespace stepbound::app {

/// resources/icons/NAME.svg, drawn sharp at any size. Without a colour it takes the palette's each time it is drawn.
QIcon icon(const QString& name, const QColor& colour = {});

/// A tick, question mark or cross on a disc of the verdict's colour.
QIcon verdictIcon(Verdict verdict, const Look& look);

} // namespace stepbound::app
