#pragma once

#include <compare>
#include <cstdint>
#include <stdexcept>

namespace stepbound {

/// Holds any product of two tick counts.
__extension__ using Wide = __int128;

class TimeOverflow : public std::overflow_error {
public:
    TimeOverflow() : std::overflow_error("a time does not fit in 64 bits") {}
};

/// An instant, a duration or an amount of work, in whole ticks. Arithmetic throws TimeOverflow rather than wrap.
class Time {
public:
    constexpr Time() = default;
    constexpr explicit Time(std::int64_t ticks) : m_ticks(ticks) {}

    static constexpr Time fromWide(Wide ticks) {
        if (ticks > INT64_MAX || ticks < INT64_MIN) {
            overflow();
        }
        return Time(static_cast<std::int64_t>(ticks));
    }

    [[nodiscard]] constexpr std::int64_t ticks() const { return m_ticks; }
    [[nodiscard]] constexpr Wide wide() const { return m_ticks; }

    friend constexpr auto operator<=>(Time, Time) = default;

    constexpr Time& operator+=(Time other) { return checked(__builtin_add_overflow(m_ticks, other.m_ticks, &m_ticks)); }
    constexpr Time& operator-=(Time other) { return checked(__builtin_sub_overflow(m_ticks, other.m_ticks, &m_ticks)); }
    constexpr Time& operator*=(std::int64_t count) { return checked(__builtin_mul_overflow(m_ticks, count, &m_ticks)); }

    friend constexpr Time operator+(Time left, Time right) { return left += right; }
    friend constexpr Time operator-(Time left, Time right) { return left -= right; }
    friend constexpr Time operator*(Time time, std::int64_t count) { return time *= count; }
    /// How many whole times `part` fits.
    friend constexpr std::int64_t operator/(Time whole, Time part) { return whole.m_ticks / part.m_ticks; }

private:
    [[noreturn, gnu::cold, gnu::noinline]] static void overflow() { throw TimeOverflow(); }

    // In a large unit the compiler stops inlining, and this is in every inner loop.
    [[gnu::always_inline]] constexpr Time& checked(bool overflowed) {
        if (overflowed) {
            overflow();
        }
        return *this;
    }

    std::int64_t m_ticks = 0;
};

inline constexpr Time zeroTime{};
inline constexpr Time oneTick{1};
/// Later than any instant that an analysis reaches. Compare with it; do not add to it.
inline constexpr Time never{INT64_MAX};

} // namespace stepbound
