#pragma once

#include "app/editor/graph/edge_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTreeView;

namespace stepbound::app {

class Document;
class GraphView;
class Theme;

/// The order of the selected task's frames: a picture for the mouse, and a table for the keyboard.
class GraphEditor : public QWidget {
    Q_OBJECT

public:
    GraphEditor(Document& document, const Theme& theme, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeTable();
    void refresh();
    void listFrames(const Task& task);
    void addEdge(FrameIndex from, FrameIndex to);
    void removeEdge(std::size_t edge);
    void selectRow(std::optional<std::size_t> edge);

    Document& m_document;
    EdgeModel m_edges;
    QLabel* m_title;
    QLabel* m_caption;
    GraphView* m_view;
    QTreeView* m_table;
    QComboBox* m_from;
    QComboBox* m_to;
    QAction* m_remove;
    QWidget* m_tablePart;
    QStringList m_frameNames;
};

} // namespace stepbound::app
