#include "app/theme/theme.h"

#include <utility>

namespace stepbound::app {

Theme::Theme(Mode mode, QObject* parent) : QObject(parent), m_mode(mode) {
    rebuild();
}

void Theme::setMode(Mode mode) {
    if (std::exchange(m_mode, mode) != mode) {
        rebuild();
    }
}

void Theme::setScale(double scale) {
    if (std::exchange(m_scale, scale) != scale) {
        rebuild();
    }
}

void Theme::followTypeface() {
    if (const QStringList families = QFont().families(); families != m_baseFont.families()) {
        m_baseFont.setFamilies(families);
        rebuild();
    }
}

void Theme::setSystemDark(bool dark) {
    if (std::exchange(m_systemDark, dark) != dark) {
        rebuild();
    }
}

void Theme::rebuild() {
    if (m_mode == Mode::Print) {
        m_look = Look::print();
    } else {
        m_look = m_mode == Mode::Dark || (m_mode == Mode::System && m_systemDark) ? Look::dark() : Look::light();
        m_look.baseFont = m_baseFont;
    }
    m_look.scale = m_scale;
    emit changed();
}

} // namespace stepbound::app
