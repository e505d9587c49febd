#pragma once

#include "app/document/view_state.h"
#include "app/theme/theme.h"

#include <QTemporaryDir>
#include <QTest>
#include <QToolButton>
#include <QWidget>

namespace stepbound::app::test {

/// How long to wait for anything, in milliseconds: enough for a loaded machine under sanitizers.
inline constexpr int patience = 120'000;

/// An any-order task from (WCET, separation) pairs, with frames a, b, c…
Task taskOf(const std::string& name, std::initializer_list<std::pair<Decimal, Decimal>> frames);
/// t1 = (1, 2), (2, 5) with the scenarios (a), (b) and (c) of the paper's figure 2, above t2 = (1, 3).
TaskSet paperExample();

/// A task of one frame.
Task plainTask(const std::string& name, Decimal wcet, Decimal period, std::optional<Decimal> deadline = {});
/// One of resources/examples.
TaskSet exampleSet(const char* file);
/// Twelve frames of eight tasks, two of which miss their deadlines. The numbers are invented.
TaskSet engineersSet();

/// A document and a theme that styles the application, with settings and data kept in a folder that goes with it.
struct Fixture {
    explicit Fixture(TaskSet set = paperExample());

    /// Waits until the test and the exact search have both ended.
    [[nodiscard]] bool settle() const;
    /// A path in the scratch folder.
    [[nodiscard]] QString path(const QString& name) const { return folder.filePath(name); }

    QTemporaryDir folder;
    Theme theme{Theme::Mode::Light};
    Document document;
    ViewState state{document};
};

/// Shows the widget as the active window.
[[nodiscard]] bool show(QWidget& widget, QSize size = {1366, 768});

/// Presses, moves in a few steps, and releases.
void drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});

/// Opens a button's menu, and clicks the entry with this text, in it or in a menu under it.
void chooseIn(QToolButton* button, const QString& text);

/// The descendant with this object name. The test ends if there is none.
template <typename Child>
Child* child(const QObject& parent, const char* name) {
    auto* found = parent.findChild<Child*>(QLatin1String(name));
    if (found == nullptr) {
        qFatal("Nothing is called %s", name);
    }
    return found;
}

} // namespace stepbound::app::test
