#pragma once

// The words of headings, in English, French, German, Spanish, Portuguese, Italian, Russian, Chinese, Japanese and
// Korean.

#include "core/io/common/read_options.h"

namespace stepbound::io {

struct Term {
    enum class Kind {
        /// Gives its role whatever stands beside it.
        Strong,
        /// Gives its role if the rest of the heading is understood.
        Weak,
        /// A letter or two, which any word overrules.
        Symbol,
        /// Says nothing about the numbers.
        Filler,
        /// The same, but only a column of times has it.
        Time,
        Most,
        Least,
        /// Says that the numbers are scaled, or are not the worst case.
        Alarming,
    };

    Kind kind = Kind::Filler;
    ColumnRole role = ColumnRole::Skip;
    /// Among the terms of a role, the lower is the surer.
    int rank = 0;
    bool isRate = false;

    [[nodiscard]] bool givesRole() const { return kind <= Kind::Symbol; }
};

/// Takes a folded word, or several joined without blanks.
std::optional<Term> termOf(const QString& word);

} // namespace stepbound::io
