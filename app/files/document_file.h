#pragma once

#include "app/document/document.h"
#include "app/files/file_watch.h"
#include "app/files/recovery.h"
#include "core/io/reading.h"

namespace stepbound::app {

class NoticeBar;

/// Ties the document to its file: opening, saving, changes from outside and recovery. Whatever fails leaves both whole.
class DocumentFile : public QObject {
    Q_OBJECT

public:
    DocumentFile(Document& document, NoticeBar& notices, QWidget* window);

    /// Where Save writes. Empty for a new set, an example or an import.
    [[nodiscard]] QString path() const { return m_imported ? QString() : m_source.path; }
    /// For the title bar.
    [[nodiscard]] QString displayName() const;
    /// A path for a file dialog to propose.
    [[nodiscard]] QString suggestedPath(const QString& suffix) const;

    // These ask before they lose edits, and return whether they went ahead.
    bool start(TaskSet set);
    bool open(const QString& path);
    bool close();

    /// Shows a lesson's or a study's set. The user's work waits aside, with its file, history and recovery copy, until
    /// takeBack(), which opening or closing calls too.
    void lend(TaskSet set);
    void takeBack();
    /// The same, but it asks before it loses edits to the set that was lent.
    bool giveBack();

    void chooseAndOpen();
    bool save();
    bool chooseAndSave();
    bool saveTo(const QString& path);

    /// Looks for the work of a window that was killed. It comes back at once, or else on the user's word.
    enum class Restore { AtOnce, OnRequest };
    void recover(Restore when);

    /// How a file was read that is not a task-set file.
    struct Import {
        io::ReadOptions options;
        /// The roles that the user gave hold for these headings only.
        QStringList header;
    };

    /// What another DocumentFile needs to go on with the same document.
    struct Tie {
        Origin source;
        std::optional<Import> imported;
        /// The recovery copy, which stays on the disk until there is a new one.
        QString recoveryStem;
    };
    [[nodiscard]] Tie handOver();
    void takeOver(const Tie& tie);

signals:
    /// The path or the name may have changed.
    void changed();
    /// The file was opened or saved.
    void used(const QString& path);
    void takenBack();
    /// What was to be opened is a lesson, and not a task set.
    void foundLesson(const QString& path);

private:
    struct Opened {
        io::Reading reading;
        Import import;
    };

    struct Aside {
        std::shared_ptr<const Document::Shelved> work;
        Origin source;
        std::optional<Import> imported;
    };

    std::optional<Opened> interpret(io::Source& source, const QString& name);
    bool mayDiscard();
    bool savesOrGivesUp();
    bool mayOverwrite();
    void dismissNotices();
    void install(TaskSet set, Origin source, std::optional<Import> imported, std::vector<io::Unused> unused = {});
    void setSource(Origin source, std::optional<Import> imported);
    void adopt(const std::shared_ptr<Orphan>& orphan);
    void checkSource();
    void reload();

    Document& m_document;
    NoticeBar& m_notices;
    QWidget* m_window;
    Origin m_source;
    std::optional<Import> m_imported;
    std::optional<Aside> m_aside;
    Recovery m_recovery;
    /// Offered, and not answered yet.
    std::shared_ptr<Orphan> m_offered;
    FileWatch m_watch;
    /// While the file is gone, the set counts as unsaved. This is the set, if it had no edits when the file went.
    std::shared_ptr<const TaskSet> m_unedited;
    bool m_isGone = false;
};

} // namespace stepbound::app
