#pragma once

// The Response-time panel's words and equations, as plain text.

#include "app/panels/worked_frame.h"

#include <QCoreApplication>

namespace stepbound::app {

class ResponseText {
    Q_DECLARE_TR_FUNCTIONS(ResponseText)

public:
    ResponseText(const Scene& scene, const WorkedFrame& worked) : m_scene(scene), m_worked(worked) {}

    /// The equation in symbols, then each iteration with its numbers filled in.
    [[nodiscard]] QStringList workedLines() const;
    [[nodiscard]] QString conclusion() const;
    /// What has been learnt after some of the iterations.
    [[nodiscard]] QString progress(std::size_t steps) const;
    /// The equation's right-hand side at a place on the time axis.
    [[nodiscard]] QString readOut(double place, const Iteration& value) const;

private:
    [[nodiscard]] QString formula() const;
    [[nodiscard]] QString requestTerm(const QString& argument) const;
    [[nodiscard]] QString iterationLine(std::size_t index) const;
    [[nodiscard]] QString share(const Iteration& iteration, TaskIndex from, TaskIndex end) const;
    [[nodiscard]] QString withoutBound() const;
    [[nodiscard]] QString bound() const;
    [[nodiscard]] QString judgement() const;

    const Scene& m_scene;
    const WorkedFrame& m_worked;
};

} // namespace stepbound::app
