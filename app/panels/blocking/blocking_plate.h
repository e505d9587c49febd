#pragma once

#include "app/panels/scene.h"
#include "core/blocking/blocking.h"

namespace stepbound::app {

/// What holds the focus task up, in words.
struct BlockingStory {
    /// The caption gives so many of the reasons.
    explicit BlockingStory(const Scene& scene, qsizetype mostReasons = 3);

    std::vector<Blocker> blockers;
    /// One for each blocker.
    QStringList reasons;
    QString caption;
};

/// Each frame's execution as a bar, with its sections on it. A handle's row counts the frames of the whole set, and its
/// item is a section.
Plate drawBlocking(const Scene& scene, const BlockingStory& story, const Look& look, const Viewport& viewport);

/// The columns of the table below: without sections, only the set's own.
std::vector<Protocol> comparedProtocols(const TaskSet& set);
/// Every task's blocking and response under each protocol. It runs an analysis for each.
Table protocolTable(const Scene& scene, const Look& look, const std::stop_token& stop = {});

/// By the resources' names: a priority, or under EDF a relative deadline.
std::map<std::string, QString> ceilingTexts(const Scene& scene);

} // namespace stepbound::app
