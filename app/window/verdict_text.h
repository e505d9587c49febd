#pragma once

#include "core/response/analysis.h"

#include <QString>

namespace stepbound::app {

class Document;

/// One line of the verdict.
struct VerdictSentence {
    /// Nothing while there is none yet.
    std::optional<Verdict> verdict;
    /// Rich text, in which the frame's name is a link.
    QString html;
    std::optional<FrameRef> frame;
};

/// What the test that answers at once says.
VerdictSentence testSentence(const Document& document);
/// What the exact search adds. Outside the paper's model, nothing unless it has news.
VerdictSentence searchSentence(const Document& document);
/// The frames that miss besides the one at fault.
VerdictSentence furtherMissesSentence(const Document& document);

/// An assumption that the verdict rests on and that may surprise, or why there is no proof. Its link makes the arrivals
/// periodic.
VerdictSentence caveatSentence(const Document& document);
/// What the file held and the verdict does not cover. Its link dismisses that.
VerdictSentence unusedSentence(const Document& document, std::optional<Verdict> verdict);

} // namespace stepbound::app
