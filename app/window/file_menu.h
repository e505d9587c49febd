#pragma once

#include <QMenu>

namespace stepbound::app {

class ViewState;
class Document;
class DocumentFile;
class GeneratorDialog;
class NoticeBar;
class PanelArea;

class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(ViewState& state, DocumentFile& file, PanelArea& panels, NoticeBar& notices, QWidget* window);

private:
    void addExports(QMenu& menu);
    void generate();
    void exportTable();
    void exportReport();
    void reportExport(const QString& path, const std::optional<QString>& failure);
    void remember(const QString& path);
    void listRecent();

    ViewState& m_state;
    Document& m_document;
    DocumentFile& m_file;
    PanelArea& m_panels;
    NoticeBar& m_notices;
    QMenu* m_recent = nullptr;
    /// Kept, with what was last typed into it.
    GeneratorDialog* m_generator = nullptr;
};

} // namespace stepbound::app
