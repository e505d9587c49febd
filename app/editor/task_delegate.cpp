#include "app/editor/task_delegate.h"

#include "app/document/view_state.h"
#include "app/editor/task_model.h"
#include "app/theme/icons.h"
#include "app/theme/theme.h"

#include <QPainter>

namespace stepbound::app {
namespace {

constexpr int padding = 5;

/// A tint behind the number at the right of `cell`, and a triangle before it that points the way it went.
void drawMove(QPainter& painter, const QRectF& cell, const QString& text, bool longer, const Look& look) {
    const double line = painter.fontMetrics().height();
    const double half = line / 4;
    const double middle = cell.center().y();
    const double x = cell.right() - painter.fontMetrics().horizontalAdvance(text) - half - 2;
    const double tip = longer ? -half : half;
    painter.save();
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.wash(look.accent, look.isDark ? 0.42 : 0.24));
    painter.drawRoundedRect(
        QRectF(QPointF(x - half - 3, middle - 0.6 * line), QPointF(cell.right() + 3, middle + 0.6 * line)), 4, 4);
    painter.setBrush(look.text);
    painter.drawPolygon(QPolygonF{{x - half, middle - tip}, {x + half, middle - tip}, {x, middle + tip}});
    painter.restore();
}

} // namespace

TaskDelegate::TaskDelegate(ViewState& state, const Theme& theme, const TaskModel& model, QObject* parent)
    : FieldDelegate(
          state.document(), [&model](const QModelIndex& index) { return model.placeAt(index); }, parent),
      m_state(state), m_document(state.document()), m_theme(theme), m_model(model) {}

QSize TaskDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return {option.fontMetrics.height() * 4, option.fontMetrics.height() * 3 / 2};
}

void TaskDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Look& look = m_theme.look();
    const QRect cell = option.rect.adjusted(padding, 0, -padding, 0);
    const Place place = m_model.placeAt(index);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(look.font());
    painter->setPen(look.text);
    if (index.column() == TaskModel::Name) {
        paintName(*painter, cell, index);
    } else if (index.column() == TaskModel::Response) {
        paintResponse(*painter, cell, index);
    } else if (index.column() == TaskModel::Utilisation) {
        painter->setPen(look.mutedText);
        drawElided(*painter, cell.adjusted(-padding, 0, 0, 0), Qt::AlignRight, index.data().toString());
    } else if (place.frame) {
        painter->setPen(followsSeparation(*m_document.set(), place) ? look.mutedText : look.text);
        drawElided(*painter, cell, Qt::AlignRight, index.data().toString());
    }
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(look.accent);
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option.rect).adjusted(0.5, 1.5, -0.5, -1.5), 4, 4);
    }
    painter->restore();
}

void TaskDelegate::drawElided(QPainter& painter, const QRect& rect, Qt::Alignment side, const QString& text,
                              Qt::TextElideMode cut) const {
    const std::pair key(text, std::pair(painter.font(), rect.width()));
    QStaticText* line = m_shaped.object(key);
    if (line == nullptr) {
        line = new QStaticText(painter.fontMetrics().elidedText(QString(text).replace(u'\n', u' '), cut, rect.width()));
        line->setTextFormat(Qt::PlainText);
        line->prepare(painter.transform(), painter.font());
        m_shaped.insert(key, line);
    }
    const double left = side.testFlag(Qt::AlignRight) ? rect.left() + rect.width() - line->size().width() : rect.left();
    painter.drawStaticText(QPointF(left, rect.top() + (rect.height() - painter.fontMetrics().height()) / 2.0), *line);
}

void TaskDelegate::paintName(QPainter& painter, QRect cell, const QModelIndex& index) const {
    const Look& look = m_theme.look();
    const Place place = m_model.placeAt(index);
    const Hue hue = m_document.hues().at(*place.task);
    // A task's swatch bears its priority.
    const QString priority =
        place.frame || !m_document.traits().ranksTasks ? QString() : QString::number(*place.task + 1);
    const double side = painter.fontMetrics().height() * (place.frame ? 0.6 : 1.05);
    const double radius = place.frame ? side / 2 : 3;
    painter.setFont(look.font(0.85, true));
    const QRectF swatch(cell.left() - 2, QRectF(cell).center().y() - side / 2,
                        std::max<double>(side, painter.fontMetrics().horizontalAdvance(priority) + 3), side);
    painter.setPen(Qt::NoPen);
    painter.setBrush(place.frame ? look.frame(hue, *place.frame) : look.task(hue));
    painter.drawRoundedRect(swatch, radius, radius);
    painter.setPen(textOn(look.task(hue)));
    if (!priority.isEmpty()) {
        painter.drawText(swatch, Qt::AlignCenter, priority);
    }
    cell.adjust(qRound(swatch.width()) + 3, 0, padding, 0);
    painter.setPen(look.text);
    painter.setFont(look.font(1, !place.frame));
    drawElided(painter, cell, Qt::AlignLeft, index.data().toString(), Qt::ElideMiddle);
}

void TaskDelegate::paintResponse(QPainter& painter, QRect cell, const QModelIndex& index) const {
    const Look& look = m_theme.look();
    const int side = painter.fontMetrics().height();
    const auto verdict = m_model.verdictAt(index);
    if (verdict) {
        verdictIcon(*verdict, look)
            .paint(&painter, {cell.right() - side + 1, cell.top() + (cell.height() - side) / 2, side, side});
    }
    if (verdict != Verdict::Schedulable) {
        painter.setPen(verdict ? look.verdict(*verdict) : look.mutedText);
    }
    cell.adjust(-padding, 0, m_state.answersHidden() ? 0 : -side - padding, 0);
    const QString text = index.data().toString();
    if (const auto move = m_model.moveAt(index)) {
        drawMove(painter, cell, text, move->longer, look);
    }
    const QStringList ends = text.split(u'–');
    if (ends.size() == 2 && painter.fontMetrics().horizontalAdvance(text) > cell.width()) {
        painter.setFont(look.font(0.8));
        const int half = cell.height() / 2;
        drawElided(painter, cell.adjusted(0, 1, 0, 1 - half), Qt::AlignRight, QStringLiteral("≥ ") + ends[0]);
        drawElided(painter, cell.adjusted(0, half - 1, 0, -1), Qt::AlignRight, QStringLiteral("≤ ") + ends[1]);
    } else {
        drawElided(painter, cell, Qt::AlignRight, text);
    }
}

} // namespace stepbound::app
