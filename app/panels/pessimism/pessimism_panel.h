#pragma once

#include "app/panels/panel.h"
#include "app/panels/pessimism/cause_plate.h"

class QComboBox;

namespace stepbound::app {

class CombinationList;

/// How far the test's bounds stand above the truth, and why.
class PessimismPanel : public Panel {
    Q_OBJECT

public:
    PessimismPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] bool working() const override;
    /// The task above whose steps are named; without one, the task that the MRBF overcharges most.
    void explainTask(std::optional<TaskIndex> task);

protected:
    Recipe prepare() override;
    [[nodiscard]] Masking masking() const override { return Masking::Whole; }
    void hideEvent(QHideEvent* event) override;

private:
    void findSpeeds();
    void takeSpeeds(QStringList lines);
    void selectFrameAt(QPointF place);

    QComboBox* m_taskChooser;
    QLabel* m_speeds;
    CombinationList* m_combinations;
    std::optional<TaskIndex> m_explained;
    std::optional<CausePlate> m_cause;
    /// The set that `m_speedLines` are for, or are being worked out for.
    std::shared_ptr<const TimedSet> m_speedsOf;
    QStringList m_speedLines;
    BackgroundJob m_speedsJob;
};

} // namespace stepbound::app
