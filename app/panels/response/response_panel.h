#pragma once

#include "app/panels/panel.h"
#include "app/panels/response/response_plate.h"

class QSlider;

namespace stepbound::app {

/// The response-time equation of the selected frame, as a picture and as numbers.
class ResponsePanel : public Panel {
    Q_OBJECT

public:
    ResponsePanel(ViewState& state, Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] Interference interference() const { return m_interference; }
    void setInterference(Interference interference);

    /// How many iterations are shown; all of them without a number.
    void showSteps(std::optional<std::size_t> steps);
    /// These return false at the end or at the start.
    bool stepForward();
    bool stepBack();

protected:
    Recipe prepare() override;
    void presented(const Plate& plate) override;
    void extendMenu(QMenu& menu) override;
    [[nodiscard]] Masking masking() const override { return Masking::ByRecipe; }
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] bool hasChoiceOfEquation() const;
    void setKind(Interference::Kind kind);
    void startOver();
    void dragDeadline(const Handle& handle, double value, bool continues);

    QWidget* m_periodsRow;
    QLabel* m_periodsLabel;
    QSlider* m_periods;
    Interference m_interference;
    std::optional<ResponsePlate> m_plate;
};

} // namespace stepbound::app
