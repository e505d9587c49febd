#include "app/files/import/import_sheet.h"

#include "app/files/import/role_header.h"
#include "app/files/import/sheet_model.h"
#include "app/theme/text.h"
#include "app/theme/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

namespace stepbound::app {

ImportSheet::ImportSheet(io::ReadOptions& options)
    : m_options(options),
      m_model(
          new SheetModel(options, palette().base().color().lightnessF() < 0.5F ? Look::dark() : Look::light(), this)),
      m_tabs(new QTabBar) {
    auto* tools = new QHBoxLayout;
    makeView();
    makeTools(*tools);
    m_tabs->setObjectName(QStringLiteral("sheets"));
    m_tabs->setAccessibleName(tr("Sheets"));
    m_tabs->setShape(QTabBar::RoundedSouth);
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int sheet) {
        m_options = {.encoding = m_options.encoding, .sheet = sheet};
        emit startedAgain();
    });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(tools);
    column->addSpacing(8);
    column->addWidget(m_view, 1);
    column->addWidget(m_tabs);
}

void ImportSheet::makeView() {
    m_view = new QTableView;
    m_header = new RoleHeader(*m_model, m_options, m_view);
    m_view->setObjectName(QStringLiteral("sheet"));
    m_view->setAccessibleName(tr("The table as it was read"));
    m_view->setHorizontalHeader(m_header);
    m_view->setModel(m_model);
    m_view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->setCornerButtonEnabled(false);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
    m_header->setResizeContentsPrecision(100);
    connect(m_view->horizontalScrollBar(), &QScrollBar::valueChanged, m_header, &RoleHeader::placeBoxes);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &ImportSheet::refreshTools);
    connect(m_header, &RoleHeader::chosen, this, &ImportSheet::mended);
    connect(m_model, &SheetModel::mended, this, &ImportSheet::mended);
}

QAction* ImportSheet::addTool(QBoxLayout& row, const char* name, const QString& text, const QString& help,
                              void (ImportSheet::*act)()) {
    auto* action = new QAction(text, this);
    action->setToolTip(help);
    connect(action, &QAction::triggered, this, act);
    QToolButton* button = actionButton(action);
    button->setObjectName(QLatin1String(name));
    setRole(button, Role::Outlined);
    row.addWidget(button);
    m_lastTool = button;
    m_view->addAction(action);
    return action;
}

void ImportSheet::makeTools(QBoxLayout& row) {
    row.setSpacing(6);
    m_useSelection =
        addTool(row, "useSelection", tr("Use only the selection"),
                tr("Drag over the cells of the table, and all others are left out."), &ImportSheet::useSelection);
    m_toggleHeader = addTool(row, "toggleHeader", {}, tr("Click a row, then say whether it has the headings."),
                             &ImportSheet::toggleHeader);
    m_turn = addTool(row, "turn", tr("Turn rows into columns"),
                     tr("Swap rows and columns, for a table with a task in each column."), &ImportSheet::turn);
    m_split = new QComboBox;
    m_split->setObjectName(QStringLiteral("split"));
    m_split->setAccessibleName(tr("What parts the cells"));
    // After the first, in the order of io::Split.
    m_split->addItems({tr("Split as found"), tr("Split at commas"), tr("Split at semicolons"), tr("Split at tabs"),
                       tr("Split at bars"), tr("Split at blanks"), tr("Split at all punctuation")});
    connect(m_split, &QComboBox::activated, this, [this](int index) {
        m_options = {.encoding = m_options.encoding,
                     .split = index == 0 ? std::nullopt : std::optional(static_cast<io::Split>(index - 1))};
        emit startedAgain();
    });
    row.addWidget(m_split);
    row.addStretch();
    m_startAgain = addTool(row, "startAgain", tr("Start again"), tr("Take back all that was chosen and typed here."),
                           &ImportSheet::startAgain);
}

QRect ImportSheet::selection() const {
    QRect cells;
    for (const QItemSelectionRange& range : m_view->selectionModel()->selection()) {
        cells |= QRect(QPoint(std::max(range.left(), SheetModel::firstCellColumn), range.top()),
                       QPoint(range.right(), range.bottom()));
    }
    return cells.translated(-SheetModel::firstCellColumn, 0);
}

