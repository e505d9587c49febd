#pragma once

// Critical sections as they stand in a cell.

#include "core/io/cell/quantity.h"
#include "core/model/task_set.h"

namespace stepbound::io {

struct SectionText {
    std::string resource;
    Quantity length;
    std::optional<Quantity> start;
    /// The earlier section that it lies in, at a place that is not given.
    std::optional<std::size_t> outer;
};

struct SectionsText {
    std::vector<SectionText> sections;
    bool alternatives = false;
};

/// A column that Stepbound may have written. Under "Resources" may also stand memory, or lists of names.
bool isHeadingOfSections(const QString& heading);
/// "none", "no" or "0".
bool saysNoSections(std::string_view cell);

/// "bus" and "Bus", "A (read)" and "A (write)", or "A + B" and "A". As two resources, they block nothing.
std::optional<std::pair<std::string, std::string>> namesThatMayBeOne(const std::vector<std::string>& resources);

/// "bus: 4 @ 1; disk: 2": a resource, a length and perhaps a start. Bars part alternatives.
QString sectionsCell(const Frame& frame);

/// Reads that, "bus (4), disk = 2", and Liu's "[bus, 4 [disk, 2]]".
std::optional<SectionsText> sectionsIn(std::string_view cell);

} // namespace stepbound::io
