#include "app/panels/requests/chip_row.h"

#include "app/theme/look.h"
#include "app/theme/text.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace stepbound::app {
namespace {

/// Where a chip shows its cross.
QRect crossOf(const QRect& chip) {
    const int side = chip.height() / 2;
    return {chip.right() - side, chip.top(), side, side};
}

bool removes(const QKeyEvent& event) {
    return event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace;
}

} // namespace

class ChipRow::Model final : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void setChips(std::vector<Chip> newChips) {
        beginResetModel();
        chips = std::move(newChips);
        endResetModel();
    }
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(chips.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::ToolTipRole) {
            return plainToolTip(chips.at(index.row()).toolTip);
        }
        return role == Qt::DisplayRole ? chips.at(index.row()).text : QVariant();
    }

    std::vector<Chip> chips;
};

class ChipRow::Delegate final : public QStyledItemDelegate {
public:
    explicit Delegate(ChipRow& row) : QStyledItemDelegate(&row), m_row(row) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int height = m_row.sizeHint().height();
        return {std::max(height + 2, option.fontMetrics.horizontalAdvance(index.data().toString()) + 18), height};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const Chip& chip = m_row.m_model->chips.at(index.row());
        const bool filled = m_row.m_kind == Kind::Sequence && !chip.forbidden;
        const bool hovered = option.state.testFlag(QStyle::State_MouseOver);
        const QRectF box = QRectF(option.rect).adjusted(1.5, 2.5, -2.5, -4.5);
        const QColor paper = option.palette.color(QPalette::Base);
        const QColor ink = option.palette.color(QPalette::Text);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option.state.testFlag(QStyle::State_HasFocus) ? QPen(ink, 2) : QPen(chip.colour, 1));
        painter->setBrush(filled ? chip.colour : mix(paper, chip.colour, hovered ? 0.3 : 0.1));
        painter->drawRoundedRect(box, 5, 5);
        QFont font = option.font;
        font.setStrikeOut(chip.forbidden);
        painter->setFont(font);
        painter->setPen(filled ? textOn(chip.colour) : ink);
        painter->drawText(box, Qt::AlignCenter, chip.text);
        if (chip.repeats) {
            painter->fillRect(QRect(option.rect.left(), option.rect.bottom() - 1, option.rect.width(), 2),
                              option.palette.placeholderText());
        }
        if (m_row.m_dropAt == index.row() && m_row.m_dropAt != m_row.m_pressed) {
            const int x = m_row.m_dropAt < m_row.m_pressed ? option.rect.left() : option.rect.right() - 2;
            painter->fillRect(QRect(x, option.rect.top(), 3, option.rect.height()), ink);
        } else if (hovered && m_row.m_kind == Kind::Sequence) {
            const QRectF cross = crossOf(option.rect);
            painter->setBrush(ink);
            painter->setPen(QPen(paper, 1.2));
            painter->drawEllipse(cross);
            const QRectF arms = cross.adjusted(4, 4, -4, -4);
            painter->drawLine(arms.topLeft(), arms.bottomRight());
            painter->drawLine(arms.topRight(), arms.bottomLeft());
        }
        painter->restore();
    }

private:
    const ChipRow& m_row;
};

ChipRow::ChipRow(Kind kind, QWidget* parent) : QListView(parent), m_kind(kind), m_model(new Model(this)) {
    setModel(m_model);
    setItemDelegate(new Delegate(*this));
    setFlow(LeftToRight);
    setLayoutMode(Batched);
    setFrameShape(NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    viewport()->setAttribute(Qt::WA_Hover);
    viewport()->setCursor(kind == Kind::Offers ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void ChipRow::setChips(std::vector<Chip> chips, const QString& emptyText) {
    m_emptyText = emptyText;
    if (chips != m_model->chips) {
        const std::optional<std::size_t> current = currentChip();
        m_pressed.reset();
        m_model->setChips(std::move(chips));
        if (current) {
            setCurrentChip(*current);
        }
    }
    viewport()->update();
}

std::optional<std::size_t> ChipRow::currentChip() const {
    return currentIndex().isValid() ? std::optional<std::size_t>(currentIndex().row()) : std::nullopt;
}

void ChipRow::setCurrentChip(std::size_t chip) {
    setCurrentIndex(m_model->index(std::min(static_cast<int>(chip), m_model->rowCount() - 1)));
    scrollTo(currentIndex());
}

QSize ChipRow::sizeHint() const {
    return {3 * fontMetrics().height(), fontMetrics().height() + 12};
}

bool ChipRow::event(QEvent* event) {
    // The window's own Delete would remove the selected task.
    if (event->type() == QEvent::ShortcutOverride && removes(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QListView::event(event);
}

void ChipRow::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    const QRect room = viewport()->rect().adjusted(2, 0, 0, -2);
    if (m_model->chips.empty()) {
        painter.drawText(room, Qt::AlignVCenter, fontMetrics().elidedText(m_emptyText, Qt::ElideRight, room.width()));
    } else if (horizontalScrollBar()->value() < horizontalScrollBar()->maximum()) {
        const QRect more = room.adjusted(room.width() - fontMetrics().height(), 0, 0, 2);
        painter.fillRect(more, palette().base());
        painter.drawText(more, Qt::AlignCenter, QStringLiteral("…"));
    }
}

void ChipRow::keyPressEvent(QKeyEvent* event) {
    const std::optional<std::size_t> chip = currentChip();
    const int key = event->key();
    if (chip && removes(*event)) {
        emit removalWanted(*chip);
    } else if (chip && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space)) {
        emit picked(*chip);
    } else if (chip && event->modifiers().testFlag(Qt::ShiftModifier) &&
               (key == Qt::Key_Left || key == Qt::Key_Right)) {
        if (key == Qt::Key_Left ? *chip > 0 : *chip + 1 < m_model->chips.size()) {
            emit moveWanted(*chip, key == Qt::Key_Left ? *chip - 1 : *chip + 1);
        }
    } else {
        QListView::keyPressEvent(event);
    }
}

void ChipRow::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->position().toPoint());
    if (index.isValid()) {
        setCurrentIndex(index);
    }
    m_pressed = index.isValid() && event->button() == Qt::LeftButton ? std::optional(index.row()) : std::nullopt;
}

void ChipRow::mouseMoveEvent(QMouseEvent* event) {
    if (m_pressed && m_kind == Kind::Sequence) {
        const int x = event->position().toPoint().x();
        const QModelIndex index = indexAt({std::clamp(x, 0, viewport()->width() - 1), height() / 2});
        m_dropAt = index.isValid() ? index.row() : m_model->rowCount() - 1;
        viewport()->update();
    }
}

void ChipRow::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<int> pressed = std::exchange(m_pressed, std::nullopt);
    const std::optional<int> dropAt = std::exchange(m_dropAt, std::nullopt);
    viewport()->update();
    if (!pressed) {
        return;
    }
    const QRect chip = visualRect(m_model->index(*pressed));
    if (dropAt && dropAt != pressed) {
        emit moveWanted(*pressed, *dropAt);
    } else if (m_kind == Kind::Sequence && crossOf(chip).contains(event->position().toPoint())) {
        emit removalWanted(*pressed);
    } else if (chip.contains(event->position().toPoint())) {
        emit picked(*pressed);
    }
}

void ChipRow::wheelEvent(QWheelEvent* event) {
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() -
                                    (event->angleDelta().x() + event->angleDelta().y()) / 2);
}

} // namespace stepbound::app
