#include "app/learn/projector.h"

#include "app/theme/theme.h"

#include <QFontMetrics>
#include <QKeyEvent>
#include <QScreen>
#include <QWidget>
#include <QWindow>

namespace stepbound::app {
namespace {

/// Gives every screen the same number of lines, so that a lecture looks alike on all of them.
double scaleFor(QSize screen, const QFont& font) {
    constexpr double linesDown = 37;
    constexpr double linesAcross = 65;
    const double line = std::min(screen.height() / linesDown, screen.width() / linesAcross);
    return std::clamp(line / QFontMetricsF(font).height(), 1.15, 4.0);
}

} // namespace

Projector::Projector(QWidget& window, Theme& theme) : QObject(&window), m_window(window), m_theme(theme) {
    window.installEventFilter(this);
}

void Projector::setOn(bool on) {
    if (std::exchange(m_on, on) == on) {
        return;
    }
    // The window must never need more room than it has, so its parts give way before the type grows.
    if (on) {
        emit switched(on);
    }
    m_theme.setScale(on ? scaleFor(m_window.screen()->size(), m_theme.look().baseFont) : 1);
    if (!on) {
        emit switched(on);
    }
    m_window.setWindowState(m_window.windowState().setFlag(Qt::WindowFullScreen, on));
    // A widget that outgrows a small screen forgets that it is full screen, although its window still is.
    if (QWindow* window = m_window.windowHandle();
        window != nullptr && !on && window->windowStates().testFlag(Qt::WindowFullScreen)) {
        window->setWindowStates(m_window.windowState());
    }
}

bool Projector::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (!m_on || event->type() != QEvent::KeyPress) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Escape) {
        setOn(false);
    } else if (key == Qt::Key_Down || key == Qt::Key_Up) {
        emit nudged(key == Qt::Key_Down ? 1 : -1);
    } else {
        return false;
    }
    return true;
}

} // namespace stepbound::app
