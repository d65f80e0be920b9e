#include "ui/render/report/docx/zip_archive.h"

#include <memory>
#include <stdexcept>
#include <zip.h>

namespace prumo::ui::report {
namespace {

void requireZip(bool succeeded) {
    if (!succeeded) {
        throw std::runtime_error("the document could not be packed");
    }
}

void addToArchive(zip_t* archive, const ArchivedFile& file) {
    zip_source_t* source =
        zip_source_buffer(archive, file.bytes.constData(), static_cast<zip_uint64_t>(file.bytes.size()), 0);
    requireZip(source != nullptr);
    const zip_int64_t index = zip_file_add(archive, file.name.constData(), source, ZIP_FL_ENC_UTF_8);
    if (index < 0) {
        zip_source_free(source);
    }
    requireZip(index >= 0);
    constexpr zip_uint32_t quickLevel = 3;
    zip_set_file_compression(archive, static_cast<zip_uint64_t>(index),
                             file.name.endsWith(".png") ? ZIP_CM_STORE : ZIP_CM_DEFLATE, quickLevel);
}

/// libzip compresses everything as it closes the archive, and asks this meanwhile.
int isPackingCancelled(zip_t* /*archive*/, void* progress) {
    return static_cast<const Progress*>(progress)->isCancelled() ? 1 : 0;
}

} // namespace

QByteArray zipped(const std::vector<ArchivedFile>& files, const Progress& progress) {
    Progress packing = progress; // libzip wants a pointer that is not const
    const std::unique_ptr<zip_source_t, decltype(&zip_source_free)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    requireZip(memory != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                           zip_discard);
    requireZip(archive != nullptr);
    zip_source_keep(memory.get()); // the archive would free it on closing
    for (const ArchivedFile& file : files) {
        addToArchive(archive.get(), file);
    }
    requireZip(zip_register_cancel_callback_with_state(archive.get(), isPackingCancelled, nullptr, &packing) == 0);
    if (zip_close(archive.get()) != 0) {
        requireZip(progress.isCancelled());
        throw RunCancelled();
    }
    static_cast<void>(archive.release()); // closing freed it

    zip_stat_t status;
    requireZip(zip_source_stat(memory.get(), &status) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray bytes(static_cast<qsizetype>(status.size), Qt::Uninitialized);
    const zip_int64_t read = zip_source_read(memory.get(), bytes.data(), status.size);
    zip_source_close(memory.get());
    requireZip(read == bytes.size());
    return bytes;
}

} // namespace prumo::ui::report
