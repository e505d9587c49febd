#include "app/editor/set_dialog.h"

#include "app/document/document.h"
#include "app/theme/text.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace stepbound::app {

SetDialog::SetDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_name(new QLineEdit(plain(document.set()->name))),
      m_unit(new QLineEdit(plain(document.set()->unit))), m_notes(new QPlainTextEdit(plain(document.set()->notes))) {
    setWindowTitle(tr("Name, unit and notes"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_name->setObjectName(QStringLiteral("setName"));
    m_unit->setObjectName(QStringLiteral("setUnit"));
    m_unit->setPlaceholderText(tr("Such as ms. It is a label, and changes no number."));
    m_notes->setObjectName(QStringLiteral("setNotes"));
    m_notes->setTabChangesFocus(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &SetDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &SetDialog::reject);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name"), m_name);
    form->addRow(tr("&Unit of time"), m_unit);
    form->addRow(tr("No&tes"), m_notes);
    form->addRow(buttons);
    resize(fontMetrics().height() * QSize(36, 20));
}

void SetDialog::accept() {
    m_document.edit(tr("Change name, unit or notes"), [this](TaskSet& set) {
        set.name = m_name->text().trimmed().toStdString();
        set.unit = m_unit->text().trimmed().toStdString();
        set.notes = m_notes->toPlainText().toStdString();
    });
    QDialog::accept();
}

} // namespace stepbound::app
