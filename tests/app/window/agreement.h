#pragma once

#include "tests/app/support/window_fixture.h"

#include <map>

namespace stepbound::app::test {

/// Holds every number that a part of the window gives for the selected frame to the one in the table.
class NumberCheck {
public:
    explicit NumberCheck(const WindowFixture& fixture) : f(fixture) {}

    /// Does nothing while the search runs.
    void verify();

    /// By part, how many numbers have been compared.
    std::map<std::string, int> compared;

private:
    enum class Claim { Exact, AtLeast, AtMost };

    /// A # in the pattern stands for the number, and an @ for the frame's name.
    void hold(const char* part, const QString& text, QString pattern, Claim claim);
    void holdSentences(const char* part, const QString& text);
    void verifyResponsePlot();
    void verifySchedule();
    void verifyOtherPanels();
    void verifyForm();

    const WindowFixture& f;
    FrameRef m_frame;
    /// What the table says.
    QString m_cell;
    double m_least = 0;
    double m_most = 0;
};

} // namespace stepbound::app::test
