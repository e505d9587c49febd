#pragma once

#include "core/model/task_set.h"

#include <QLockFile>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace stepbound::app {

class Document;

/// The task-set file that a document came from, as it was then.
struct Origin {
    /// Empty if there is none.
    QString path;
    QByteArray digest;
};

/// Unsaved work whose window has gone. While this lives, no other window is offered it.
class Orphan {
public:
    /// The newest that no running window holds.
    static std::shared_ptr<Orphan> claim();

    explicit Orphan(QString stem);
    void discard();

    TaskSet set;
    Origin origin;

private:
    bool lock();
    bool load();

    QString m_stem;
    QLockFile m_lock;
};

/// Keeps a copy of a document's unsaved work on disk, in a file of this window's own.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(const Document& document);
    ~Recovery() override;

    static QString folder();

    /// The path of the copy, without its suffix.
    [[nodiscard]] const QString& stem() const { return m_stem; }
    void setOrigin(Origin origin) { m_origin = std::move(origin); }
    /// Brings the copy up to date now, and waits. False if it could not be written.
    bool flush();
    /// The user has given the work up.
    void discard();
    /// While paused, the copy stays as it is, whatever the document holds.
    void setPaused(bool paused);

signals:
    void failed(const QString& cause);

private:
    void schedule();
    void sync();

    const Document& m_document;
    QString m_stem;
    QLockFile m_lock;
    Origin m_origin;
    QTimer m_delay;
    bool m_paused = false;
    std::atomic<bool> m_failing = false;
    /// One thread, so that writes and removals keep their order.
    QThreadPool m_writer;
};

} // namespace stepbound::app
