#pragma once

#include <algorithm>
#include <atomic>
#include <exception>

namespace prumo {

/// Thrown by a run that was told to stop.
struct RunCancelled : std::exception {};

/// Shared by a long run and whoever watches it from another thread.
class RunProgress {
public:
    RunProgress() = default;
    /// For a part of a run: it counts its own steps, and stops when the whole does.
    explicit RunProgress(const RunProgress* whole) : m_whole(whole) {}

    void expect(std::size_t steps) { m_expected += steps; }
    void advance(std::size_t steps) { m_done += steps; }
    void throwIfCancelled() const {
        if (m_cancelled.load(std::memory_order_relaxed)) {
            throw RunCancelled();
        }
        if (m_whole != nullptr) {
            m_whole->throwIfCancelled();
        }
    }

    void cancel() { m_cancelled = true; }
    /// From 0 to 1.
    [[nodiscard]] double share() const {
        return std::min(1.0, static_cast<double>(m_done) / std::max(1.0, static_cast<double>(m_expected)));
    }

private:
    const RunProgress* m_whole = nullptr;
    std::atomic<std::size_t> m_expected = 0;
    std::atomic<std::size_t> m_done = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace prumo
