#pragma once

#include "app/panels/blocking/blocking_plate.h"
#include "app/panels/panel.h"

class QCheckBox;
class QGridLayout;

namespace stepbound::app {

class SectionTable;
class TableView;

/// The critical sections, to edit, and the blocking that follows from them under each protocol.
class BlockingPanel : public Panel {
    Q_OBJECT

public:
    BlockingPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] bool working() const override;

protected:
    Recipe prepare() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitChart();
    void compareProtocols();
    void chooseAlternatives(bool areAlternatives);
    void dragSection(const Handle& handle, double value, bool continues);

    QGridLayout* m_middle;
    QCheckBox* m_alternatives;
    SectionTable* m_sections;
    TableView* m_protocols;
    /// The frame whose section is being dragged, as it was when the drag began.
    Frame m_dragged;
    BackgroundJob m_job;
};

} // namespace stepbound::app
