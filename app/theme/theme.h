#pragma once

#include "app/theme/look.h"

#include <QObject>

namespace stepbound::app {

/// The look in force. It changes nothing by itself: styleApplication() makes the widgets follow it.
class Theme : public QObject {
    Q_OBJECT

public:
    enum class Mode { System, Light, Dark, Print };

    explicit Theme(Mode mode = Mode::System, QObject* parent = nullptr);

    [[nodiscard]] const Look& look() const { return m_look; }
    [[nodiscard]] Mode mode() const { return m_mode; }
    void setMode(Mode mode);
    /// Of type and lines; 1 is normal.
    void setScale(double scale);
    /// Takes the typeface from the application's font again.
    void followTypeface();
    /// What Mode::System follows.
    void setSystemDark(bool dark);

signals:
    void changed();

private:
    void rebuild();

    Mode m_mode;
    double m_scale = 1;
    bool m_systemDark = false;
    QFont m_baseFont;
    Look m_look;
};

} // namespace stepbound::app
