#pragma once

#include <cstddef>
#include <functional>

namespace prumo {

/// Calls `work` with every index below `count`, on every core and in no fixed order. It may be nested. An exception
/// from `work` is thrown again here.
void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work);

/// Runs `work` so that `forEachInParallel` uses this many threads within it.
void withThreads(int threads, const std::function<void()>& work);

} // namespace prumo
