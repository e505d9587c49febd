#include "core/io/text/archive.h"

#include "core/io/common/remark.h"

#include <QCoreApplication>

#include <zip.h>

namespace stepbound::io {
namespace {

struct ArchiveText {
    Q_DECLARE_TR_FUNCTIONS(ArchiveText)
};

ReadError damaged(const char* cause) {
    return ReadError(ArchiveText::tr("the workbook is damaged: %1").arg(QString::fromUtf8(cause)));
}

void checkUnpackedSize(zip_uint64_t size) {
    if (size > static_cast<zip_uint64_t>(largestInput)) {
        throw ReadError(ArchiveText::tr("larger than the limit of 32 MB once it is unpacked"));
    }
}

zip* opened(const QByteArray& bytes) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, &error);
    zip* archive = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    const QByteArray cause = archive == nullptr ? zip_error_strerror(&error) : "";
    zip_error_fini(&error);
    if (archive == nullptr) {
        zip_source_free(source);
        throw damaged(cause.constData());
    }
    return archive;
}

} // namespace

Archive::Archive(QByteArray bytes) : m_bytes(std::move(bytes)), m_zip(opened(m_bytes), zip_discard) {
    zip_uint64_t total = 0;
    zip_stat_t part;
    for (zip_uint64_t index = 0; zip_stat_index(m_zip.get(), index, 0, &part) == 0; ++index) {
        checkUnpackedSize(part.size);
        checkUnpackedSize(total += part.size);
    }
}

bool Archive::has(const QString& name) const {
    return zip_name_locate(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

QByteArray Archive::unpack(const QString& name) {
    if (!has(name)) {
        return {};
    }
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
    if (!file) {
        throw damaged(zip_strerror(m_zip.get()));
    }
    QByteArray bytes;
    QByteArray chunk(1 << 16, '\0');
    // The sizes that the file states may be false.
    while (const zip_int64_t size = zip_fread(file.get(), chunk.data(), chunk.size())) {
        if (size < 0) {
            throw damaged(zip_file_strerror(file.get()));
        }
        checkUnpackedSize(m_unpacked += size);
        bytes.append(chunk.constData(), size);
    }
    return bytes;
}

} // namespace stepbound::io
