#pragma once

#include <QMainWindow>

class QBoxLayout;
class QSplitter;

namespace stepbound {
struct TaskSet;
}

namespace stepbound::app {

class ClipboardActions;
class ViewState;
class Document;
class DocumentFile;
class EditorPane;
class LanguageMenu;
class LearnMenu;
class NoticeBar;
class PanelArea;
class Theme;
class VerdictBar;
struct Carryover;

/// Puts the parts together. The document, its view state and the theme outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(ViewState& state, Theme& theme);
    ~MainWindow() override;

    [[nodiscard]] DocumentFile& file() const { return *m_file; }
    [[nodiscard]] PanelArea& panels() const { return *m_panels; }
    [[nodiscard]] NoticeBar& notices() const { return *m_notices; }
    [[nodiscard]] EditorPane& editor() const { return *m_editor; }
    [[nodiscard]] LanguageMenu& languageMenu() const { return *m_languages; }

    /// Hides the window for good, without giving the document up.
    [[nodiscard]] Carryover leave();
    /// Shows this window in the place of one that has left.
    void resume(const Carryover& carryover);
    [[nodiscard]] LearnMenu& learn() const { return *m_learn; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void layOut();
    void addMenus(Theme& theme);
    void restoreShape();
    /// Widens the editor for a set with long numbers or names, so that its verdicts are in sight.
    void fitEditor();
    void placeVerdict();
    void placeNotices();
    /// Shares the room out anew for a lesson or the projector.
    void rearrange();
    void refreshTitle();
    /// Shows a set of the study, while the user's own waits aside.
    void showStudySet(const TaskSet& set, const QString& point);
    /// Moves the focus on to the next part of the window, or back.
    void focusPart(int direction);
    /// The page on what the user is looking at.
    [[nodiscard]] QString manualPlace() const;

    ViewState& m_state;
    Document& m_document;
    EditorPane* m_editor;
    NoticeBar* m_notices;
    VerdictBar* m_verdict;
    PanelArea* m_panels;
    QSplitter* m_splitter;
    DocumentFile* m_file;
    ClipboardActions* m_clipboard;
    LanguageMenu* m_languages;
    LearnMenu* m_learn;
    QBoxLayout* m_leftColumn = nullptr;
    QSplitter* m_leftSide = nullptr;
    QBoxLayout* m_rightSide = nullptr;
    /// As the user last chose it.
    int m_editorWidth = 0;
};

} // namespace stepbound::app
