#pragma once

#include <QDateTime>
#include <QObject>
#include <QTimer>

namespace stepbound::app {

/// Tells when what lies at a path may have changed. It looks a few times a second, since the system's notifications
/// follow a file and not a path: they miss a folder or a link that is replaced, and changes made on another host.
class FileWatch : public QObject {
    Q_OBJECT

public:
    FileWatch();

    /// Empty to stop. The first look counts as a change, since the file may be newer than what was read.
    void follow(const QString& path);

signals:
    /// Once the file is at rest, as other programs write it in several steps.
    void changed();

private:
    struct Stamp {
        QString target;
        QDateTime written;
        QDateTime touched;
        qint64 size = 0;

        friend bool operator==(const Stamp&, const Stamp&) = default;
    };

    void look();

    QString m_path;
    std::optional<Stamp> m_seen;
    bool m_isTold = false;
    QTimer m_timer;
};

} // namespace stepbound::app
