#include "core/io/files/system_files.h"

#include "core/io/files/text.h"

#include <cerrno>
#include <clocale>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <fcntl.h>
#include <unistd.h>
#endif

namespace prumo::system_files {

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

TemporaryName::TemporaryName(const std::filesystem::path& folder) {
    std::random_device random;
    m_path = folder / std::string(".prumo-").append(std::to_string(random())).append(std::to_string(random()));
    m_path += ".tmp";
}

TemporaryName::~TemporaryName() {
    std::error_code ignored;
    std::filesystem::remove(m_path, ignored);
}

} // namespace prumo::system_files
