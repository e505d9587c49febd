#pragma once

// The Response-time panel's words, as plain text.

#include "app/panels/worked_frame.h"

#include <QCoreApplication>

namespace stepbound::app {

class ResponseText {
    Q_DECLARE_TR_FUNCTIONS(ResponseText)

public:
    ResponseText(const Scene& scene, const WorkedFrame& worked) : m_scene(scene), m_worked(worked) {}

    /// What the equation may claim of the frame, beside all that is known. Nothing for a value that decides nothing.
    [[nodiscard]] std::optional<Verdict> verdict() const;
    /// "R = 4", with the worst beside it if that is another.
    [[nodiscard]] QString resultLabel() const;
    [[nodiscard]] QString conclusion() const;
    /// What has been learnt after some of the iterations.
    [[nodiscard]] QString progress(std::size_t steps) const;
    /// The equation's right-hand side at a place on the time axis.
    [[nodiscard]] QString readOut(double place, const Iteration& value) const;

private:
    [[nodiscard]] QString meeting() const;
    [[nodiscard]] QString whoTakesTheTime() const;
    [[nodiscard]] QString withoutBound() const;
    [[nodiscard]] QString bound() const;
    [[nodiscard]] QString judgement() const;

    const Scene& m_scene;
    const WorkedFrame& m_worked;
};

} // namespace stepbound::app
