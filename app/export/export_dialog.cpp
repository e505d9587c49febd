#include "app/export/export_dialog.h"

#include "app/export/export.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>

namespace stepbound::app {
namespace {

struct ExportDialog {
    Q_DECLARE_TR_FUNCTIONS(ExportDialog)
};

QString suffixOf(const QString& filter) {
    return filter.section(u'.', -1).chopped(1);
}

} // namespace

void exportWithDialog(const Plate& plate, QWidget* parent) {
    QFileDialog dialog(parent, ExportDialog::tr("Export the panel"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters({ExportDialog::tr("PNG picture") + " (*.png)", ExportDialog::tr("SVG drawing") + " (*.svg)",
                           ExportDialog::tr("PDF drawing") + " (*.pdf)",
                           ExportDialog::tr("Numbers as CSV") + " (*.csv)",
                           ExportDialog::tr("pgfplots source for LaTeX") + " (*.tex)"});
    dialog.setDefaultSuffix(QStringLiteral("png"));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&dialog](const QString& filter) { dialog.setDefaultSuffix(suffixOf(filter)); });
    const QRegularExpression punctuation(QStringLiteral("\\W+"), QRegularExpression::UseUnicodePropertiesOption);
    dialog.selectFile(plate.title.toLower().split(punctuation, Qt::SkipEmptyParts).join(u'-'));
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString path = dialog.selectedFiles().constFirst();
    if (const std::optional<QString> failure = exportPlate(plate, path)) {
        QMessageBox box(QMessageBox::Warning, dialog.windowTitle(),
                        ExportDialog::tr("Could not write %1: %2").arg(path, *failure), QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
}

void addExportActions(QMenu& menu, const std::function<Plate()>& plate, QWidget* parent) {
    menu.addSeparator();
    menu.addAction(ExportDialog::tr("&Copy figure"), parent, [plate] { copyToClipboard(plate()); });
    menu.addAction(ExportDialog::tr("Copy &numbers"), parent, [plate] { copyNumbersToClipboard(plate()); });
    menu.addAction(ExportDialog::tr("&Export…"), parent, [plate, parent] { exportWithDialog(plate(), parent); });
}

} // namespace stepbound::app
