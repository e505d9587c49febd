#pragma once

#include "core/model/task_set.h"

#include <QObject>

class QAction;

namespace stepbound::app {

class ViewState;
class Document;
class NoticeBar;

/// Cut, copy and paste of tasks and frames, and of whole tables.
class ClipboardActions : public QObject {
    Q_OBJECT

public:
    /// `remove` deletes the selection.
    ClipboardActions(ViewState& state, NoticeBar& notices, QAction* remove, QWidget* window);

    /// Shows the preview, and then replaces the tasks or adds to them, as one undo step.
    void pasteText(const QString& text);

    QAction* const cut;
    QAction* const copy;
    QAction* const copyTable;
    QAction* const paste;

signals:
    void tablePasted();

private:
    QAction* make(const char* name, const QString& text, const QKeySequence& keys);
    void copySelection();
    void copyWholeTable();
    void pasteClipboard();
    void pasteOwn(const QByteArray& json, bool asFrame);
    void refuse(const QString& cause);
    void refresh();

    ViewState& m_state;
    Document& m_document;
    NoticeBar& m_notices;
    QWidget* m_window;
};

/// The set with its best results.
QString resultTable(const ViewState& state, QChar separator, QChar mark = u'.');

} // namespace stepbound::app
