#pragma once

#include <QObject>

class QWidget;

namespace stepbound::app {

class Theme;

/// Fills the screen with the window, in type and lines that the back row can read.
class Projector : public QObject {
    Q_OBJECT

public:
    Projector(QWidget& window, Theme& theme);

    [[nodiscard]] bool isOn() const { return m_on; }
    void setOn(bool on);

signals:
    void switched(bool on);
    /// Down (1) or Up (-1) was pressed, and no control wanted it.
    void nudged(int direction);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& m_window;
    Theme& m_theme;
    bool m_on = false;
};

} // namespace stepbound::app
