#pragma once

#include "app/help/manual.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QTextBrowser;
class QToolButton;
class QTreeWidget;

namespace stepbound::app {

class Theme;

/// The manual in a window of its own, with its contents and a search beside it.
class HelpWindow : public QWidget {
    Q_OBJECT

public:
    HelpWindow(const Theme& theme, QWidget* parent);

    /// Brings the window to the front, at a place such as "panels.md#schedule".
    void open(const QString& place);
    [[nodiscard]] QString place() const { return m_trail.value(m_trail.size() - 1); }

private:
    QWidget* makeSide();
    void listContents();
    void visit(const QString& place);
    void goBack();
    void follow(const QUrl& link);
    void present();
    void restyle();
    void markInContents();
    void search();
    void highlightMatches();

    const Theme& m_theme;
    std::vector<ManualPage> m_pages;
    /// The places visited, ending with the current one.
    QStringList m_trail;
    /// The file that the browser holds.
    QString m_typeset;
    QTimer m_typingPause;
    QToolButton* m_back;
    QLineEdit* m_search;
    QLabel* m_noMatch;
    QTreeWidget* m_contents;
    QTextBrowser* m_browser;
};

} // namespace stepbound::app
