#include "app/files/prompts.h"

#include "app/notices/notice_bar.h"

#include <QFileDialog>
#include <QGuiApplication>

namespace stepbound::app {

int ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons,
        QMessageBox::StandardButton safest) {
    QMessageBox box(QMessageBox::NoIcon, QGuiApplication::applicationDisplayName(), question, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(safest);
    return box.exec();
}

QString askForFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter) {
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

void postRemarks(NoticeBar& notices, const QString& source, const std::vector<io::Remark>& remarks) {
    Notice notice{.topic = Notice::Topic::Reading, .text = NoticeBar::tr("Remarks on %1:").arg(source)};
    for (const auto weight : {io::Remark::Weight::Warning, io::Remark::Weight::Note}) {
        for (const io::Remark& remark : remarks) {
            if (remark.weight == weight) {
                notice.details << remark.text;
                notice.weight = weight == io::Remark::Weight::Warning ? Notice::Weight::Warning : notice.weight;
            }
        }
    }
    remarks.empty() ? notices.dismiss(Notice::Topic::Reading) : notices.post(notice);
}

} // namespace stepbound::app
