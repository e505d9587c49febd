#include "app/area/panels.h"

#include "app/panels/algorithm/algorithm_panel.h"
#include "app/panels/pessimism/pessimism_panel.h"
#include "app/panels/requests/requests_panel.h"
#include "app/panels/response/response_panel.h"
#include "app/panels/schedule/schedule_panel.h"

#include <QEventLoop>

namespace stepbound::app {

std::unique_ptr<Panel> makePanel(PanelId id, Document& document, Theme& theme) {
    switch (id) {
    case PanelId::Requests:
        return std::make_unique<RequestsPanel>(document, theme);
    case PanelId::Response:
        return std::make_unique<ResponsePanel>(document, theme);
    case PanelId::Schedule:
        return std::make_unique<SchedulePanel>(document, theme);
    case PanelId::Algorithm:
        return std::make_unique<AlgorithmPanel>(document, theme);
    case PanelId::Pessimism:
        break;
    }
    return std::make_unique<PessimismPanel>(document, theme);
}

void awaitResults(const Document& document, PanelId id) {
    QEventLoop loop;
    QObject::connect(&document, &Document::resultsChanged, &loop, &QEventLoop::quit);
    // An analysis that fails has no results to send, only a message.
    QObject::connect(&document, &Document::announced, &loop, [&loop] { loop.exit(1); });
    while (id != PanelId::Requests && (!document.analysis() || (id == PanelId::Pessimism && document.searching()))) {
        if (loop.exec() != 0) {
            return;
        }
    }
}

} // namespace stepbound::app
