#include "app/export/export_dialog.h"

#include "app/export/csv.h"
#include "app/export/export.h"
#include "app/notices/toast.h"
#include "core/io/writing.h"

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

void sayWhereItWent(const QString& path, QWidget* parent) {
    if (auto* toast = parent->window()->findChild<Toast*>()) {
        toast->say(ExportDialog::tr("Exported to %1").arg(QDir::toNativeSeparators(path)));
    }
}

void exportWithDialog(const Plate& plate, QWidget* parent) {
    QFileDialog dialog(parent, ExportDialog::tr("Export the panel"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters({ExportDialog::tr("PNG picture") + " (*.png)", ExportDialog::tr("SVG drawing") + " (*.svg)",
                           ExportDialog::tr("PDF drawing") + " (*.pdf)",
                           ExportDialog::tr("Numbers as CSV") + " (*.csv)",
                           ExportDialog::tr("pgfplots source for LaTeX") + " (*.tex)"});
    // A page of text is no picture.
    const QString usual = dialog.nameFilters().at(plate.passages.empty() ? 0 : 2);
    dialog.selectNameFilter(usual);
    dialog.setDefaultSuffix(suffixOf(usual));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&dialog](const QString& filter) { dialog.setDefaultSuffix(suffixOf(filter)); });
    const QRegularExpression punctuation(QStringLiteral("\\W+"), QRegularExpression::UseUnicodePropertiesOption);
    dialog.selectFile(plate.title.toLower().split(punctuation, Qt::SkipEmptyParts).join(u'-'));
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString path = dialog.selectedFiles().constFirst();
    const bool isCsv = exportFormatOf(path) == ExportFormat::Csv;
    const CsvStyle style;
    if (const std::optional<QString> failure =
            isCsv ? io::writeFile(path, csvFile(toCells(tableOf(plate), style.separator, style.decimalMark)))
                  : exportPlate(plate, path)) {
        QMessageBox box(QMessageBox::Warning, dialog.windowTitle(),
                        ExportDialog::tr("Could not write %1: %2").arg(path, *failure), QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    } else {
        sayWhereItWent(path, parent);
    }
}

void addExportActions(QMenu& menu, const std::function<Plate()>& plate, QWidget* parent) {
    menu.addSeparator();
    menu.addAction(ExportDialog::tr("&Copy figure"), parent, [plate] { copyToClipboard(plate()); });
    menu.addAction(ExportDialog::tr("Copy &numbers"), parent, [plate] { copyNumbersToClipboard(plate()); });
    menu.addAction(ExportDialog::tr("&Export…"), parent, [plate, parent] { exportWithDialog(plate(), parent); });
}

} // namespace stepbound::app
