#pragma once

#include "app/panels/demand/demand_plate.h"
#include "app/panels/panel.h"

namespace stepbound::app {

class TableView;

/// EDF's demand test: as a picture, as the table of check points, and as QPA's steps.
class DemandPanel : public Panel {
    Q_OBJECT

public:
    DemandPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    /// How many of QPA's steps are shown; all of them without a number.
    void showSteps(std::optional<std::size_t> steps);

protected:
    Recipe prepare() override;
    void presented(const Plate& plate) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    TableView* m_table;
    std::optional<DemandPlate> m_plate;
};

} // namespace stepbound::app
