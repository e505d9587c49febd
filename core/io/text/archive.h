#pragma once

#include <QByteArray>

#include <memory>

struct zip;

namespace stepbound::io {

/// A zip file. Whatever is wrong throws a ReadError, and so does unpacking to more than the limit of a file.
class Archive {
public:
    static bool isOne(const QByteArray& bytes) { return bytes.startsWith("PK\x03\x04"); }

    explicit Archive(QByteArray bytes);

    [[nodiscard]] bool has(const QString& name) const;
    /// Empty if there is no such part.
    QByteArray unpack(const QString& name);

private:
    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    qint64 m_unpacked = 0;
};

} // namespace stepbound::io
