#pragma once

#include "app/panels/map/map_plate.h"
#include "app/panels/panel.h"

class QComboBox;

namespace stepbound::app {

/// Where the set is schedulable, in the plane of two of its numbers. Dragging its point edits both.
class MapPanel : public Panel {
    Q_OBJECT

public:
    MapPanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] bool working() const override;

protected:
    Recipe prepare() override;
    [[nodiscard]] Masking masking() const override { return Masking::Whole; }
    void hideEvent(QHideEvent* event) override;

private:
    void followSet();
    void takeRegions(MapRegions regions);
    void takeTruth(const TrueRegion& truth);
    void listParameters();
    void chooseParameter(bool onX, int index);
    void dragPoint(const Handle& handle, double value, bool continues);

    QComboBox* m_xChooser;
    QComboBox* m_yChooser;
    std::vector<Parameter> m_listed;
    std::optional<std::pair<Parameter, Parameter>> m_parameters;
    /// The tasks and their numbers of frames, when the parameters were chosen.
    std::vector<std::pair<TaskKey, std::size_t>> m_shape;
    /// The set that stands at its point. Dragging leaves the map as it is.
    std::shared_ptr<const TaskSet> m_atPoint;
    std::optional<MapRegions> m_regions;
    BackgroundJob m_job;
};

} // namespace stepbound::app
