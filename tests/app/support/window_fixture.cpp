#include "tests/app/support/window_fixture.h"

#include "app/editor/editor_pane.h"
#include "app/editor/task_tree.h"
#include "core/io/writing.h"

#include <QApplication>
#include <QLabel>
#include <QPushButton>
#include <QTextDocumentFragment>
#include <QTimer>

namespace stepbound::app::test {

WindowFixture::WindowFixture(TaskSet set) : Fixture(std::move(set)) {
    window.setWindowState(Qt::WindowNoState);
    if (!show(window) || !QTest::qWaitFor([this] { return document.analysis() != nullptr; }, patience)) {
        qFatal("The window did not come up");
    }
}

QString WindowFixture::labelText(const char* name) const {
    const auto* label = find<QLabel>(name);
    const bool isRich = label->textFormat() == Qt::RichText;
    return (isRich ? QTextDocumentFragment::fromHtml(label->text()).toPlainText() : label->text()).simplified();
}

void WindowFixture::followLink(const char* label) const {
    find<QWidget>(label)->setFocus();
    press(Qt::Key_Tab);
    press(Qt::Key_Return);
}

TaskTree& WindowFixture::tree() const {
    return window.editor().tree();
}

QPoint WindowFixture::cell(Selection row, int column) const {
    return tree().visualRect(tree().tasks().indexOf(row, column)).center();
}

QString WindowFixture::cellText(Selection row, int column) const {
    return tree().tasks().indexOf(row, column).data().toString();
}

void WindowFixture::clickCell(Selection row, int column) const {
    QTest::mouseClick(tree().viewport(), Qt::LeftButton, {}, cell(row, column));
}

void WindowFixture::press(Qt::Key key, Qt::KeyboardModifiers modifiers) const {
    QTest::keyClick(window.windowHandle(), key, modifiers);
    QCoreApplication::processEvents();
}

void WindowFixture::type(const QString& text) const {
    for (const char character : text.toLatin1()) {
        QTest::keyClick(window.windowHandle(), character);
    }
}

QWidget* WindowFixture::unfolded(const char* name) const {
    if (!find<QWidget>(name)->isVisible()) {
        QTest::mouseClick(find<QWidget>("more"), Qt::LeftButton);
        QCoreApplication::processEvents();
    }
    return find<QWidget>(name);
}

void WindowFixture::enter(const char* field, const QString& text) const {
    QTest::mouseClick(unfolded(field), Qt::LeftButton);
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_Backspace);
    type(text);
    press(Qt::Key_Return);
}

bool WindowFixture::clickButton(const QString& text) const {
    QCoreApplication::processEvents();
    for (QPushButton* button : window.findChildren<QPushButton*>()) {
        if (button->isVisible() && button->isEnabled() && button->text() == text) {
            QTest::mouseClick(button, Qt::LeftButton);
            return true;
        }
    }
    return false;
}

bool WindowFixture::refocus() {
    return show(window);
}

QString WindowFixture::taskNames() const {
    QStringList names;
    for (const Task& each : document.set()->tasks) {
        names << QString::fromStdString(each.name);
    }
    return names.join(u' ');
}

bool withDialog(const std::function<void()>& act, const std::function<void(QDialog&)>& respond) {
    bool opened = false;
    QTimer watch;
    watch.callOnTimeout([&] {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            watch.stop();
            opened = true;
            respond(*dialog);
            // A response that failed half-way must not hang the test.
            if (dialog->isVisible()) {
                dialog->reject();
            }
        }
    });
    watch.start(1);
    act();
    QCoreApplication::processEvents();
    return opened ||
           (QApplication::activeModalWidget() != nullptr && QTest::qWaitFor([&] { return opened; }, patience));
}

std::function<void(QDialog&)> answer(QMessageBox::StandardButton button) {
    return [button](QDialog& dialog) {
        const auto* box = qobject_cast<QMessageBox*>(&dialog);
        QVERIFY(box != nullptr && box->button(button) != nullptr);
        QTest::mouseClick(box->button(button), Qt::LeftButton);
    };
}

void writeBytes(const QString& path, const QByteArray& bytes) {
    if (io::writeFile(path, bytes)) {
        qFatal("Cannot write %s", qPrintable(path));
    }
}

} // namespace stepbound::app::test
