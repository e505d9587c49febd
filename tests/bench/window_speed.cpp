// How soon the real window answers keys and the wheel, and how soon it comes up.

#include "app/area/panel_area.h"
#include "app/editor/editor_pane.h"
#include "app/editor/task_tree.h"
#include "app/panels/panel.h"
#include "app/plot/plot_view.h"
#include "app/theme/style.h"
#include "app/theme/theme.h"
#include "app/window/launch.h"
#include "app/window/main_window.h"
#include "tests/bench/report.h"

#include <QApplication>
#include <QLineEdit>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>
#include <QUndoStack>

#include <iostream>
#include <thread>

namespace stepbound::bench {
namespace {

using namespace app;
using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

/// Set in a child process, to "stepbound" or "empty".
constexpr const char* probeVariable = "STEPBOUND_BENCH_PROBE";

template <typename Child>
QList<Child*> shownIn(const QWidget& window) {
    QList<Child*> children = window.findChildren<Child*>();
    children.removeIf([](const Child* child) { return !child->isVisible(); });
    return children;
}

/// Runs the event loop until every panel has its final plate, and for the three turns that put it on the screen.
void awaitPlots(const QWidget& window, const std::function<bool()>& resultsAreIn) {
    const QList<Panel*> panels = shownIn<Panel>(window);
    while (!resultsAreIn() || std::ranges::any_of(panels, &Panel::working)) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    for (int turn = 0; turn < 3; ++turn) {
        QCoreApplication::processEvents();
    }
}

/// The window at 1366 × 768, and a user at it.
class Desk {
public:
    explicit Desk(const TaskSet& set) : m_document(set) {
        m_window.setWindowState(Qt::WindowNoState);
        m_window.resize(1366, 768);
        m_window.show();
        m_window.activateWindow();
        if (!QTest::qWaitForWindowActive(&m_window)) {
            throw std::runtime_error("the window did not come up");
        }
        settle();
    }

    /// From a step of the WCET of the lowest task, on which all others act, to the new plots.
    Milliseconds timeEdit(Qt::Key key) {
        wcet().setFocus();
        const std::vector<QPointF> before = workload();
        const auto start = Clock::now();
        QTest::keyClick(&wcet(), key);
        settle();
        const Milliseconds taken = Clock::now() - start;
        if (workload() == before) {
            throw std::runtime_error("an edit left the plot as it was");
        }
        perform({}, 40ms);
        return taken;
    }

    Milliseconds timeRepaint() {
        return timeOf([this] { m_window.repaint(); });
    }

    /// The longest that the window keeps input waiting, in each view of the panels.
    Milliseconds longestStall(void (Desk::*activity)()) {
        m_longest = {};
        for (const View view : {View::Analysis, View::Schedule, View::Linked, View::Pessimism}) {
            m_window.panels().setView(view);
            settle();
            (this->*activity)();
        }
        return m_longest;
    }

    void type() {
        const int edits = m_document.undoStack().count();
        for (const TaskIndex task : {TaskIndex{0}, m_document.set()->tasks.size() - 1}) {
            perform([&] { m_document.select({task, 0}); }, 100ms);
            wcet().setFocus();
            for (const Qt::Key key : {Qt::Key_End, Qt::Key_1, Qt::Key_Return, Qt::Key_End, Qt::Key_Backspace,
                                      Qt::Key_Return, Qt::Key_Up, Qt::Key_Down}) {
                perform([&] { QTest::keyClick(&wcet(), key); }, 100ms);
            }
            // Long enough for the results to come in.
            perform({}, 1s);
        }
        if (m_document.undoStack().count() == edits) {
            throw std::runtime_error("typing changed nothing");
        }
    }

    void scroll() {
        TaskTree& tree = m_window.editor().tree();
        tree.setFocus();
        for (const int direction : {1, -1}) {
            for (int step = 0; step < 20; ++step) {
                perform([&] { turnWheel(*tree.viewport(), 5 * direction); }, 16ms);
            }
            for (int step = 0; step < 10; ++step) {
                perform([&] { QTest::keyClick(&tree, direction > 0 ? Qt::Key_PageUp : Qt::Key_PageDown); }, 33ms);
            }
        }
    }

    void zoom() {
        for (PlotView* plot : shownIn<PlotView>(m_window)) {
            for (int step = 0; step < 40; ++step) {
                perform([&] { turnWheel(*plot, step < 10 || step >= 30 ? 1 : -1); }, 16ms);
            }
            perform([&] { QTest::keyClick(plot, Qt::Key_0); }, 200ms);
        }
    }

private:
    static void turnWheel(QWidget& widget, int notches) {
        const QPointF at = widget.rect().center();
        QWheelEvent turn(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&widget, &turn);
    }

