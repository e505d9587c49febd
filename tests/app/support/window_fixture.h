#pragma once

#include "app/window/main_window.h"
#include "tests/app/support/fixture.h"

#include <QDialog>
#include <QMessageBox>

#include <functional>

namespace stepbound::app {
class TaskTree;
}

namespace stepbound::app::test {

/// The whole window, shown and active, with the results of its set in.
struct WindowFixture : Fixture {
    explicit WindowFixture(TaskSet set = paperExample());

    template <typename Child>
    [[nodiscard]] Child* find(const char* name) const {
        return child<Child>(window, name);
    }
    /// What a label says, without its markup.
    [[nodiscard]] QString labelText(const char* name) const;
    [[nodiscard]] TaskTree& tree() const;
    /// The middle of a cell of the tree, in its viewport.
    [[nodiscard]] QPoint cell(Selection row, int column = 0) const;
    [[nodiscard]] QString cellText(Selection row, int column) const;
    void clickCell(Selection row, int column = 0) const;

    /// These go to the widget that has the focus, or to a shortcut.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const;
    void type(const QString& text) const;
    /// A control of the form. If it is folded away, "More" is clicked first.
    [[nodiscard]] QWidget* unfolded(const char* name) const;
    /// Replaces the text of a field of the form, and presses Enter.
    void enter(const char* field, const QString& text) const;
    /// Goes to a label's first link by keyboard, and presses Enter.
    void followLink(const char* label) const;
    /// Clicks the visible button with this text.
    [[nodiscard]] bool clickButton(const QString& text) const;
    /// Waits until the window is active again after a dialog.
    [[nodiscard]] bool refocus();

    [[nodiscard]] const Task& task(TaskIndex index) const { return document.set()->tasks.at(index); }
    [[nodiscard]] QString taskNames() const;

    MainWindow window{state, theme};
};

/// Runs `act`, and `respond` on the modal dialog that it opens. False if none opened.
[[nodiscard]] bool withDialog(const std::function<void()>& act, const std::function<void(QDialog&)>& respond);
/// Responds to a message box with a click.
std::function<void(QDialog&)> answer(QMessageBox::StandardButton button);

void writeBytes(const QString& path, const QByteArray& bytes);

} // namespace stepbound::app::test
