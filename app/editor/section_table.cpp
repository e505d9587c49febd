#include "app/editor/section_table.h"

#include "app/editor/field_delegate.h"
#include "app/editor/field_edit.h"
#include "app/editor/section_edits.h"
#include "app/theme/text.h"

#include <QHeaderView>
#include <QInputDialog>
#include <QKeyEvent>
#include <QMessageBox>

namespace stepbound::app {
namespace {

/// Around the selected frame. A cell each for thousands would stall the window.
constexpr auto mostSectionRows = 200U;

bool confirmed(QWidget* parent, const QString& question) {
    QMessageBox box(QMessageBox::NoIcon, SectionTable::tr("Resources"), question, QMessageBox::Ok | QMessageBox::Cancel,
                    parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec() == QMessageBox::Ok;
}

} // namespace

SectionTable::SectionTable(Document& document, QWidget* parent) : QTableWidget(parent), m_document(document) {
    setObjectName("sectionTable");
    setAccessibleName(tr("Lengths of the critical sections, by task and resource"));
    setSelectionMode(NoSelection);
    setEditTriggers(DoubleClicked);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setItemDelegate(new FieldDelegate(
        document,
        [this](const QModelIndex& index) {
            const FrameRef frame = m_frames.at(index.row());
            return Place{frame.task, frame.frame, Field::Section, static_cast<std::size_t>(index.column())};
        },
        this));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Re&name the resource…"), this, &SectionTable::renameResource)->setObjectName("renameResource");
    addAction(tr("&Delete the resource…"), this, &SectionTable::removeResource)->setObjectName("removeResource");
    horizontalHeader()->setToolTip(tr("Double-click to rename a resource."));
    connect(horizontalHeader(), &QHeaderView::sectionDoubleClicked, this, [this](int column) {
        setCurrentCell(std::max(currentRow(), 0), column);
        renameResource();
    });
    connect(verticalHeader(), &QHeaderView::sectionClicked, this, [this](int row) {
        if (row < std::ssize(m_frames)) {
            m_document.selectFrame(m_frames[row]);
        }
    });
}

void SectionTable::showSet(const std::map<std::string, QString>& ceilings, const QString& ceilingsHelp) {
    const TaskSet& set = *m_document.set();
    const TaskIndex focus = m_document.focusFrame()->task;
    std::vector<FrameRef> frames;
    for (TaskIndex task = focus - std::min<TaskIndex>(focus, mostSectionRows / 10);
         task < set.tasks.size() && frames.size() < mostSectionRows; ++task) {
        for (FrameIndex frame = 0; frame < set.tasks[task].frames.size(); ++frame) {
            frames.push_back({task, frame});
        }
    }
    const bool otherRows = std::exchange(m_frames, frames) != frames;
    const bool otherColumns = std::exchange(m_resources, resourceColumns(set)) != m_resources;
    // An open field would now stand for another cell.
    if (auto* field = qobject_cast<FieldEdit*>(indexWidget(currentIndex()));
        field != nullptr && (otherRows || otherColumns)) {
        field->setPlace({});
        closeEditor(field, QAbstractItemDelegate::NoHint);
    }

    QStringList names;
    for (const FrameRef frame : m_frames) {
        names << shortened(frameName(set, frame), 22);
    }
    names << tr("Ceiling");
    QStringList resources;
    for (const std::string& resource : m_resources) {
        resources << shortened(plain(resource), 14);
    }
    setRowCount(static_cast<int>(names.size()));
    setColumnCount(static_cast<int>(resources.size()));
    setVerticalHeaderLabels(names);
    setHorizontalHeaderLabels(resources);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() * 3 / 2);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().height() * 3);
    QSignalBlocker quiet(model());
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = 0; column < columnCount(); ++column) {
            auto* cell = new QTableWidgetItem;
            cell->setTextAlignment(Qt::AlignCenter);
            if (row < std::ssize(m_frames)) {
                QStringList lengths;
                for (const Decimal& length : lengthsOn(set.frame(m_frames[row]), m_resources[column])) {
                    lengths << grouped(length);
                }
                cell->setText(lengths.join(u"; "));
                cell->setToolTip(tr("Type how long the task holds the resource."));
            } else {
                cell->setText(ceilings.at(m_resources[column]));
                cell->setToolTip(plainToolTip(ceilingsHelp));
                cell->setFlags(Qt::ItemIsEnabled);
                cell->setBackground(palette().window());
            }
            setItem(row, column, cell);
        }
    }
    quiet.unblock();
    resizeColumnsToContents();
    updateGeometry();
    viewport()->update();
}

