#include "app/files/recovery.h"

#include "app/document/background_job.h"
#include "app/document/document.h"
#include "core/io/reading.h"
#include "core/io/writing.h"

#include <QDir>
#include <QStandardPaths>
#include <QUndoStack>
#include <QUuid>

namespace stepbound::app {
namespace {

// STEM.json is an ordinary task-set file, STEM.origin holds a digest and a path, and STEM.lock names a live process.
const QLatin1String setSuffix(".json");
const QLatin1String originSuffix(".origin");
const QLatin1String lockSuffix(".lock");

void removeCopy(const QString& stem) {
    QFile::remove(stem + setSuffix);
    QFile::remove(stem + originSuffix);
}

std::optional<QString> writePrivately(const QString& path, const QByteArray& bytes) {
    auto failure = io::writeFile(path, bytes);
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
    return failure;
}

std::optional<QString> writeCopy(const QString& stem, const TaskSet& set, const Origin& origin) {
    const auto failure = writePrivately(stem + originSuffix, origin.digest.toHex() + '\n' + origin.path.toUtf8());
    return failure ? failure : writePrivately(stem + setSuffix, io::toJson(set));
}

/// In a lab, others can often read one's home.
void keepPrivate(const QString& folder) {
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

/// QLockFile can tell that a process has ended only if it ran here.
bool namesAProcessHere(const QString& lock) {
    QFile file(lock);
    // The process, the program, the host, and perhaps the machine's id.
    const QByteArrayList lines = file.open(QIODevice::ReadOnly) ? file.readAll().split('\n') : QByteArrayList();
    return lines.value(0).toLongLong() > 0 && QString::fromUtf8(lines.value(2)) == QSysInfo::machineHostName() &&
           (lines.value(3).isEmpty() || lines.value(3) == QSysInfo::machineUniqueId());
}

} // namespace

Orphan::Orphan(QString stem) : m_stem(std::move(stem)), m_lock(m_stem + lockSuffix) {
    // A lock goes stale when its process ends, never by age.
    m_lock.setStaleLockTime(0);
}

std::shared_ptr<Orphan> Orphan::claim() {
    const QDir folder(Recovery::folder());
    keepPrivate(folder.path());
    for (const QString& name : folder.entryList({u'*' + QString(setSuffix)}, QDir::Files, QDir::Time)) {
        auto orphan = std::make_shared<Orphan>(folder.filePath(name.chopped(setSuffix.size())));
        if (orphan->lock() && orphan->load()) {
            return orphan;
        }
    }
    return nullptr;
}

bool Orphan::lock() {
    // A lock that a running window holds open cannot be removed, on whichever host that runs.
    return m_lock.tryLock(0) ||
           (!namesAProcessHere(m_stem + lockSuffix) && m_lock.removeStaleLockFile() && m_lock.tryLock(0));
}

bool Orphan::load() {
    try {
        set = io::readTaskSet(io::readBytes(m_stem + setSuffix)).set;
    } catch (const io::ReadError&) {
        // It stays where it is: a newer version may have written it.
        return false;
    }
    if (QFile file(m_stem + originSuffix); file.open(QIODevice::ReadOnly)) {
        origin.digest = QByteArray::fromHex(file.readLine());
        origin.path = QString::fromUtf8(file.readAll());
    }
    return true;
}

void Orphan::discard() {
    removeCopy(m_stem);
}

Recovery::Recovery(const Document& document)
    : m_document(document), m_stem(folder() + u'/' + QUuid::createUuid().toString(QUuid::Id128)),
      m_lock(m_stem + lockSuffix) {
    using namespace std::chrono_literals;
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(400ms);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::sync);
    connect(&document, &Document::setChanged, this, &Recovery::schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Recovery::schedule);
}

Recovery::~Recovery() {
    if (m_delay.isActive()) {
        sync();
    }
    m_writer.waitForDone();
}

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + QStringLiteral("/recovery");
}

void Recovery::schedule() {
    // Not restarted, so that a long run of edits is copied too.
    if (!m_delay.isActive()) {
        m_delay.start();
    }
}

void Recovery::setPaused(bool paused) {
    m_paused = false;
    flush();
    m_paused = paused;
}

void Recovery::sync() {
    m_delay.stop();
    if (m_paused) {
        return;
    }
    m_writer.clear();
    if (m_document.undoStack().isClean()) {
        m_writer.start([stem = m_stem] { removeCopy(stem); });
        return;
    }
    m_writer.start([this, set = m_document.set(), origin = m_origin] {
        giveWayToTheWindow();
        if (!m_lock.isLocked() && QDir().mkpath(QFileInfo(m_stem).path())) {
            keepPrivate(QFileInfo(m_stem).path());
            m_lock.tryLock(0);
        }
        const auto failure = writeCopy(m_stem, *set, origin);
        if (!m_failing.exchange(failure.has_value()) && failure) {
            QMetaObject::invokeMethod(this, [this, failure] { emit failed(*failure); }, Qt::QueuedConnection);
        }
    });
}

bool Recovery::flush() {
    sync();
    m_writer.waitForDone();
    return !m_failing;
}

void Recovery::discard() {
    if (m_paused) {
        return;
    }
    m_delay.stop();
    m_writer.clear();
    m_writer.waitForDone();
    removeCopy(m_stem);
}

} // namespace stepbound::app
