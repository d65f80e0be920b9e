#pragma once

#include <fstream>
#include <string>

namespace prumo {

/// The most memory that this process has held, in MB; 0 where the system does not tell.
[[nodiscard]] inline double peakMegabytes() {
    std::ifstream status("/proc/self/status");
    double kibibytes = 0.0;
    for (std::string word; status >> word;) {
        if (word == "VmHWM:") {
            status >> kibibytes;
        }
    }
    return kibibytes * 1024.0 / 1e6;
}

} // namespace prumo
