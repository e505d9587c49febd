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

/// What the MRBF test says.
VerdictSentence testSentence(const Document& document);
/// What the exact search adds.
VerdictSentence searchSentence(const Document& document);

} // namespace stepbound::app
