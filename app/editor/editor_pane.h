#pragma once

#include <QWidget>

class QLabel;
class QLayout;

namespace stepbound::app {

class Document;
class EditActions;
class TaskTree;
class Theme;

/// The left side of the window: the set's title, the tree with its buttons, and the form.
class EditorPane : public QWidget {
    Q_OBJECT

public:
    EditorPane(Document& document, const Theme& theme, QWidget* parent = nullptr);

    [[nodiscard]] EditActions& editActions() const { return *m_actions; }
    [[nodiscard]] QAction* detailsAction() const { return m_details; }
    [[nodiscard]] TaskTree& tree() const { return *m_tree; }

signals:
    void graphChosen();

private:
    QLayout* makeTitle();
    QLayout* makeButtons();
    void refreshTitle();

    Document& m_document;
    EditActions* m_actions;
    QAction* m_details;
    QLabel* m_name;
    QLabel* m_unit;
    QLabel* m_notes;
    TaskTree* m_tree;
};

} // namespace stepbound::app
