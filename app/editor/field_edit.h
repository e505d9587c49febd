#pragma once

#include "app/editor/fields.h"

#include <QLabel>
#include <QLineEdit>

namespace stepbound::app {

/// A line edit for one place in the set. Bad input stays in it, marked. The arrow keys and the wheel step a number.
class FieldEdit : public QLineEdit {
    Q_OBJECT

public:
    explicit FieldEdit(Document& document, QWidget* parent = nullptr);

    /// Applies what has been typed into the field that has the focus, ahead of a command that reads the set.
    static void commitFocused();

    void setPlace(const Place& place);
    /// Applies what was typed. False if it was refused.
    bool commit();
    /// Goes back to the document's value.
    void revert();
    void scrub(int distance, Qt::KeyboardModifiers modifiers);
    void finishSteps() { m_stepper.finish(m_document); }
    /// Empty while the input is good.
    [[nodiscard]] const QString& error() const { return m_error; }

signals:
    void errorChanged();
    /// The focus has gone elsewhere, and nothing typed is left unapplied.
    void left();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void follow();
    void step(int steps, Qt::KeyboardModifiers modifiers);
    void setError(const QString& error);

    Document& m_document;
    Place m_place;
    /// The document's text that the field last took.
    QString m_shown;
    QString m_error;
    Stepper m_stepper;
    int m_wheelAngle = 0;
};

/// A field's label. Dragging it sideways scrubs the number.
class ScrubLabel : public QLabel {
    Q_OBJECT

public:
    ScrubLabel(const QString& text, FieldEdit* field);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    FieldEdit* m_field;
    int m_pressedAt = 0;
};

} // namespace stepbound::app
