#pragma once

// A plate as a file, or on the clipboard. Panel::printed() gives the plate.

#include "app/plot/plate.h"

#include <QByteArray>

namespace stepbound::app {

enum class ExportFormat { Png, Svg, Pdf, Csv, Pgfplots };

/// By the suffix: png, svg, pdf, csv or tex.
std::optional<ExportFormat> exportFormatOf(const QString& path);

QByteArray rendered(const Plate& plate, ExportFormat format);

/// Writes the file in the format of its suffix, or returns why it could not, in plain text.
[[nodiscard]] std::optional<QString> exportPlate(const Plate& plate, const QString& path);

/// As a picture, and as SVG for programs that take it.
void copyToClipboard(const Plate& plate);
/// As cells for a spreadsheet.
void copyNumbersToClipboard(const Plate& plate);

} // namespace stepbound::app
