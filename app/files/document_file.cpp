#include "app/files/document_file.h"

#include "app/document/document.h"
#include "app/editor/field_edit.h"
#include "app/files/import/import_dialog.h"
#include "app/files/prompts.h"
#include "app/notices/notice_bar.h"
#include "app/theme/text.h"
#include "core/io/writing.h"

#include <QCryptographicHash>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QUndoStack>

namespace stepbound::app {
namespace {

using Weight = Notice::Weight;

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

/// Nothing if the file cannot be read.
std::optional<QByteArray> digestOnDisk(const QString& path) {
    try {
        return digestOf(io::readBytes(path));
    } catch (const io::ReadError&) {
        return std::nullopt;
    }
}

} // namespace

DocumentFile::DocumentFile(Document& document, NoticeBar& notices, QWidget* window)
    : QObject(window), m_document(document), m_notices(notices), m_window(window), m_recovery(document) {
    connect(&m_watch, &FileWatch::changed, this, &DocumentFile::checkSource);
    connect(&m_recovery, &Recovery::failed, this, [this](const QString& cause) {
        m_notices.post({Notice::Topic::Recovery, Weight::Warning,
                        tr("No recovery copy can be kept in %1: %2. Save often.").arg(Recovery::folder(), cause)});
    });
}

QString DocumentFile::displayName() const {
    if (!m_source.path.isEmpty()) {
        const QString name = QFileInfo(m_source.path).fileName();
        return m_imported ? tr("%1 (imported)").arg(name) : name;
    }
    return m_document.set()->name.empty() ? tr("Untitled") : shortened(plain(m_document.set()->name), 60);
}

QString DocumentFile::suggestedPath(const QString& suffix) const {
    if (m_source.path.isEmpty()) {
        static const QRegularExpression unsafe(QStringLiteral("\\W+"), QRegularExpression::UseUnicodePropertiesOption);
        return displayName().toLower().split(unsafe, Qt::SkipEmptyParts).join(u'-') + u'.' + suffix;
    }
    const QFileInfo source(m_source.path);
    const QString path = source.dir().filePath(source.completeBaseName()) + u'.' + suffix;
    return m_imported && path == m_source.path ? path.chopped(suffix.size() + 1) + QStringLiteral("-copy.") + suffix
                                               : path;
}

bool DocumentFile::mayDiscard() {
    return giveBack() && savesOrGivesUp();
}

bool DocumentFile::giveBack() {
    if (m_aside && !savesOrGivesUp()) {
        return false;
    }
    takeBack();
    return true;
}

bool DocumentFile::savesOrGivesUp() {
    FieldEdit::commitFocused();
    if (m_document.undoStack().isClean()) {
        return true;
    }
    const int answer = ask(m_window, tr("“%1” has changes that are not saved. Save them?").arg(displayName()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool DocumentFile::start(TaskSet set) {
    if (!mayDiscard()) {
        return false;
    }
    install(std::move(set), {}, std::nullopt);
    return true;
}

bool DocumentFile::close() {
    if (!mayDiscard()) {
        return false;
    }
    m_recovery.discard();
    return true;
}

void DocumentFile::lend(TaskSet set) {
    m_notices.dismiss(Notice::Topic::Lent);
    FieldEdit::commitFocused();
    if (!m_aside) {
        m_aside = {m_document.shelve(), m_source, m_imported};
        m_recovery.setPaused(true);
        install(std::move(set), {}, std::nullopt);
        return;
    }
    // As an edit, it can be undone to get back to what the user tried out.
    m_document.edit(tr("Lesson step"), [&](TaskSet& shown) { shown = std::move(set); },
                    {.unused = std::vector<io::Unused>()});
    m_document.undoStack().setClean();
    setSource({}, std::nullopt);
}

void DocumentFile::takeBack() {
    if (const std::optional<Aside> aside = std::exchange(m_aside, std::nullopt)) {
        FieldEdit::commitFocused();
        m_notices.dismiss(Notice::Topic::Lent);
        dismissNotices();
        m_document.unshelve(*aside->work);
        setSource(aside->source, aside->imported);
        m_recovery.setPaused(false);
        emit takenBack();
    }
}

void DocumentFile::dismissNotices() {
    for (const Notice::Topic topic :
         {Notice::Topic::Reading, Notice::Topic::Saving, Notice::Topic::Recovered, Notice::Topic::Priorities}) {
        m_notices.dismiss(topic);
    }
}

void DocumentFile::install(TaskSet set, Origin source, std::optional<Import> imported, std::vector<io::Unused> unused) {
    dismissNotices();
    m_document.reset(std::move(set), std::move(unused));
    setSource(std::move(source), std::move(imported));
}

void DocumentFile::setSource(Origin source, std::optional<Import> imported) {
    m_source = std::move(source);
    m_imported = std::move(imported);
    m_recovery.setOrigin(m_imported ? Origin() : m_source);
    m_notices.dismiss(Notice::Topic::OutsideChange);
    m_unedited.reset();
    m_isGone = false;
    m_watch.follow(m_source.path);
    emit changed();
}

void DocumentFile::chooseAndOpen() {
    const QString chosen = QFileDialog::getOpenFileName(
        m_window, tr("Open"), QFileInfo(m_source.path).path(),
        tr("Task sets, tables and workbooks") +
            QStringLiteral(" (*.json *.csv *.tsv *.txt *.dat *.md *.tex *.jsonl *.xlsx *.ods *.yaml *.yml *.xml "
                           "*.h *.hpp *.c *.cpp *.def);;") +
            tr("All files") + QStringLiteral(" (*)"));
    if (!chosen.isEmpty()) {
        open(chosen);
    }
}

std::optional<DocumentFile::Opened> DocumentFile::interpret(io::Source& source, const QString& name) {
    if (source.kind() != io::InputKind::Table) {
        return Opened{source.read({})};
    }
    ImportDialog dialog(source, tr("Import %1").arg(name), ImportDialog::Purpose::Open, m_window);
    return dialog.exec() == QDialog::Accepted
               ? std::optional(Opened{dialog.reading(), {dialog.options(), dialog.header()}})
               : std::nullopt;
}

bool DocumentFile::open(const QString& path) {
    const QFileInfo file(path);
    try {
        const QByteArray bytes = io::readBytes(path);
        io::Source source(bytes);
        if (source.kind() == io::InputKind::Lesson) {
            emit foundLesson(path);
            return false;
        }
        auto opened = interpret(source, file.fileName());
        if (!opened || !mayDiscard()) {
            return false;
        }
        const bool isOurs = opened->reading.kind == io::InputKind::TaskSetFile;
        install(std::move(opened->reading.set),
                file.isFile() ? Origin{file.absoluteFilePath(), digestOf(bytes)} : Origin(),
                isOurs ? std::nullopt : std::optional(opened->import), std::move(opened->reading.unused));
        postRemarks(m_notices, file.fileName(), opened->reading.remarks);
    } catch (const io::ReadError& error) {
        m_notices.post(
            {Notice::Topic::Reading, Weight::Error, tr("%1 was not opened: %2").arg(file.fileName(), error.text())});
        return false;
    }
    if (file.isFile()) {
        emit used(m_source.path);
    }
    return true;
}

bool DocumentFile::mayOverwrite() {
    const auto digest = digestOnDisk(m_source.path);
    return !digest || digest == m_source.digest ||
           ask(m_window, tr("“%1” was changed by another program. Save over those changes?").arg(displayName()),
               QMessageBox::Save | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Save;
}

bool DocumentFile::save() {
    return path().isEmpty() ? chooseAndSave() : mayOverwrite() && saveTo(path());
}

bool DocumentFile::chooseAndSave() {
    const QString chosen =
        askForFileToWrite(m_window, tr("Save as"), suggestedPath(QStringLiteral("json")), tr("Task sets (*.json)"));
    return !chosen.isEmpty() && saveTo(chosen);
}

bool DocumentFile::saveTo(const QString& path) {
    FieldEdit::commitFocused();
    const QFileInfo file(path);
    const QByteArray bytes = io::toJson(*m_document.set());
    if (const auto failure = io::writeFile(path, bytes)) {
        m_notices.post({.topic = Notice::Topic::Saving,
                        .weight = Weight::Error,
                        .text = tr("%1 was not saved: %2. Your work is still here.").arg(path, *failure),
                        .choices = {{tr("Save elsewhere…"), [this] { chooseAndSave(); }}}});
        return false;
    }
    m_notices.dismiss(Notice::Topic::Saving);
    m_notices.dismiss(Notice::Topic::Recovered);
    m_document.undoStack().setClean();
    m_recovery.discard();
    setSource({file.absoluteFilePath(), digestOf(bytes)}, std::nullopt);
    emit used(m_source.path);
    return true;
}

void DocumentFile::checkSource() {
    const QFileInfo file(m_source.path);
    QUndoStack& history = m_document.undoStack();
    if (!file.isFile()) {
        if (!std::exchange(m_isGone, true)) {
            m_unedited = history.isClean() ? m_document.set() : nullptr;
            history.resetClean();
            m_notices.post({Notice::Topic::OutsideChange, Weight::Warning,
                            tr("%1 is no longer on the disk. Save to keep this set.").arg(file.fileName())});
        }
        return;
    }
    if (std::exchange(m_isGone, false)) {
        m_notices.dismiss(Notice::Topic::OutsideChange);
        if (m_unedited && *m_unedited == *m_document.set()) {
            history.setClean();
        }
    }
    const auto digest = digestOnDisk(m_source.path);
    if (!digest || digest == m_source.digest) {
        return;
    }
    if (history.isClean()) {
        reload();
        return;
    }
    m_notices.post(
        {.topic = Notice::Topic::OutsideChange,
         .weight = Weight::Warning,
         .text = tr("%1 was changed by another program, and you have edits that are not saved.").arg(file.fileName()),
         .choices = {{tr("Reload"), [this] { reload(); }},
                     {tr("Keep my edits"), [this, digest] { setSource({m_source.path, *digest}, m_imported); }}}});
}

void DocumentFile::reload() {
    const QString name = QFileInfo(m_source.path).fileName();
    try {
        const QByteArray bytes = io::readBytes(m_source.path);
        const Import import = m_imported.value_or(Import());
        if (import.options.edits != io::SheetEdits{.sheet = import.options.edits.sheet}) {
            throw io::ReadError(tr("what was mended in its preview may now lie elsewhere, so open it again"));
        }
        io::Source source(bytes);
        if (!import.options.columns.empty() && source.tryOut(import.options).preview.header != import.header) {
            throw io::ReadError(tr("its columns are not the same, so open it again"));
        }
        io::Reading reading = source.read(import.options);
        // As an edit, it keeps the selection and the zoom, and can be undone.
        m_document.edit(tr("Reload"), [&](TaskSet& set) { set = std::move(reading.set); }, {.unused = reading.unused});
        m_document.undoStack().setClean();
        const bool isOurs = reading.kind == io::InputKind::TaskSetFile;
        setSource({m_source.path, digestOf(bytes)}, isOurs ? std::nullopt : std::optional(import));
        postRemarks(m_notices, name, reading.remarks);
        m_document.announce(tr("%1 has changed, and was reloaded.").arg(name));
    } catch (const io::ReadError& error) {
        m_notices.post({Notice::Topic::OutsideChange, Weight::Warning,
                        tr("%1 has changed, but was not reloaded: %2").arg(name, error.text())});
    }
}

void DocumentFile::recover(Restore when) {
    m_offered = Orphan::claim();
    if (!m_offered) {
        return;
    }
    if (when == Restore::AtOnce) {
        adopt(std::exchange(m_offered, nullptr));
        return;
    }
    const QString file = QFileInfo(m_offered->origin.path).fileName();
    const QString name = file.isEmpty() ? shortened(plain(m_offered->set.name), 60) : file;
    const auto restore = [this] { mayDiscard() ? adopt(std::exchange(m_offered, nullptr)) : m_offered.reset(); };
    const auto discard = [this] {
        m_offered->discard();
        recover(Restore::OnRequest);
    };
    m_notices.post(
        {.topic = Notice::Topic::Recovery,
         .text = tr("A window ended without saving its work on “%1”.").arg(name.isEmpty() ? tr("Untitled") : name),
         .choices = {{tr("Recover it"), restore}, {tr("Discard it"), discard}}});
}

DocumentFile::Tie DocumentFile::handOver() {
    takeBack();
    m_recovery.flush();
    return {m_source, m_imported, m_recovery.stem()};
}

void DocumentFile::takeOver(const Tie& tie) {
    setSource(tie.source, tie.imported);
    m_recovery.flush();
    Orphan(tie.recoveryStem).discard();
    recover(Restore::OnRequest);
}

void DocumentFile::adopt(const std::shared_ptr<Orphan>& orphan) {
    install(orphan->set, orphan->origin, std::nullopt);
    m_document.undoStack().resetClean();
    if (m_recovery.flush()) {
        orphan->discard();
    }
    m_notices.post(
        {Notice::Topic::Recovered, Weight::Note, tr("Your unsaved work was recovered. Save it to keep it.")});
    recover(Restore::OnRequest);
}

} // namespace stepbound::app
