#include "core/base/progress.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <vector>

namespace prumo {

struct Progress::State {
    std::atomic<std::size_t> expected = 0;
    std::atomic<std::size_t> done = 0;
    std::shared_ptr<std::atomic<bool>> isCancelled = std::make_shared<std::atomic<bool>>(false); ///< the parts' too
    std::mutex guardOfParts;
    std::vector<std::pair<double, Progress>> weightedParts;
};

Progress::Progress() : m_state(std::make_shared<State>()) {}

Progress Progress::part(double weight) const {
    Progress made;
    made.m_state->isCancelled = m_state->isCancelled;
    if (weight > 0.0) {
        const std::scoped_lock lock(m_state->guardOfParts);
        m_state->weightedParts.emplace_back(weight, made);
    }
    return made;
}

void Progress::expect(std::size_t steps) const {
    m_state->expected += steps;
}

void Progress::advance(std::size_t steps) const {
    m_state->done += steps;
}

double Progress::share() const {
    double sum = static_cast<double>(m_state->done) / std::max(1.0, static_cast<double>(m_state->expected));
    const std::scoped_lock lock(m_state->guardOfParts);
    for (const auto& [weight, each] : m_state->weightedParts) {
        sum += weight * each.share();
    }
    return std::min(1.0, sum);
}

void Progress::cancel() const {
    *m_state->isCancelled = true;
}

bool Progress::isCancelled() const {
    return m_state->isCancelled->load(std::memory_order_relaxed);
}

void Progress::throwIfCancelled() const {
    if (isCancelled()) {
        throw RunCancelled();
    }
}

} // namespace prumo
