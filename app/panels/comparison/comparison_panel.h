#pragma once

#include "app/panels/panel.h"

namespace stepbound::app {

class RangeField;

/// The same releases under five schedulers.
class ComparisonPanel : public Panel {
    Q_OBJECT

public:
    ComparisonPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

protected:
    Recipe prepare() override;

private:
    RangeField* m_range;
};

} // namespace stepbound::app
