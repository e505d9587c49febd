#pragma once

#include "app/plot/figure.h"

class QPainter;

namespace stepbound::app {

/// The names of a figure's series, in rows above its axes, where they cover no curve.
class Legend {
public:
    Legend() = default;
    Legend(const Figure& figure, double width);

    [[nodiscard]] double height() const { return m_height; }
    /// The key of the entry at a pixel.
    [[nodiscard]] std::optional<QString> keyAt(QPointF pixel) const;
    /// Empty if no entry has the key.
    [[nodiscard]] QRectF placeOf(const QString& key) const;
    void paint(QPainter& painter, const Figure& figure) const;

private:
    struct Entry {
        Series sample;
        QString text;
        QRectF pixels;
    };

    std::vector<Entry> m_entries;
    double m_height = 0;
};

} // namespace stepbound::app
