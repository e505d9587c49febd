#pragma once

#include <QWidget>

class QToolButton;

namespace stepbound::app {

class ViewState;

/// Chooses between the worst case and the user's own scenarios, for all panels at once.
class CaseSwitch : public QWidget {
    Q_OBJECT

public:
    CaseSwitch(ViewState& state, QWidget* parent);

    /// False for a set whose own releases are its worst case anyway.
    [[nodiscard]] bool offersAChoice() const;

private:
    void refresh();

    ViewState& m_state;
    QToolButton* m_worst;
    QToolButton* m_own;
    QToolButton* m_keep;
};

} // namespace stepbound::app
