#pragma once

#include "app/report/worksheet_text.h"

#include <QTableWidget>

namespace stepbound::app {

/// A schedule to paint: a row for each task and a column for each slot. Click or drag, or press Space on a cell.
class SlotGrid : public QTableWidget {
    Q_OBJECT

public:
    SlotGrid(const WorksheetText& text, const Look& look, QWidget* parent);

    [[nodiscard]] const Painting& painting() const { return m_painting; }
    /// Until the next change.
    void markSlot(std::size_t slot);

signals:
    void changed();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] bool isPainted(const QModelIndex& cell) const;
    void paint(const QModelIndex& cell, bool runs);
    void recolour(std::optional<std::size_t> marked);

    Painting m_painting;
    std::vector<QColor> m_colours;
    QColor m_alarm;
    /// Whether the drag that is going on paints or erases.
    bool m_paints = true;
};

} // namespace stepbound::app
