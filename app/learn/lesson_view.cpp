#include "app/learn/lesson_view.h"

#include "app/panels/algorithm/algorithm_panel.h"
#include "app/panels/demand/demand_panel.h"
#include "app/panels/response/response_panel.h"
#include "app/plot/plot_view.h"

namespace stepbound::app {

void applyView(const LessonView& view, ViewState& state, Panel* panel) {
    state.document().select(view.select.value_or(Selection{state.document().set()->tasks.size() - 1, 0}));
    state.showCase(view.shown);
    state.setShowsBacklog(false);
    state.setCursor({});
    state.setEmphasis(std::make_shared<const Emphasis>(view.emphasis));
    if (panel == nullptr) {
        return;
    }
    panel->setUnfolded(panel->id() != PanelId::Schedule && panel->id() != PanelId::Pessimism);
    panel->plot().fit();
    state.setTimeWindow({});
    if (auto* algorithm = qobject_cast<AlgorithmPanel*>(panel)) {
        algorithm->setHorizon(view.until);
        algorithm->setPruning(view.pruning);
        algorithm->showTurns(view.steps);
        return;
    }
    if (auto* requests = qobject_cast<RequestsPanel*>(panel)) {
        requests->showCurves(view.curves);
    } else if (auto* response = qobject_cast<ResponsePanel*>(panel)) {
        response->setInterference(view.interference);
        response->showSteps(view.steps);
    } else if (auto* demand = qobject_cast<DemandPanel*>(panel)) {
        demand->showSteps(view.steps);
    }
    if (view.until) {
        state.setTimeWindow(TimeWindow{0, view.until->toDouble()});
    }
}

} // namespace stepbound::app
