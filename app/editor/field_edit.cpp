#include "app/editor/field_edit.h"

#include "app/document/document.h"
#include "app/theme/style.h"
#include "app/theme/text.h"

#include <QApplication>
#include <QKeyEvent>

namespace stepbound::app {

FieldEdit::FieldEdit(Document& document, QWidget* parent) : QLineEdit(parent), m_document(document) {
    setAcceptDrops(false);
    connect(&document, &Document::setChanged, this, &FieldEdit::follow);
    connect(&document, &Document::wasReset, this, &FieldEdit::revert);
}

void FieldEdit::commitFocused() {
    if (auto* field = qobject_cast<FieldEdit*>(QApplication::focusWidget())) {
        field->commit();
    }
}

void FieldEdit::setPlace(const Place& place) {
    if (std::exchange(m_place, place) != place) {
        finishSteps();
        revert();
    }
}

bool FieldEdit::commit() {
    if (text() == m_shown || !exists(*m_document.set(), m_place)) {
        setError({});
        return true;
    }
    finishSteps();
    const auto refusal = enterText(m_document, m_place, text());
    if (refusal) {
        setError(*refusal);
    } else {
        revert();
    }
    return !refusal;
}

void FieldEdit::revert() {
    const auto set = m_document.set();
    const bool there = exists(*set, m_place);
    m_shown = there ? textAt(*set, m_place) : QString();
    if (text() != m_shown) {
        setText(m_shown);
        if (!hasFocus()) {
            setCursorPosition(0);
        }
    }
    setPlaceholderText(there && followsSeparation(*set, m_place) ? number(valueAt(*set, m_place)) : QString());
    setError({});
}

void FieldEdit::follow() {
    // What is being typed stays, unless the value under it has changed.
    const auto set = m_document.set();
    if (text() == m_shown || !exists(*set, m_place) || textAt(*set, m_place) != m_shown) {
        revert();
    }
}

void FieldEdit::step(int steps, Qt::KeyboardModifiers modifiers) {
    if (commit() && exists(*m_document.set(), m_place)) {
        m_stepper.step(m_document, m_place, steps, modifiers);
    }
}

void FieldEdit::scrub(int distance, Qt::KeyboardModifiers modifiers) {
    if (commit() && exists(*m_document.set(), m_place)) {
        m_stepper.scrub(m_document, m_place, distance, modifiers);
    }
}

void FieldEdit::setError(const QString& error) {
    if (std::exchange(m_error, error) != error) {
        setRole(this, error.isEmpty() ? Role::Plain : Role::Invalid);
        setAccessibleDescription(error);
        emit errorChanged();
    }
}

bool FieldEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && text() == m_shown) {
        // With nothing typed, undo belongs to the document.
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            event->ignore();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void FieldEdit::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_place.field != Field::Name && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        step(key == Qt::Key_Up ? 1 : -1, event->modifiers());
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        finishSteps();
        if (commit()) {
            selectAll();
            emit returnPressed();
        }
    } else if (key == Qt::Key_Escape) {
        revert();
        event->ignore();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void FieldEdit::wheelEvent(QWheelEvent* event) {
    if (!hasFocus() || m_place.field == Field::Name) {
        event->ignore();
        return;
    }
    m_wheelAngle += event->angleDelta().y();
    step(m_wheelAngle / QWheelEvent::DefaultDeltasPerStep, event->modifiers());
    m_wheelAngle %= QWheelEvent::DefaultDeltasPerStep;
}

void FieldEdit::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason) {
        finishSteps();
        if (commit()) {
            emit left();
        }
    }
    QLineEdit::focusOutEvent(event);
}

ScrubLabel::ScrubLabel(const QString& text, FieldEdit* field) : QLabel(text), m_field(field) {
    setBuddy(field);
    setCursor(Qt::SizeHorCursor);
}

void ScrubLabel::mousePressEvent(QMouseEvent* event) {
    m_pressedAt = event->pos().x();
    m_field->setFocus();
    m_field->finishSteps();
}

void ScrubLabel::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        m_field->scrub(event->pos().x() - m_pressedAt, event->modifiers());
    }
}

void ScrubLabel::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_field->finishSteps();
}

} // namespace stepbound::app
