#include "app/area/panels.h"

#include "app/panels/algorithm/algorithm_panel.h"
#include "app/panels/blocking/blocking_panel.h"
#include "app/panels/comparison/comparison_panel.h"
#include "app/panels/demand/demand_panel.h"
#include "app/panels/map/map_panel.h"
#include "app/panels/pessimism/pessimism_panel.h"
#include "app/panels/requests/requests_panel.h"
#include "app/panels/response/response_panel.h"
#include "app/panels/schedule/schedule_panel.h"
#include "app/panels/utilisation/utilisation_panel.h"
#include "app/panels/working/working_panel.h"

#include <QEventLoop>

namespace stepbound::app {

namespace {

template <typename Made>
std::unique_ptr<Panel> makePanel(ViewState& state, Theme& theme) {
    return std::make_unique<Made>(state, theme);
}

constexpr std::array allPanels{
    PanelKind{PanelId::Requests, "requests", "requests", makePanel<RequestsPanel>},
    PanelKind{PanelId::Demand, "demand", "demand", makePanel<DemandPanel>},
    PanelKind{PanelId::Schedule, "schedule", "schedule", makePanel<SchedulePanel>},
    PanelKind{PanelId::Response, "response", "response-time", makePanel<ResponsePanel>},
    PanelKind{PanelId::Pessimism, "pessimism", "pessimism", makePanel<PessimismPanel>},
    PanelKind{PanelId::Utilisation, "utilisation", "utilisation-tests", makePanel<UtilisationPanel>},
    PanelKind{PanelId::Comparison, "comparison", "schedulers-compared", makePanel<ComparisonPanel>},
    PanelKind{PanelId::Blocking, "blocking", "blocking", makePanel<BlockingPanel>},
    PanelKind{PanelId::Map, "map", "map", makePanel<MapPanel>},
    PanelKind{PanelId::Algorithm, "algorithm", "algorithm-1", makePanel<AlgorithmPanel>},
    PanelKind{PanelId::Working, "working", "working", makePanel<WorkingPanel>},
};

} // namespace

std::span<const PanelKind> panelKinds() {
    return allPanels;
}

const PanelKind& kindOf(PanelId id) {
    return *std::ranges::find(allPanels, id, &PanelKind::id);
}

void awaitResults(const ViewState& state, PanelId id) {
    const Document& document = state.document();
    // The search of a small set is over at once, and lets a caption give the worst case.
    const bool needsSearch = id == PanelId::Pessimism || id == PanelId::Response || id == PanelId::Working ||
                             (id == PanelId::Schedule && state.shownCase() == Case::Worst) ||
                             document.set()->tasks.size() <= 6;
    QEventLoop loop;
    QObject::connect(&document, &Document::resultsChanged, &loop, &QEventLoop::quit);
    // An analysis that fails has no results to send, only a message.
    QObject::connect(&document, &Document::announced, &loop, [&loop] { loop.exit(1); });
    while (!document.analysis() || (needsSearch && document.searching())) {
        if (loop.exec() != 0) {
            return;
        }
    }
}

} // namespace stepbound::app
