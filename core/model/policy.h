#pragma once

// The rules that a whole set runs under. The first of each is the default.

#include <array>

namespace stepbound {

enum class Scheduler { FixedPriority, Edf };

enum class Arrivals {
    /// Offsets and separations are lower limits.
    Sporadic,
    /// The first job arrives exactly at the offset, and each next one exactly a separation later.
    Periodic,
};

/// How resources are shared.
enum class Protocol {
    /// Immediate ceilings; under EDF, the stack resource policy.
    Ceiling,
    /// Plain locks.
    None,
    /// No preemption inside a section.
    Npp,
    /// Priority inheritance.
    Pip,
    /// The original priority ceiling protocol.
    Pcp,
};

/// In the order in which courses teach them.
inline constexpr std::array allProtocols{Protocol::None, Protocol::Npp, Protocol::Pip, Protocol::Pcp,
                                         Protocol::Ceiling};

} // namespace stepbound
