#pragma once

#include "app/panels/panel.h"
#include "app/panels/requests/requests_plate.h"

namespace stepbound::app {

class ScenarioEditor;

/// The MRBF of one task, the RBFs of its scenarios and its bounds.
class RequestsPanel : public Panel {
    Q_OBJECT

public:
    enum class Curves { Overview, ActiveScenario, Scenarios, MrbfOverAll, MrbfAndBounds, MrbfAndScenarios };
    static constexpr Curves firstCurves = Curves::MrbfAndScenarios;

    RequestsPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    /// Hides and shows the curves together. The legend still switches each.
    void showCurves(Curves curves);
    /// Adds the RBF of the active scenario to whichever curves are shown.
    void showActiveScenario();
    /// Holds until the selection changes. Otherwise the panel shows the selected task, or, if that has only one frame,
    /// the nearest task above that has a choice of frames.
    void showTask(TaskIndex task);
    [[nodiscard]] TaskIndex shownTask() const { return m_task; }

protected:
    Recipe prepare() override;
    void extendMenu(QMenu& menu) override;

private:
    [[nodiscard]] TaskIndex taskToShow() const;
    void applyCurves();
    void loadScenarioAt(QPointF place);

    ScenarioEditor* m_scenarios;
    std::optional<TaskKey> m_chosenTask;
    TaskIndex m_task = 0;
    Curves m_curves = firstCurves;
    /// The task, scenario count and active scenario that the scenarios' curves were last switched for.
    std::tuple<TaskKey, std::size_t, std::size_t> m_switchedFor;
    std::optional<RequestsPlate> m_plate;
};

} // namespace stepbound::app
