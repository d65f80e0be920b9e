#include "core/formats/system_files.h"

#include "core/formats/text.h"

#include <cerrno>
#include <clocale>
#include <random>

#ifdef _WIN32
#include <cstdlib>
#include <io.h>
#include <share.h>
#include <winerror.h>
#else
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <sys/xattr.h>
#endif

namespace prumo::system_files {
namespace {

constexpr std::string_view temporaryPrefix = ".prumo-";

bool isTemporaryName(std::string_view name, std::string_view ending) {
    if (!name.starts_with(temporaryPrefix) || !name.ends_with(ending)) {
        return false;
    }
    return name.find_first_not_of("0123456789", temporaryPrefix.size()) == name.size() - ending.size();
}

bool hasAccessList([[maybe_unused]] const std::filesystem::path& path) {
#ifdef __linux__
    return getxattr(path.c_str(), "system.posix_acl_access", nullptr, 0) > 0;
#else
    return false;
#endif
}

bool isInUse([[maybe_unused]] const std::filesystem::path& path) {
#ifdef _WIN32
    return false; // there an open file cannot be removed
#else
    const File file = open(path, "rb");
    return !file || flock(fileno(file.get()), LOCK_SH | LOCK_NB) != 0;
#endif
}

} // namespace

std::filesystem::path pathOf(std::string_view utf8) {
#ifdef _WIN32
    const std::string valid = validUtf8(utf8);
    return std::u8string(valid.begin(), valid.end());
#else
    return utf8;
#endif
}

std::string utf8Of(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

File open(const std::filesystem::path& path, std::string_view mode) {
#ifdef _WIN32
    return File(_wfopen(path.c_str(), std::wstring(mode.begin(), mode.end()).c_str()));
#else
    return File(std::fopen(path.c_str(), std::string(mode).c_str()));
#endif
}

std::error_code lastError() {
#ifdef _WIN32
    if (errno == EACCES && _doserrno == ERROR_SHARING_VIOLATION) {
        return std::make_error_code(std::errc::device_or_resource_busy);
    }
#endif
    return {errno != 0 ? errno : EIO, std::generic_category()};
}

bool flushToDisk(std::FILE* file) {
#ifdef _WIN32
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
#else
    return std::fflush(file) == 0 && (fsync(fileno(file)) == 0 || errno == EINVAL); // EINVAL: nothing to flush to
#endif
}

void flushFolder([[maybe_unused]] const std::filesystem::path& folder) {
#ifndef _WIN32
    if (const int descriptor = ::open(folder.empty() ? "." : folder.c_str(), O_RDONLY); descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
#endif
}

bool takeIdentity([[maybe_unused]] std::FILE* replacement, const std::filesystem::path& old) {
    std::error_code unknown;
    const std::uintmax_t links = std::filesystem::hard_link_count(old, unknown);
    if ((!unknown && links > 1) || hasAccessList(old)) {
        return false;
    }
#ifdef _WIN32
    return File(_wfsopen(old.c_str(), L"rb", _SH_DENYRW)) != nullptr; // an open file keeps its name
#else
    struct stat wanted{};
    struct stat own{};
    if (stat(old.c_str(), &wanted) != 0 || fstat(fileno(replacement), &own) != 0) {
        return true;
    }
    const bool isAlike = own.st_uid == wanted.st_uid && own.st_gid == wanted.st_gid;
    return isAlike || fchown(fileno(replacement), wanted.st_uid, wanted.st_gid) == 0;
#endif
}

void markInUse([[maybe_unused]] std::FILE* file) {
#ifndef _WIN32
    flock(fileno(file), LOCK_EX | LOCK_NB);
#endif
}

void removeAbandoned(const std::filesystem::path& folder, std::string_view ending) {
    std::error_code unlisted;
    for (std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, unlisted), end;
         !unlisted && entry != end; entry.increment(unlisted)) {
        std::error_code ignored;
        if (isTemporaryName(utf8Of(entry->path().filename()), ending) &&
            std::filesystem::is_regular_file(entry->symlink_status(ignored)) && !isInUse(entry->path())) {
            std::filesystem::remove(entry->path(), ignored);
        }
    }
}

DecimalPointScope::DecimalPointScope() {
#ifdef _WIN32
    const int mode = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
    m_restore = [mode, previous = std::string(std::setlocale(LC_NUMERIC, nullptr))] {
        std::setlocale(LC_NUMERIC, previous.c_str());
        _configthreadlocale(mode);
    };
    std::setlocale(LC_NUMERIC, "C");
#else
    static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    m_restore = [previous = uselocale(plain)] { uselocale(previous); };
#endif
}

DecimalPointScope::~DecimalPointScope() {
    m_restore();
}

TemporaryName::TemporaryName(const std::filesystem::path& folder, std::string_view ending) {
    std::random_device random;
    m_path = folder / std::string(temporaryPrefix).append(std::to_string(random())).append(std::to_string(random()));
    m_path += ending;
}

TemporaryName::~TemporaryName() {
    std::error_code ignored;
    std::filesystem::remove(m_path, ignored);
}

} // namespace prumo::system_files