void ImportSheet::useSelection() {
    const QRect cells = selection();
    m_model->preview().chooseRange(m_options, cells.top(), cells.left(), cells.bottom(), cells.right());
    m_view->clearSelection();
    emit mended();
}

void ImportSheet::toggleHeader() {
    const auto row = static_cast<std::size_t>(selection().top());
    const bool isHeader = m_model->preview().useOf(row) == io::TablePreview::RowUse::Header;
    m_model->preview().chooseHeader(m_options, isHeader ? std::nullopt : std::optional(row));
    m_view->clearSelection();
    emit mended();
}

void ImportSheet::turn() {
    m_model->preview().turn(m_options);
    emit mended();
}

void ImportSheet::startAgain() {
    m_options = {};
    emit startedAgain();
}

void ImportSheet::refreshTools() {
    const io::TablePreview& preview = m_model->preview();
    const QRect cells = selection();
    const bool isOneRow = !cells.isEmpty() && cells.height() == 1;
    m_useSelection->setEnabled(!cells.isEmpty() && cells.size() != QSize(1, 1));
    m_toggleHeader->setEnabled(isOneRow);
    m_toggleHeader->setText(isOneRow && preview.useOf(cells.top()) == io::TablePreview::RowUse::Header
                                ? tr("This row is no header")
                                : tr("This row is the header"));
    m_turn->setEnabled(preview.rowCount() > 0);
    m_split->setVisible(preview.canBeSplit);
    m_split->setCurrentIndex(m_options.split ? static_cast<int>(*m_options.split) + 1 : 0);
    m_startAgain->setEnabled(m_options != io::ReadOptions());
}

void ImportSheet::refreshTabs() {
    constexpr qsizetype mostTabs = 100;
    const io::TablePreview& preview = m_model->preview();
    const QSignalBlocker quiet(m_tabs);
    const auto count = static_cast<int>(std::min(preview.sheets.size(), mostTabs));
    while (m_tabs->count() != count) {
        m_tabs->count() < count ? static_cast<void>(m_tabs->addTab({})) : m_tabs->removeTab(0);
    }
    for (int tab = 0; tab < count; ++tab) {
        m_tabs->setTabText(tab, preview.sheets[tab].isEmpty() ? QString::number(tab + 1)
                                                              : withoutMnemonic(shortened(preview.sheets[tab], 30)));
    }
    m_tabs->setCurrentIndex(static_cast<int>(preview.sheet));
    m_tabs->setVisible(count > 1);
}

void ImportSheet::focusCells() {
    m_view->setFocus();
}

void ImportSheet::showWhatMatters() {
    const io::TablePreview& preview = m_model->preview();
    if (const std::optional<std::size_t> row = preview.rowAtFault()) {
        m_view->scrollTo(m_model->index(static_cast<int>(*row), 0));
    } else if (!m_view->currentIndex().isValid() && m_view->verticalScrollBar()->value() == 0) {
        constexpr int rowsAbove = 2;
        m_view->scrollTo(m_model->index(std::max(static_cast<int>(preview.firstRowOfTable()) - rowsAbove, 0), 0),
                         QAbstractItemView::PositionAtTop);
    }
}

void ImportSheet::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    showWhatMatters();
}

void ImportSheet::refresh(io::TablePreview preview, bool showsUnits) {
    constexpr int mostSpans = 2000;
    m_model->show(std::move(preview));
    m_header->refresh(showsUnits);
    m_view->clearSpans();
    for (int row = 0; row < m_model->rowCount(); ++row) {
        if (row < mostSpans && m_model->preview().isText(row)) {
            m_view->setSpan(row, SheetModel::firstCellColumn, 1, m_model->columnCount() - SheetModel::firstCellColumn);
        }
    }
    m_view->resizeColumnsToContents();
    m_header->placeBoxes();
    showWhatMatters();
    QWidget* last = m_lastTool;
    for (QWidget* box : m_header->boxes()) {
        setTabOrder(std::exchange(last, box), box);
    }
    setTabOrder(last, m_view);
    setTabOrder(m_view, m_tabs);
    refreshTools();
    refreshTabs();
}

} // namespace stepbound::app
