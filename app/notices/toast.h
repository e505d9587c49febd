#pragma once

#include <QLabel>
#include <QTimer>

namespace stepbound::app {

/// A sentence that floats over the bottom of its parent for a while.
class Toast : public QLabel {
    Q_OBJECT

public:
    explicit Toast(QWidget* parent);

    void say(const QString& sentence);

private:
    QTimer m_timer;
};

} // namespace stepbound::app
