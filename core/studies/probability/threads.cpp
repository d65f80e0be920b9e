#include "core/studies/probability/threads.h"

#include <algorithm>
#include <tbb/global_control.h>
#include <tbb/info.h>

#include <tbb/task_arena.h>

namespace prumo {

void withThreads(int threads, const std::function<void()>& work) {
    const tbb::global_control allowance(tbb::global_control::max_allowed_parallelism,
                                        static_cast<std::size_t>(std::max(threads, tbb::info::default_concurrency())));
    tbb::task_arena(threads).execute(work);
}

} // namespace prumo
