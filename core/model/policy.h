#pragma once

// The rules that a whole set runs under. The first of each is the default. Other code asks what a choice implies, and
// not for its name: here, or of its Policy (core/policy/policy.h).

#include <array>

namespace stepbound {

enum class Scheduler { FixedPriority, Edf };

inline constexpr std::array allSchedulers{Scheduler::FixedPriority, Scheduler::Edf};

enum class Arrivals {
    /// Offsets and separations are lower limits.
    Sporadic,
    /// The first job arrives exactly at the offset, and each next one exactly a separation later.
    Periodic,
};

inline constexpr std::array allArrivals{Arrivals::Sporadic, Arrivals::Periodic};

/// Whether offsets and separations give the very instants at which jobs arrive.
constexpr bool areExact(Arrivals arrivals) {
    switch (arrivals) {
    case Arrivals::Sporadic:
        return false;
    case Arrivals::Periodic:
        return true;
    }
    return false;
}

/// Every other kind of arrivals is a special case of these.
inline constexpr Arrivals mostGeneralArrivals = Arrivals::Sporadic;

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

/// No other protocol has a lower bound on blocking.
inline constexpr Protocol leastBlockingProtocol = Protocol::Ceiling;

struct ProtocolRules {
    /// When a job must be more urgent than the ceilings that others hold.
    enum class CeilingTest { Never, AtStart, AtEachLock };
    /// How many sections of lower tasks can hold a task up.
    enum class Bound { None, OneSection, OneForEachTaskAndResource };

    CeilingTest ceilingTest;
    Bound bound;
    /// A holder runs on behalf of those that wait for it.
    bool inherits;
    bool preemptsSections;

    [[nodiscard]] constexpr bool mayDeadlock() const { return bound != Bound::OneSection; }
    /// A job that has started never waits for a resource.
    [[nodiscard]] constexpr bool blocksOnlyAtStart() const {
        return ceilingTest == CeilingTest::AtStart || !preemptsSections;
    }
};

constexpr ProtocolRules rulesOf(Protocol protocol) {
    using Test = ProtocolRules::CeilingTest;
    using Bound = ProtocolRules::Bound;
    switch (protocol) {
    case Protocol::Ceiling:
        return {.ceilingTest = Test::AtStart, .bound = Bound::OneSection, .inherits = true, .preemptsSections = true};
    case Protocol::None:
        return {.ceilingTest = Test::Never, .bound = Bound::None, .inherits = false, .preemptsSections = true};
    case Protocol::Npp:
        return {.ceilingTest = Test::Never, .bound = Bound::OneSection, .inherits = true, .preemptsSections = false};
    case Protocol::Pip:
        return {.ceilingTest = Test::Never,
                .bound = Bound::OneForEachTaskAndResource,
                .inherits = true,
                .preemptsSections = true};
    case Protocol::Pcp:
        return {
            .ceilingTest = Test::AtEachLock, .bound = Bound::OneSection, .inherits = true, .preemptsSections = true};
    }
    return {};
}

} // namespace stepbound
