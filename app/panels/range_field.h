#pragma once

#include "app/plot/range.h"

#include <QLineEdit>

namespace stepbound::app {

class PlotView;

/// Takes the end of a time axis, "40", or both ends, "20-40". Left empty, it shows the range in force in grey.
class RangeField : public QLineEdit {
    Q_OBJECT

public:
    RangeField(PlotView& view, QWidget* parent);

    [[nodiscard]] std::optional<Range> range() const { return m_range; }
    void reset();

signals:
    void rangeChanged();

private:
    void take();
    void showDefault(Range range);

    /// As on the axis.
    int m_shift = 0;
    std::optional<Range> m_range;
};

} // namespace stepbound::app
