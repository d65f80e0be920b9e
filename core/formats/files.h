#pragma once

#include "core/formats/limits.h"

namespace prumo {

// Paths are UTF-8. Every failure is an InputError that names the file and the cause.

[[nodiscard]] std::string readFile(const std::string& path, std::size_t largestSize = limits::fileBytes);

/// Writes a temporary file beside the target, flushes it to the disk and renames it, so that the target is either the
/// old file or the new one, whole. Permissions are kept, a symbolic link is followed, and a read-only file is refused.
/// Temporary files that a killed program left in the folder are removed.
///
/// A file whose owner, group, access list or hard links a rename would lose is overwritten instead, while the whole new
/// file stands beside it as NAME.prumo-rescue.
void writeFileAtomically(const std::string& path, std::string_view bytes);

/// Makes a write past the process's limit on file sizes fail, where it would kill the process. It changes the handling
/// of a signal, so it is for `main` to call.
void surviveFileSizeLimit();

/// Whether both paths lead to one file that exists.
[[nodiscard]] bool isSameFile(const std::string& one, const std::string& other);

/// The ending of a file's name in lower case, without the dot: "pdf".
[[nodiscard]] std::string extensionOf(std::string_view path);

} // namespace prumo
