#pragma once

#include <QDialog>

class QLineEdit;
class QPlainTextEdit;

namespace stepbound::app {

class Document;

/// Edits the set's name, unit and notes, as one undo step.
class SetDialog : public QDialog {
    Q_OBJECT

public:
    SetDialog(Document& document, QWidget* parent);

    void accept() override;

private:
    Document& m_document;
    QLineEdit* m_name;
    QLineEdit* m_unit;
    QPlainTextEdit* m_notes;
};

} // namespace stepbound::app
