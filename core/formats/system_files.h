#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <system_error>

/// The little that the standard library lacks for safe files, for POSIX and for Windows.
namespace prumo::system_files {

struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Closer>;

[[nodiscard]] std::filesystem::path pathOf(std::string_view utf8);
[[nodiscard]] std::string utf8Of(const std::filesystem::path& path);

/// Null on failure, which `lastError` then names. `mode` is that of fopen.
[[nodiscard]] File open(const std::filesystem::path& path, std::string_view mode);
[[nodiscard]] std::error_code lastError();

/// Returns once the bytes are on the disk.
[[nodiscard]] bool flushToDisk(std::FILE* file);
/// Makes a rename within the folder survive a power cut, where the system allows it.
void flushFolder(const std::filesystem::path& folder);

/// Gives a new file the owner and the group of the one that it is to replace. False where the replacement would still
/// lose something: the owner, the group, an access list or another hard link; and on Windows, where another program
/// has the old one open.
[[nodiscard]] bool takeIdentity(std::FILE* replacement, const std::filesystem::path& old);

/// Tells other programs that the file is being written, until it is closed or this program dies.
void markInUse(std::FILE* file);
/// Removes the files of `TemporaryName` with this ending that no running program has marked in use.
void removeAbandoned(const std::filesystem::path& folder, std::string_view ending);

/// While it lives, the C library writes numbers with a decimal point on this thread, whatever the program's locale.
class DecimalPointScope {
public:
    DecimalPointScope();
    DecimalPointScope(const DecimalPointScope&) = delete;
    DecimalPointScope& operator=(const DecimalPointScope&) = delete;
    ~DecimalPointScope();

private:
    std::function<void()> m_restore;
};

/// A name for a file of our own in this folder. The file is removed with this object, unless it has been renamed.
class TemporaryName {
public:
    TemporaryName(const std::filesystem::path& folder, std::string_view ending);
    TemporaryName(const TemporaryName&) = delete;
    TemporaryName& operator=(const TemporaryName&) = delete;
    ~TemporaryName();

    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }

private:
    std::filesystem::path m_path;
};

} // namespace prumo::system_files
