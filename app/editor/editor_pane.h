#pragma once

#include <QWidget>

class QLabel;
class QScrollArea;
class QLayout;

namespace stepbound {
struct TaskSet;
}

namespace stepbound::app {

class ViewState;
class Document;
class EditActions;
class FixList;
class TaskTree;
class Theme;

/// The left side of the window: the set's title, its policy, the tree, and the form.
class EditorPane : public QWidget {
    Q_OBJECT

public:
    enum class Detail {
        Full,
        /// Without the notes, the fixes and the form, to leave room for a lesson.
        Brief,
        /// The tree alone, as narrow as it can be, for large type.
        Bare,
    };

    EditorPane(ViewState& state, const Theme& theme, QWidget* parent = nullptr);

    /// With less than full detail, the choice of scheduler and protocol stays only `withPolicy`.
    void setDetail(Detail detail, bool withPolicy = false);
    /// With room in the tree for every row of this set.
    [[nodiscard]] int heightFor(const TaskSet& set, bool withPolicy) const;

    [[nodiscard]] EditActions& editActions() const { return *m_actions; }
    [[nodiscard]] QAction* detailsAction() const { return m_details; }
    [[nodiscard]] TaskTree& tree() const { return *m_tree; }

signals:
    void graphChosen();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeTitle();
    void refreshTitle();
    void refreshParts();
    /// Then the notes and all fixes but one give way to the tree.
    [[nodiscard]] bool isShort() const;

    ViewState& m_state;
    Document& m_document;
    EditActions* m_actions;
    QAction* m_details;
    QLabel* m_name;
    QLabel* m_unit;
    QLabel* m_notes;
    TaskTree* m_tree;
    FixList* m_fixes = nullptr;
    // Boxes round the parts that come and go. Some of those parts also hide themselves.
    QWidget* m_titleBox;
    QWidget* m_addButton;
    QWidget* m_policyBox;
    QWidget* m_fixBox;
    QScrollArea* m_formBox;
    Detail m_detail = Detail::Full;
    bool m_withPolicy = false;
};

} // namespace stepbound::app
