#include "core/formats/files.h"

#include "core/formats/system_files.h"
#include "core/formats/text.h"

#include <cerrno>
#include <csignal>

namespace prumo {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view temporaryEnding = ".tmp";
constexpr std::string_view rescueEnding = ".prumo-rescue";

bool isLackOfRoom(std::error_code error) {
#ifdef EDQUOT
    if (error == std::error_code(EDQUOT, std::generic_category())) {
        return true;
    }
#endif
    return error == std::errc::no_space_on_device || error == std::errc::file_too_large;
}

Argument causeOf(std::error_code error) {
    if (error == std::errc::no_such_file_or_directory || error == std::errc::not_a_directory) {
        return {"cause", PRUMO_TEXT("core", "there is no such file or folder")};
    }
    if (error == std::errc::permission_denied || error == std::errc::operation_not_permitted) {
        return {"cause", PRUMO_TEXT("core", "permission is denied")};
    }
    if (error == std::errc::read_only_file_system) {
        return {"cause", PRUMO_TEXT("core", "it is read-only")};
    }
    if (error == std::errc::device_or_resource_busy) {
        return {"cause", PRUMO_TEXT("core", "another program has it open")};
    }
    if (isLackOfRoom(error)) {
        return {"cause", PRUMO_TEXT("core", "there is no room on the disk")};
    }
    if (error == std::errc::is_a_directory) {
        return {"cause", PRUMO_TEXT("core", "it is a folder")};
    }
    return {"cause", validUtf8(error.message())};
}

InputError unreadable(const std::string& path, std::error_code error) {
    return {{.file = path},
            {"file.unreadable", PRUMO_TEXT("core", "the file cannot be read: {cause}."), {causeOf(error)}}};
}

InputError unwritable(const std::string& path, std::error_code error) {
    return {{.file = path},
            {"file.unwritable",
             PRUMO_TEXT("core", "the file cannot be written: {cause}. Nothing on the disk has changed."),
             {causeOf(error)}}};
}

void requireSizeWithin(std::uintmax_t size, std::size_t largestSize, const std::string& path) {
    if (size > largestSize) {
        throw InputError({.file = path}, {"limit.file-size",
                                          PRUMO_TEXT("core", "the file is larger than the limit of {limit} MB."),
                                          {{"limit", std::to_string(largestSize / limits::megabyte)}}});
    }
}

/// The file that a chain of links ends at, whether or not it exists yet.
fs::path followLinks(fs::path path, std::error_code& error) {
    constexpr int longestChain = 40;
    std::error_code absent;
    for (int link = 0; !error && fs::is_symlink(path, absent); ++link) {
        path = path.parent_path() / fs::read_symlink(path, error);
        if (link == longestChain) {
            error = std::make_error_code(std::errc::too_many_symbolic_link_levels);
        }
    }
    return path;
}

std::error_code writeAndClose(system_files::File file, std::string_view bytes) {
    const bool written = file &&
                         (bytes.empty() || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size()) &&
                         system_files::flushToDisk(file.get()) && std::fclose(file.release()) == 0;
    return written ? std::error_code() : system_files::lastError();
}

/// A rename needs no right to the file that it replaces, so that right is tried first.
std::error_code tryWriting(const fs::path& target, fs::perms permissions) {
    constexpr fs::perms anyWrite = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    if ((permissions & anyWrite) == fs::perms::none) {
        return std::make_error_code(std::errc::read_only_file_system);
    }
    return system_files::open(target, "ab") ? std::error_code() : system_files::lastError();
}

fs::path rescuePathOf(fs::path target) {
    return target += rescueEnding;
}

/// Writes into the file itself, which so keeps its owner and its links. What makes it longer goes first, since that is
/// where room runs out, and it can be taken back. Throws InputError where the old bytes are no longer whole.
std::error_code overwriteInPlace(const fs::path& target, std::string_view bytes) {
    std::error_code error;
    const auto oldSize = static_cast<std::size_t>(fs::file_size(target, error));
    if (!error && bytes.size() > oldSize) {
        error = writeAndClose(system_files::open(target, "ab"), bytes.substr(oldSize));
        if (error) {
            std::error_code ignored;
            fs::resize_file(target, oldSize, ignored);
        }
    }
    if (error) {
        return error;
    }
    error = writeAndClose(system_files::open(target, "r+b"), bytes.substr(0, oldSize));
    if (!error) {
        fs::resize_file(target, bytes.size(), error);
    }
    if (error) {
        throw InputError(
            {.file = system_files::utf8Of(target)},
            {"file.half-written",
             PRUMO_TEXT("core", "the file was only partly written: {cause}. The whole new file is {rescue}."),
             {causeOf(error), {"rescue", system_files::utf8Of(rescuePathOf(target))}}});
    }
    return {};
}

std::error_code replaceFile(const fs::path& target, const fs::file_status& old, std::string_view bytes) {
    std::error_code error = fs::exists(old) ? tryWriting(target, old.permissions()) : std::error_code();
    if (error) {
        return error;
    }
    system_files::removeAbandoned(target.parent_path(), temporaryEnding);
    const system_files::TemporaryName temporary(target.parent_path(), temporaryEnding);
    system_files::File file = system_files::open(temporary.path(), "wb");
    if (!file) {
        return system_files::lastError();
    }
    system_files::markInUse(file.get());
    const bool canTakeItsPlace = !fs::exists(old) || system_files::takeIdentity(file.get(), target);
    std::error_code ignored;
    if (fs::exists(old)) {
        fs::permissions(temporary.path(), old.permissions(), ignored); // some file systems keep none
    }
    error = writeAndClose(std::move(file), bytes);
    if (!error) {
        fs::rename(temporary.path(), canTakeItsPlace ? target : rescuePathOf(target), error);
        system_files::flushFolder(target.parent_path());
    }
    if (error) {
        return error;
    }
    if (!canTakeItsPlace) {
        error = overwriteInPlace(target, bytes);
    }
    fs::remove(rescuePathOf(target), ignored);
    return error;
}

} // namespace

