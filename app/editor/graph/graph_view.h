#pragma once

#include "app/editor/graph/graph_painter.h"

#include <QPointer>
#include <QWidget>

namespace stepbound::app {

class Document;
class FieldEdit;
class Theme;

/// The selected task's frames and the steps between them. A graph task's edges are drawn, labelled and deleted here.
class GraphView : public QWidget {
    Q_OBJECT

public:
    GraphView(Document& document, const Theme& theme, QWidget* parent = nullptr);

    /// Catches up with the document. Frames keep their places while edges come and go.
    void refresh();
    /// Lays the graph out afresh.
    void tidy();
    void selectEdge(std::optional<std::size_t> edge);
    [[nodiscard]] const GraphPicture& picture() const { return m_picture; }

signals:
    void edgeSelected(std::optional<std::size_t> edge);
    void edgeDrawn(stepbound::FrameIndex from, stepbound::FrameIndex to);
    void removalRequested(std::size_t edge);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        FrameIndex from = 0;
        QPointF pointer;
        bool movesFrame = false;
        bool leftFrame = false;
    };

    [[nodiscard]] bool editable() const { return m_picture.task.order == FrameOrder::Graph; }
    [[nodiscard]] double radius() const;
    /// Where the frames' centres may lie.
    [[nodiscard]] QRectF stage() const;
    [[nodiscard]] QString toolTipAt(QPointF point) const;
    void reshape();
    void editLabel(std::size_t edge);

    Document& m_document;
    const Theme& m_theme;
    GraphPicture m_picture;
    /// One for each edge.
    QStringList m_labels;
    /// In the unit square.
    std::vector<QPointF> m_places;
    std::optional<Drag> m_drag;
    QPointer<FieldEdit> m_labelEditor;
};

} // namespace stepbound::app
