#include "app/window/file_menu.h"

#include "app/area/panel_area.h"
#include "app/area/panels.h"
#include "app/export/csv.h"
#include "app/export/export.h"
#include "app/export/export_dialog.h"
#include "app/files/clipboard_actions.h"
#include "app/files/document_file.h"
#include "app/files/prompts.h"
#include "app/notices/notice_bar.h"
#include "app/report/report.h"
#include "app/study/generator_dialog.h"
#include "app/theme/icons.h"
#include "app/theme/text.h"
#include "core/io/writing.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QSettings>

namespace stepbound::app {
namespace {

const QLatin1String recentKey("recentFiles");
constexpr qsizetype mostRecent = 9;

} // namespace

FileMenu::FileMenu(ViewState& state, DocumentFile& file, PanelArea& panels, NoticeBar& notices, QWidget* window)
    : QMenu(tr("&File"), window), m_state(state), m_document(state.document()), m_file(file), m_panels(panels),
      m_notices(notices) {
    addAction(tr("&New"), QKeySequence::New, this, [this] {
        if (m_file.start({})) {
            m_panels.setView(View::Schedule);
        }
    });
    addAction(tr("New &window"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, this,
              [] { QProcess::startDetached(QCoreApplication::applicationFilePath(), {}); });
    addAction(app::icon(QStringLiteral("random")), tr("&Generate a random set…"), Qt::CTRL | Qt::Key_G, this,
              &FileMenu::generate);
    addAction(tr("&Open or import…"), QKeySequence::Open, &file, &DocumentFile::chooseAndOpen);
    m_recent = addMenu(tr("Open &recent"));
    m_recent->setObjectName(QStringLiteral("recentFiles"));
    addSeparator();
    addAction(tr("&Save"), QKeySequence::Save, &file, &DocumentFile::save);
    addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &file, &DocumentFile::chooseAndSave);
    QMenu* exports = addMenu(app::icon(QStringLiteral("export")), tr("&Export"));
    addExports(*exports);
    addSeparator();
    QAction* quit = addAction(tr("&Quit"), window, &QWidget::close);
    quit->setShortcuts({Qt::CTRL | Qt::Key_Q, Qt::CTRL | Qt::Key_W});

    connect(&file, &DocumentFile::used, this, &FileMenu::remember);
    connect(this, &QMenu::aboutToShow, this, &FileMenu::listRecent);
    connect(this, &QMenu::aboutToShow, exports,
            [this, exports] { exports->setEnabled(!m_document.set()->tasks.empty()); });
}

void FileMenu::addExports(QMenu& menu) {
    for (const PanelKind& kind : panelKinds()) {
        const auto plate = [this, id = kind.id] { return m_panels.panel(id).printed(); };
        QMenu* ways = menu.addMenu(titleOf(kind.id));
        connect(&menu, &QMenu::aboutToShow, ways,
                [this, ways, id = kind.id] { ways->menuAction()->setVisible(m_panels.offers(id)); });
        ways->addAction(tr("To a &file…"), this, [this, plate] { exportWithDialog(plate(), parentWidget()); });
        ways->addAction(tr("Copy the &picture"), this, [plate] { copyToClipboard(plate()); });
        ways->addAction(tr("Copy the &numbers"), this, [plate] { copyNumbersToClipboard(plate()); });
    }
    menu.addSeparator();
    menu.addAction(tr("Task table with results as &CSV…"), this, &FileMenu::exportTable)
        ->setObjectName(QStringLiteral("exportTable"));
    QAction* report = menu.addAction(tr("Report as P&DF…"), this, &FileMenu::exportReport);
    report->setObjectName(QStringLiteral("exportReport"));
    connect(&menu, &QMenu::aboutToShow, report, [this, report] { report->setDisabled(m_state.answersHidden()); });
}

void FileMenu::generate() {
    if (m_generator == nullptr) {
        m_generator = new GeneratorDialog(parentWidget());
    }
    if (m_generator->exec() == QDialog::Accepted) {
        m_file.start(m_generator->generated());
    }
}

void FileMenu::exportTable() {
    const QString path = askForFileToWrite(parentWidget(), tr("Export the task table"),
                                           m_file.suggestedPath(QStringLiteral("csv")), tr("Tables (*.csv)"));
    if (!path.isEmpty()) {
        const CsvStyle style;
        reportExport(path, io::writeFile(path, csvFile(resultTable(m_state, style.separator, style.decimalMark))));
    }
}

void FileMenu::exportReport() {
    const QString path = askForFileToWrite(parentWidget(), tr("Export a report"),
                                           m_file.suggestedPath(QStringLiteral("pdf")), tr("PDF documents (*.pdf)"));
    if (!path.isEmpty()) {
        reportExport(path, writeReport(m_state, m_file.displayName(), path, parentWidget()));
    }
}

void FileMenu::reportExport(const QString& path, const std::optional<QString>& failure) {
    if (failure) {
        m_notices.post(
            {Notice::Topic::Saving, Notice::Weight::Error, tr("%1 was not written: %2").arg(path, *failure)});
    } else {
        sayWhereItWent(path, parentWidget());
    }
}

void FileMenu::remember(const QString& path) {
    QSettings settings;
    QStringList paths = settings.value(recentKey).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    settings.setValue(recentKey, paths.mid(0, mostRecent));
}

void FileMenu::listRecent() {
    m_recent->clear();
    const QStringList paths = QSettings().value(recentKey).toStringList();
    for (const QString& path : paths) {
        const QString shown = fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 480);
        m_recent->addAction(
            QStringLiteral("&%1  %2").arg(QString::number(m_recent->actions().size() + 1), withoutMnemonic(shown)),
            this, [this, path] { m_file.open(path); });
    }
    m_recent->addSeparator();
    m_recent->addAction(tr("&Clear the list"), this, [] { QSettings().remove(recentKey); });
    m_recent->setEnabled(!paths.isEmpty());
}

} // namespace stepbound::app
