#pragma once

#include <functional>

namespace prumo {
/// Runs `work` so that `forEachInParallel` uses this many threads within it.
void withThreads(int threads, const std::function<void()>& work);
} // namespace prumo
