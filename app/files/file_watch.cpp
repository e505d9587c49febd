#include "app/files/file_watch.h"

#include <QFileInfo>

#include <utility>

namespace stepbound::app {

FileWatch::FileWatch() {
    using namespace std::chrono_literals;
    m_timer.setInterval(250ms);
    connect(&m_timer, &QTimer::timeout, this, &FileWatch::look);
}

void FileWatch::follow(const QString& path) {
    m_path = path;
    m_seen.reset();
    path.isEmpty() ? m_timer.stop() : m_timer.start();
}

void FileWatch::look() {
    const QFileInfo file(m_path);
    const Stamp now{file.canonicalFilePath(), file.lastModified(), file.metadataChangeTime(), file.size()};
    if (std::exchange(m_seen, now) != now) {
        m_isTold = false;
    } else if (!std::exchange(m_isTold, true)) {
        emit changed();
    }
}

} // namespace stepbound::app
