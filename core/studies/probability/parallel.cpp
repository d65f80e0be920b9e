#include "core/studies/probability/parallel.h"

#include <algorithm>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

namespace prumo {

void forEachIndex(std::size_t count, const std::function<void(std::size_t)>& work) {
    // Isolated, or an exception in an outer loop would end this one early and in silence, with results unwritten.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_for(std::size_t{0}, count, work, context);
}

void withThreads(int threads, const std::function<void()>& work) {
    const tbb::global_control allowance(tbb::global_control::max_allowed_parallelism,
                                        static_cast<std::size_t>(std::max(threads, tbb::info::default_concurrency())));
    tbb::task_arena(threads).execute(work);
}

double RunProgress::share() const {
    const std::size_t expected = m_expected;
    return expected == 0 ? 0.0 : std::min(1.0, static_cast<double>(m_done) / static_cast<double>(expected));
}

} // namespace prumo
