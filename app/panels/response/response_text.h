#pragma once

// The Response-time panel's words, as plain text.

#include "app/panels/response/truth.h"
#include "app/panels/worked_frame.h"

#include <QCoreApplication>

namespace stepbound::app {

class ResponseText {
    Q_DECLARE_TR_FUNCTIONS(ResponseText)

public:
    /// Without `tellsTruth` it speaks of the equation alone.
    ResponseText(const Scene& scene, const WorkedFrame& worked, bool tellsTruth = true);

    /// What the equation may claim of the frame, beside all that is known. Nothing for a value that decides nothing.
    [[nodiscard]] std::optional<Verdict> verdict() const;
    /// "R = 4" for a response that really happens, with the worst beside it if that is another, and else "bound 4".
    [[nodiscard]] QString resultLabel() const;
    [[nodiscard]] QString conclusion() const;
    /// What has been learnt after some of the iterations.
    [[nodiscard]] QString progress(std::size_t steps) const;
    /// The equation's right-hand side at a place on the time axis.
    [[nodiscard]] QString readOut(double place, const Iteration& value) const;

private:
    [[nodiscard]] QString meeting() const;
    /// These two are for a bound that has a truth beside it.
    [[nodiscard]] QString looseBound() const;
    [[nodiscard]] QString truthSentence() const;
    [[nodiscard]] QString withoutBound() const;
    [[nodiscard]] QString bound() const;
    [[nodiscard]] QString judgement() const;

    const Scene& m_scene;
    const WorkedFrame& m_worked;
    std::optional<Truth> m_truth;
};

} // namespace stepbound::app
