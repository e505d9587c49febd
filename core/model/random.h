#pragma once

#include <cstdint>
#include <random>

namespace stepbound {

/// Seeded numbers that are the same everywhere: the standard fixes its engines, but not its distributions.
class Random {
public:
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) {
        constexpr int half = 32;
        std::seed_seq sequence{seed, seed >> half, stream, stream >> half};
        m_engine.seed(sequence);
    }

    /// Both ends included.
    std::int64_t between(std::int64_t least, std::int64_t most) {
        const auto count = static_cast<std::uint64_t>(most - least) + 1;
        const std::uint64_t uneven = -count % count;
        std::uint64_t drawn = m_engine();
        while (drawn < uneven) {
            drawn = m_engine();
        }
        return least + static_cast<std::int64_t>(drawn % count);
    }

    /// A place in a list that is not empty.
    std::size_t below(std::size_t count) {
        return static_cast<std::size_t>(between(0, static_cast<std::int64_t>(count) - 1));
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace stepbound
