#include "core/base/parallel.h"

#include <tbb/parallel_for.h>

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

} // namespace prumo
