#include "tests/app/support/fixture.h"

#include "app/files/examples.h"
#include "app/theme/style.h"

#include <QApplication>
#include <QMenu>
#include <QSettings>

namespace stepbound::app::test {

Task taskOf(const std::string& name, std::initializer_list<std::pair<Decimal, Decimal>> frames) {
    Task task{.name = name};
    for (const auto& [wcet, separation] : frames) {
        task.frames.push_back({std::string(1, static_cast<char>('a' + task.frames.size())), wcet, separation});
    }
    return task;
}

TaskSet paperExample() {
    TaskSet set{.tasks = {taskOf("t1", {{1, 2}, {2, 5}}), taskOf("t2", {{1, 3}})}};
    set.tasks[0].scenarios = {{{0}, 0}, {{1}, 0}, {{0, 1, 0}, 2}};
    return set;
}

Task plainTask(const std::string& name, Decimal wcet, Decimal period, std::optional<Decimal> deadline) {
    return {.name = name, .frames = {{"a", wcet, period, deadline}}};
}

TaskSet exampleSet(const char* file) {
    return Example{file}.load();
}

TaskSet engineersSet() {
    const auto us = [](std::int64_t microseconds) { return Decimal(microseconds, -3); };
    return {.unit = "ms",
            .tasks = {plainTask("current_loop", us(180), 1), plainTask("can_rx", us(350), 5),
                      taskOf("engine_control", {{us(600), 10}, {us(1500), 10}, {us(1200), 6}}),
                      plainTask("sensor_fusion", us(2800), 20), taskOf("camera_pipeline", {{9, 50}, {4, 33}, {2, 33}}),
                      plainTask("data_logger", 6, 100), plainTask("diagnostics", 12, 250, 90),
                      plainTask("housekeeping", 25, 1000, 300)}};
}

Fixture::Fixture(TaskSet set) : document(std::move(set)) {
    qputenv("XDG_CONFIG_HOME", path("config").toLocal8Bit());
    qputenv("XDG_DATA_HOME", path("data").toLocal8Bit());
    QCoreApplication::setOrganizationName("Stepbound tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, path("config"));
    QLocale::setDefault(QLocale::c());
    styleApplication(theme);
}

bool Fixture::settle() const {
    return QTest::qWaitFor([this] { return document.analysis() && !document.searching(); }, patience);
}

bool show(QWidget& widget, QSize size) {
    widget.resize(size);
    widget.show();
    widget.activateWindow();
    return QTest::qWaitForWindowActive(&widget, patience);
}

void chooseIn(QToolButton* button, const QString& text) {
    // A click on the button would wait until the menu is closed.
    button->menu()->popup({});
    for (QMenu* menu : QList{button->menu()} + button->menu()->findChildren<QMenu*>()) {
        for (QAction* action : menu->actions()) {
            if (action->text().remove(u'&') == text) {
                if (!menu->isVisible()) {
                    menu->popup({});
                }
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                button->menu()->hide();
                return;
            }
        }
    }
    qFatal("The menu has no entry %s", qPrintable(text));
}

void drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    constexpr int steps = 5;
    QTest::mousePress(widget, Qt::LeftButton, modifiers, from);
    for (int step = 1; step <= steps; ++step) {
        const QPointF at = from + (to - from) * step / steps;
        QMouseEvent move(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, Qt::LeftButton, modifiers);
        QApplication::sendEvent(widget, &move);
    }
    QTest::mouseRelease(widget, Qt::LeftButton, modifiers, to);
}

} // namespace stepbound::app::test
