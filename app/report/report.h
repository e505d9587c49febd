#pragma once

// The whole analysis of a set as one PDF.

#include "app/panels/scene.h"

class QWidget;

namespace stepbound::app {

/// Told how many of the frames are done. It returns false to give up.
using ReportProgress = std::function<bool(std::size_t done, std::size_t frames)>;

/// The set, the verdicts, and each frame's worked iteration with its figures. Nothing if it was given up.
std::optional<QByteArray> renderReport(Scene scene, const ReportProgress& progress = {});

/// Shows progress over `parent` if it takes long. Returns why the file could not be written; a cancel is no failure.
[[nodiscard]] std::optional<QString> writeReport(const Document& document, const QString& path, QWidget* parent);

} // namespace stepbound::app