void SectionTable::highlight(const std::vector<Highlight>& highlights) {
    for (const Highlight& each : highlights) {
        const auto row = static_cast<int>(std::ranges::find(m_frames, each.frame) - m_frames.begin());
        const auto column = static_cast<int>(std::ranges::find(m_resources, each.resource) - m_resources.begin());
        if (row < std::ssize(m_frames) && column < columnCount()) {
            QFont bold = font();
            bold.setBold(true);
            item(row, column)->setFont(bold);
            item(row, column)->setBackground(each.colour);
            item(row, column)->setToolTip(plainToolTip(each.reason));
        }
    }
}

void SectionTable::addResource() {
    bool added = false;
    m_document.edit(tr("Add resource"), [&](TaskSet& set) { added = app::addResource(set, *m_document.focusFrame()); });
    if (!added) {
        m_document.announce(tr("The selected task has no room for another section."));
    }
    setFocus();
}

QSize SectionTable::sizeHint() const {
    const int line = fontMetrics().height();
    return {
        std::clamp(verticalHeader()->sizeHint().width() + horizontalHeader()->length() + line, 10 * line, 24 * line),
        6 * line};
}

void SectionTable::keyPressEvent(QKeyEvent* event) {
    const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool clears = event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace;
    const bool digit = event->text().size() == 1 && event->text().front().isDigit() &&
                       !event->modifiers().testFlag(Qt::ControlModifier);
    if (state() == EditingState) {
        event->ignore();
    } else if ((enters || clears || digit) && currentIndex().flags().testFlag(Qt::ItemIsEditable)) {
        edit(currentIndex());
        if (auto* field = qobject_cast<FieldEdit*>(indexWidget(currentIndex())); field != nullptr && !enters) {
            field->setText(digit ? event->text() : QString());
        }
    } else {
        QTableWidget::keyPressEvent(event);
    }
}

std::optional<std::string> SectionTable::currentResource() const {
    return currentColumn() >= 0 ? std::optional(m_resources.at(currentColumn())) : std::nullopt;
}

void SectionTable::renameResource() {
    const std::optional<std::string> old = currentResource();
    const std::string name =
        old ? QInputDialog::getText(this, tr("Resources"), tr("New name"), QLineEdit::Normal, plain(*old))
                  .trimmed()
                  .toStdString()
            : "";
    if (name.empty() || name == old) {
        return;
    }
    if (std::ranges::count(m_resources, name) > 0 &&
        !confirmed(this, tr("“%1” exists already. Make the two one resource?").arg(shortened(plain(name))))) {
        return;
    }
    if (m_document.edit(tr("Rename resource"), [&](TaskSet& set) { app::renameResource(set, *old, name); })) {
        m_document.announce(tr("They cannot be one resource, since a task takes one inside the other."));
    }
}

void SectionTable::removeResource() {
    const std::optional<std::string> resource = currentResource();
    if (resource && confirmed(this, tr("Delete “%1” and all critical sections on it? The WCETs stay.")
                                        .arg(shortened(plain(*resource))))) {
        m_document.edit(tr("Delete resource"), [&](TaskSet& set) { app::removeResource(set, *resource); });
    }
}

} // namespace stepbound::app
