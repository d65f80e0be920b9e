#include "core/base/parallel.h"

#include <algorithm>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace prumo {

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    if (count == 1) {
        work(0);
        return;
    }
    // Isolated, or an exception in an outer loop would end this one early and in silence, with results unwritten.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_for(std::size_t{0}, count, work, context);
}

void withThreads(int threads, const std::function<void()>& work) {
    const tbb::global_control allowance(tbb::global_control::max_allowed_parallelism,
                                        static_cast<std::size_t>(std::max(threads, tbb::info::default_concurrency())));
    tbb::task_arena(threads).execute(work);
}

} // namespace prumo
