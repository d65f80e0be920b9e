#pragma once

#include <atomic>
#include <exception>
#include <functional>

namespace prumo {

/// Calls `work` with every index below `count`, on every core and in no fixed order. It may be nested.
void forEachIndex(std::size_t count, const std::function<void(std::size_t)>& work);

/// Runs `work` so that `forEachIndex` uses this many threads within it.
void withThreads(int threads, const std::function<void()>& work);

/// Thrown by a run that was told to stop.
struct RunCancelled : std::exception {};

/// Shared by a long run and whoever watches it from another thread.
class RunProgress {
public:
    void expect(std::size_t steps) { m_expected += steps; }
    void advance(std::size_t steps) { m_done += steps; }
    void throwIfCancelled() const {
        if (m_cancelled.load(std::memory_order_relaxed)) {
            throw RunCancelled();
        }
    }

    void cancel() { m_cancelled = true; }
    /// From 0 to 1.
    [[nodiscard]] double share() const;

private:
    std::atomic<std::size_t> m_expected = 0;
    std::atomic<std::size_t> m_done = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace prumo