    /// Gives the input, then runs the event loop for a while. A turn of the loop is a time in which no input is read.
    void perform(std::function<void()> input, Clock::duration pause) {
        for (const auto end = Clock::now() + pause; Clock::now() < end; std::this_thread::sleep_for(200us)) {
            const auto start = Clock::now();
            if (input) {
                std::exchange(input, nullptr)();
            }
            QCoreApplication::processEvents();
            m_longest = std::max<Milliseconds>(m_longest, Clock::now() - start);
        }
    }

    void settle() {
        awaitPlots(m_window, [this] { return m_document.analysis() != nullptr; });
    }
    QLineEdit& wcet() { return *m_window.findChild<QLineEdit*>(QStringLiteral("wcet")); }
    std::vector<QPointF> workload() {
        return m_window.panels().panel(PanelId::Response).plot().figure().find(QStringLiteral("workload"))->points;
    }

    Theme m_theme{Theme::Mode::Light};
    Document m_document;
    ViewState m_state{m_document};
    MainWindow m_window{m_state, m_theme};
    Milliseconds m_longest{};
};

std::string inMilliseconds(Milliseconds time) {
    return shown(time.count(), "ms");
}

void measureEdits(Scheduler scheduler) {
    std::vector<double> times;
    std::vector<double> repaints;
    for (std::uint64_t index = 0; index < 5; ++index) {
        TaskSet set = generate(setsOf(20, 5, 2), index);
        set.scheduler = scheduler;
        Desk desk(set);
        for (int edit = 0; edit < 20; ++edit) {
            times.push_back(desk.timeEdit(edit % 4 < 2 ? Qt::Key_Up : Qt::Key_Down).count());
        }
        repaints.push_back(desk.timeRepaint().count());
    }
    printRow(std::string("from an edit to repainted plots, 20 × 5") + (scheduler == Scheduler::Edf ? " under EDF" : ""),
             shown(median(times), "ms") + ", slowest " + shown(std::ranges::max(times), "ms"), "16 ms",
             "repainting the unchanged window: " + shown(median(repaints), "ms"));
}

void measureStalls() {
    for (const auto& [name, activity] :
         {std::pair("typing", &Desk::type), std::pair("scrolling", &Desk::scroll), std::pair("zooming", &Desk::zoom)}) {
        const Milliseconds large = Desk(generate(setsOf(1000, 10, 3))).longestStall(activity);
        const Milliseconds small = Desk(generate(setsOf(3, 2, 1))).longestStall(activity);
        printRow(std::string("longest stall while ") + name + ", 1,000 × 10", inMilliseconds(large), "50 ms",
                 "with 3 × 2: " + inMilliseconds(small));
    }
}

Milliseconds timeLaunch(const char* probe) {
    std::vector<double> times;
    while (times.size() < 7) {
        QProcess child;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(probeVariable, probe);
        child.setProcessEnvironment(environment);
        const auto start = Clock::now();
        child.start(QCoreApplication::applicationFilePath(), QStringList());
        if (!child.waitForReadyRead()) {
            throw std::runtime_error("the launched window did not come up");
        }
        times.push_back(Milliseconds(Clock::now() - start).count());
        child.waitForFinished();
    }
    return Milliseconds(median(times));
}

/// In the child: tells the parent once the window is painted.
void reportFirstPaint() {
    QTimer::singleShot(0, qApp, [] {
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (window->isVisible() && QTest::qWaitForWindowExposed(window)) {
                awaitPlots(*window, [] { return true; });
                std::cout << "painted\n" << std::flush;
            }
        }
        std::_Exit(0);
    });
}

} // namespace

std::optional<int> runAsProbe(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet(probeVariable)) {
        return std::nullopt;
    }
    qAddPreRoutine(reportFirstPaint);
    if (qgetenv(probeVariable) == "stepbound") {
        return launch(argc, argv);
    }
    const QApplication application(argc, argv);
    QLineEdit empty;
    empty.show();
    return QApplication::exec();
}

void measureWindow() {
    const QTemporaryDir scratch;
    qputenv("XDG_CONFIG_HOME", scratch.filePath("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", scratch.filePath("data").toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    int argc = 1;
    std::string name = "stepbound-bench";
    char* argv = name.data();
    const QApplication application(argc, &argv);
    Theme theme(Theme::Mode::Light);
    styleApplication(theme);

    printHeading("The window, on Qt's platform " + QGuiApplication::platformName().toStdString());
    measureEdits(Scheduler::FixedPriority);
    measureEdits(Scheduler::Edf);
    measureStalls();
    printRow("from launch to the first plots", inMilliseconds(timeLaunch("stepbound")), "300 ms",
             "a Qt window with one field: " + inMilliseconds(timeLaunch("empty")));
}

} // namespace stepbound::bench
