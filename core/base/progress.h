#pragma once

#include <exception>
#include <memory>

namespace prumo {

/// Thrown by a run that was told to stop.
struct RunCancelled : std::exception {};

/// How far a long run has come, and whether it is still wanted. It is a handle: the run and whoever watches it each
/// hold a copy, on any thread.
class Progress {
public:
    Progress();

    /// For a part of the run, which counts its own steps and stops when the whole does. Once done, it has added
    /// `weight` to the whole's share.
    [[nodiscard]] Progress part(double weight = 0.0) const;

    void expect(std::size_t steps) const;
    void advance(std::size_t steps = 1) const;
    /// From 0 to 1.
    [[nodiscard]] double share() const;

    void cancel() const;
    [[nodiscard]] bool isCancelled() const;
    void throwIfCancelled() const;

private:
    struct State;

    std::shared_ptr<State> m_state;
};

} // namespace prumo
