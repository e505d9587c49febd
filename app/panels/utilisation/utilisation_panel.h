#pragma once

#include "app/panels/panel.h"

namespace stepbound::app {

class TableView;

/// The textbook's tests by utilisation, with their numbers filled in.
class UtilisationPanel : public Panel {
    Q_OBJECT

public:
    UtilisationPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

protected:
    Recipe prepare() override;
    void presented(const Plate& plate) override;

private:
    TableView* m_table;
};

} // namespace stepbound::app
