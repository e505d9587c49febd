#pragma once

#include "app/document/background_job.h"
#include "app/panels/scene.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace stepbound::app {

/// The combinations of scenarios that matter to the focus frame, worst first. A click shows one in the schedule.
class CombinationList : public QWidget {
    Q_OBJECT

public:
    CombinationList(ViewState& state, QWidget* parent);

    void showScene(const Scene& scene, const Look& look);
    [[nodiscard]] bool working() const { return m_job.running(); }

private:
    void fill();
    void say(const QString& text);
    void load(const QModelIndex& index);

    ViewState& m_state;
    Document& m_document;
    QTreeWidget* m_list;
    QLabel* m_message;
    Scene m_scene;
    Look m_look;
    std::vector<Witness> m_combinations;
    BackgroundJob m_job;
};

} // namespace stepbound::app
