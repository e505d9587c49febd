#pragma once

#include "app/editor/fields.h"

#include <QStyledItemDelegate>

#include <functional>

namespace stepbound::app {

class FieldEdit;

/// Edits a view's cells in place, with a FieldEdit that stays open while its input is refused.
class FieldDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using PlaceOfCell = std::function<Place(const QModelIndex&)>;

    FieldDelegate(Document& document, PlaceOfCell placeOf, QObject* parent);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    /// The field reads and writes the document itself.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Document& m_document;
    PlaceOfCell m_placeOf;
};

/// Shows the field's error in a note just below it, for a field that has no room of its own for one.
void attachErrorNote(FieldEdit* field);

} // namespace stepbound::app
