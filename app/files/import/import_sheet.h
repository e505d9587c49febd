#pragma once

#include "core/io/set/table_preview.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QTabBar;
class QTableView;

namespace stepbound::app {

class RoleHeader;
class SheetModel;

/// The source as a small spreadsheet, in which the user says where the table is, and mends it.
class ImportSheet : public QWidget {
    Q_OBJECT

public:
    /// Choices go into `options`.
    explicit ImportSheet(io::ReadOptions& options);

    void refresh(io::TablePreview preview, bool showsUnits);
    void focusCells();

signals:
    void mended();
    /// The options were given up as a whole.
    void startedAgain();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void makeView();
    void makeTools(QBoxLayout& row);
    QAction* addTool(QBoxLayout& row, const char* name, const QString& text, const QString& help,
                     void (ImportSheet::*act)());
    void refreshTools();
    void refreshTabs();
    /// Scrolls to the cell at fault, or at first to the table.
    void showWhatMatters();
    /// The cells that are selected, counted as the preview does. Empty without a selection.
    [[nodiscard]] QRect selection() const;

    void useSelection();
    void toggleHeader();
    void turn();
    void startAgain();

    io::ReadOptions& m_options;
    SheetModel* m_model;
    QTableView* m_view = nullptr;
    RoleHeader* m_header = nullptr;
    QTabBar* m_tabs;
    QComboBox* m_split = nullptr;
    QAction* m_useSelection = nullptr;
    QAction* m_toggleHeader = nullptr;
    QAction* m_turn = nullptr;
    QAction* m_startAgain = nullptr;
    QWidget* m_lastTool = nullptr;
};

} // namespace stepbound::app
