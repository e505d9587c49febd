#pragma once

// The whole analysis of a set as one PDF.

#include "app/panels/scene.h"

class QWidget;

namespace stepbound::app {

/// Told how many of the frames are done. It returns false to give up.
using ReportProgress = std::function<bool(std::size_t done, std::size_t frames)>;

/// The verdict, its schedule, the fixes and the assumptions, and then the most telling plots. Nothing if it was given
/// up.
std::optional<QByteArray> renderReport(Scene scene, const ReportProgress& progress = {});

/// A set with no name goes by that of its file. Shows progress over `parent` if it takes long. Returns why the file
/// could not be written; a cancel is no failure.
[[nodiscard]] std::optional<QString> writeReport(const ViewState& state, const QString& fileName, const QString& path,
                                                 QWidget* parent);

} // namespace stepbound::app
