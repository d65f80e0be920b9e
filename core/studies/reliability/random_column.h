#pragma once

#include "core/mechanics/mean/peak_load.h"
#include "core/model/section/stretch.h"
#include "core/studies/reliability/variables.h"

namespace prumo {

/// A column whose materials, dimensions and loads are random. Its margin is θR·R − θS·(G + Q), where R is the peak
/// load under mean behaviour at the eccentricity of the characteristic loads. Any thread may use it.
class RandomColumn {
public:
    /// The column is valid. Throws InputError where its loads or its reliability settings cannot be used.
    explicit RandomColumn(const Column& column);

    [[nodiscard]] const GravityCase& gravity() const { return m_gravity; }
    [[nodiscard]] const ColumnVariables& variables() const { return m_variables; }
    [[nodiscard]] const RandomSpace& space() const { return m_space; }

    [[nodiscard]] PeakLoad peak(Coordinates values, const PeakOptions& options = {}) const;
    /// θR·R; empty where the solver failed.
    [[nodiscard]] std::optional<double> resistance(const Coordinates& values) const;
    /// θS·(G + Q)
    [[nodiscard]] double load(const Coordinates& values) const;

    /// For sampling. It refers to this object.
    [[nodiscard]] LimitState limitState() const;
    /// The same, precise enough for finite differences.
    [[nodiscard]] LimitState smoothLimitState() const;

private:
    [[nodiscard]] PeakLoad solve(const Coordinates& values, const PeakOptions& options) const;
    GravityCase m_gravity;
    ColumnVariables m_variables;
    RandomSpace m_space;
    Stretch m_stretch;
    std::optional<LayeredColumn> m_layered; ///< decided once, so that every sample is solved the same way
};

} // namespace prumo
