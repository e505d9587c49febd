#pragma once

#include "core/io/reading.h"

#include <QMessageBox>

namespace stepbound::app {

class NoticeBar;

/// Asks in plain text, and returns the button that was pressed.
int ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
        QMessageBox::StandardButton safest);

/// Empty if the user gave up. A name without a suffix gets that of the suggestion.
QString askForFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter);

/// Shows what the reader had to say about `source`, or clears the last such notice.
void postRemarks(NoticeBar& notices, const QString& source, const std::vector<io::Remark>& remarks);

} // namespace stepbound::app
