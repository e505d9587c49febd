#pragma once

#include "core/response/analysis.h"

#include <memory>

namespace stepbound::app {

class Document;

/// How a frame's exact response differs from what it was before the last edit.
struct ResponseMove {
    /// Nothing if the frame was overloaded.
    std::optional<Decimal> before;
    bool longer = false;
};

/// Remembers the results from before the last edit that could change them.
class ResponseHistory {
public:
    /// To be called whenever the set or its results change.
    void follow(const Document& document);
    void forget() { *this = {}; }

    /// Nothing unless the response has changed and both values are exact: a bound may move while the response does not.
    [[nodiscard]] std::optional<ResponseMove> moveOf(FrameRef frame) const;

private:
    struct State {
        std::shared_ptr<const TaskSet> set;
        Tick tick;
        /// Each analysis has a test of its own, which stays while the search improves on `best`.
        std::shared_ptr<const Analysis> test;
        std::shared_ptr<const Analysis> best;
    };

    State m_before;
    State m_now;
};

} // namespace stepbound::app
