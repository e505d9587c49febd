#pragma once

#include "app/editor/advice_job.h"
#include "core/advice/sensitivity.h"

#include <QSlider>

namespace stepbound::app {

class Theme;
class ViewState;
struct Look;

/// How a stretch of a slider's track is drawn. The kinds differ in more than colour.
QPen trackPen(Sensitivity::Outcome outcome, const Look& look);

/// Sets one number of the selected frame. Its track shows where the set is proven, and where it misses.
class LimitSlider : public QSlider {
    Q_OBJECT

public:
    LimitSlider(ViewState& state, const Theme& theme, Field field);

    /// The slider's value is an index into the points.
    [[nodiscard]] const Sensitivity& track() const { return m_track; }
    [[nodiscard]] bool isJudged() const { return m_judged; }
    /// "max 8"; empty if there is no limit to tell.
    [[nodiscard]] QString limitText() const;
    [[nodiscard]] int pixelOf(const Decimal& value) const;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void judged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void follow();
    void judge(double until);
    void showTrack(Sensitivity track);
    void placeHandle();
    void apply(int point);
    [[nodiscard]] QString help() const;

    const ViewState& m_state;
    Document& m_document;
    const Theme& m_theme;
    Field m_field;
    Parameter m_parameter;
    /// The set that the track is for, whatever its value of the parameter.
    std::shared_ptr<const TaskSet> m_set;
    Sensitivity m_track;
    bool m_judged = false;
    AdviceJob m_job;
};

} // namespace stepbound::app
