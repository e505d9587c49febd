#pragma once

#include "app/panels/panel.h"
#include "tests/app/plot/pointer.h"
#include "tests/app/support/fixture.h"

#include <QAbstractButton>

namespace stepbound::app::test {

[[nodiscard]] inline bool drawn(const Panel& panel) {
    // qWaitFor sleeps between its looks, and most plates are there after a turn or two of the event loop.
    for (int turn = 0; turn < 4 && panel.working(); ++turn) {
        QCoreApplication::processEvents();
    }
    return QTest::qWaitFor([&] { return !panel.working(); }, patience);
}

/// One panel in a window of its own, with a frame selected and all results in.
template <typename Shown>
struct PanelFixture : Fixture {
    explicit PanelFixture(TaskSet set = paperExample(), FrameRef selected = {1, 0}) : Fixture(std::move(set)) {
        document.selectFrame(selected);
        if (!show(panel, {980, 600}) || !settle() || !drawn(panel)) {
            qFatal("The panel did not come up");
        }
    }

    /// These wait for the panel to catch up.
    const Figure& figure(std::size_t index = 0) { return caughtUp().plot(index).figure(); }
    QString caption() { return caughtUp().caption(); }
    std::vector<QPointF> points(const QString& key, std::size_t index = 0) {
        const Series* series = figure(index).find(key);
        return series != nullptr ? series->points : std::vector<QPointF>();
    }
    QString readOut(double x, double y) {
        hover(caughtUp().plot(), x, y);
        return panel.plot().tracker().readOut.text;
    }
    void press(const char* button) { QTest::mouseClick(child<QAbstractButton>(caughtUp(), button), Qt::LeftButton); }
    void choose(const QString& entry) { chooseIn(child<QToolButton>(caughtUp(), "showMenu"), entry); }
    Shown& caughtUp() {
        if (!drawn(panel)) {
            qFatal("The panel did not finish drawing");
        }
        return panel;
    }

    Shown panel{state, theme};
};

inline QSet<QString> labelsOf(const Figure& figure) {
    QSet<QString> labels;
    for (const Note& note : figure.notes) {
        labels << note.text;
    }
    return labels;
}

/// The value of a series of steps at an instant.
inline double valueAt(const std::vector<QPointF>& steps, double t) {
    double value = 0;
    for (const QPointF step : steps) {
        value = step.x() < t ? step.y() : value;
    }
    return value;
}

} // namespace stepbound::app::test

#define VERIFY_HAS(text, part) QVERIFY2((text).contains(QStringLiteral(part)), qPrintable(text))