std::string readFile(const std::string& path, std::size_t largestSize) {
    const fs::path source = system_files::pathOf(path);
    std::error_code unknownSize;
    if (fs::is_directory(source, unknownSize)) {
        throw unreadable(path, std::make_error_code(std::errc::is_a_directory));
    }
    const system_files::File file = system_files::open(source, "rb");
    if (!file) {
        throw unreadable(path, system_files::lastError());
    }
    std::string bytes;
    if (const std::uintmax_t size = fs::file_size(source, unknownSize); !unknownSize) {
        requireSizeWithin(size, largestSize, path);
        bytes.reserve(static_cast<std::size_t>(size));
    }
    std::string block(std::size_t{1} << 16U, '\0');
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        requireSizeWithin(bytes.size() + count, largestSize, path);
        bytes.append(block, 0, count);
    }
    if (std::ferror(file.get()) != 0) {
        throw unreadable(path, system_files::lastError());
    }
    return bytes;
}

void writeFileAtomically(const std::string& path, std::string_view bytes) {
    const fs::path given = system_files::pathOf(path);
    std::error_code absent;
    const fs::file_status old = fs::status(given, absent);
    std::error_code error;
    if (fs::is_directory(old)) {
        error = std::make_error_code(std::errc::is_a_directory);
    } else if (fs::is_other(old)) { // a pipe or a device is written to, never replaced
        error = writeAndClose(system_files::open(given, "wb"), bytes);
    } else if (const fs::path target = followLinks(given, error); !error) {
        error = replaceFile(target, old, bytes);
        if (error == std::errc::no_such_file_or_directory) {
            // Another program may have taken the temporary file for abandoned, just before or after it was marked.
            error = replaceFile(target, old, bytes);
        }
    }
    if (error) {
        throw unwritable(path, error);
    }
}

void surviveFileSizeLimit() {
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

bool isSameFile(const std::string& one, const std::string& other) {
    std::error_code missing;
    return fs::equivalent(system_files::pathOf(one), system_files::pathOf(other), missing);
}

std::string extensionOf(std::string_view path) {
    const std::size_t dot = path.find_last_of("./\\");
    return dot != std::string_view::npos && path[dot] == '.' ? lowerCase(path.substr(dot + 1)) : std::string();
}

} // namespace prumo
