#pragma once

#include "app/editor/field_delegate.h"

#include <QCache>
#include <QStaticText>

namespace stepbound::app {

class TaskModel;
class Theme;

/// Draws the cells of the task tree.
class TaskDelegate : public FieldDelegate {
    Q_OBJECT

public:
    TaskDelegate(ViewState& state, const Theme& theme, const TaskModel& model, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    void drawElided(QPainter& painter, const QRect& rect, Qt::Alignment side, const QString& text,
                    Qt::TextElideMode cut = Qt::ElideRight) const;
    void paintName(QPainter& painter, QRect cell, const QModelIndex& index) const;
    void paintResponse(QPainter& painter, QRect cell, const QModelIndex& index) const;

    const ViewState& m_state;
    const Document& m_document;
    const Theme& m_theme;
    const TaskModel& m_model;
    /// Every edit repaints the whole tree, and most of that time would go into shaping the same texts again.
    mutable QCache<std::pair<QString, std::pair<QFont, int>>, QStaticText> m_shaped{2000};
};

} // namespace stepbound::app
