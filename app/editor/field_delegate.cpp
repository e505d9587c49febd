#include "app/editor/field_delegate.h"

#include "app/document/document.h"
#include "app/editor/field_edit.h"

#include <QKeyEvent>

namespace stepbound::app {
namespace {

void placeNote(QLabel& note, const FieldEdit& field) {
    constexpr int widest = 280;
    note.setText(field.error());
    const int width = std::min(widest, note.fontMetrics().horizontalAdvance(field.error()) + 24);
    note.resize(width, note.heightForWidth(width));
    const QPoint below = field.mapTo(note.parentWidget(), QPoint(0, field.height() + 2));
    note.move(std::max(0, std::min(below.x(), note.parentWidget()->width() - width)), below.y());
    note.setVisible(!field.error().isEmpty());
    note.raise();
}

} // namespace

void attachErrorNote(FieldEdit* field) {
    auto* note = new QLabel(field->window());
    note->setObjectName(QStringLiteral("errorNote"));
    note->setTextFormat(Qt::PlainText);
    note->setWordWrap(true);
    note->setAttribute(Qt::WA_TransparentForMouseEvents);
    note->ensurePolished();
    note->hide();
    QObject::connect(field, &FieldEdit::errorChanged, note, [note, field] { placeNote(*note, *field); });
    QObject::connect(field, &QObject::destroyed, note, &QObject::deleteLater);
}

FieldDelegate::FieldDelegate(Document& document, PlaceOfCell placeOf, QObject* parent)
    : QStyledItemDelegate(parent), m_document(document), m_placeOf(std::move(placeOf)) {}

QWidget* FieldDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    auto* field = new FieldEdit(m_document, parent);
    const Place place = m_placeOf(index);
    field->setObjectName(QStringLiteral("cellEditor"));
    field->setAccessibleName(fieldLabel(place.field, m_document.traits()));
    field->setAlignment(place.field == Field::Name ? Qt::AlignLeft : Qt::AlignRight);
    field->setPlace(place);
    attachErrorNote(field);
    return field;
}

void FieldDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& /*index*/) const {
    auto* field = static_cast<FieldEdit*>(editor);
    if (!field->commit()) {
        // The user has moved on to another cell, which closes this one.
        m_document.announce(tr("“%1” was not applied. %2").arg(field->text().left(40), field->error()));
        field->revert();
    }
    field->finishSteps();
}

void FieldDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const {
    editor->setGeometry(option.rect);
}

bool FieldDelegate::eventFilter(QObject* watched, QEvent* event) {
    auto* field = qobject_cast<FieldEdit*>(watched);
    if (field != nullptr && event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const bool leaves =
            key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab || key == Qt::Key_Backtab;
        if (key == Qt::Key_Escape) {
            field->revert();
        } else if (leaves && !field->commit()) {
            return true;
        }
    }
    return QStyledItemDelegate::eventFilter(watched, event);
}

} // namespace stepbound::app
