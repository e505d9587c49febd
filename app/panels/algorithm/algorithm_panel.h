#pragma once

#include "app/panels/panel.h"

namespace stepbound::app {

/// The paper's Algorithm 1 on the task that the Requests panel would show, one turn at a time.
class AlgorithmPanel : public Panel {
    Q_OBJECT

public:
    AlgorithmPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    void setPruning(bool on);
    /// The paper's Δ. Without one, it is a few of the task's separations.
    void setHorizon(std::optional<Decimal> horizon);
    /// How many turns are done; all of them without a number.
    void showTurns(std::optional<std::size_t> turns);

protected:
    Recipe prepare() override;
    void presented(const Plate& plate) override;
    [[nodiscard]] Masking masking() const override { return Masking::ByRecipe; }

private:
    void dragHorizon(const Handle& handle, double value);

    QToolButton* m_pruning;
    std::optional<Decimal> m_horizon;
};

} // namespace stepbound::app
