#pragma once

#include "core/codes/code_info.h"
#include "core/mechanics/strength_model.h"

#include <algorithm>

namespace prumo {

/// The values that several codes leave to choose. Each code's `Parameters` adds its own.
struct SharedParameters {
    static constexpr std::string_view gammaCKey = "gamma_c";
    static constexpr std::string_view gammaSKey = "gamma_s";
    static constexpr std::string_view torsionKey = "torsion";
    static constexpr std::string_view noExposure = "unspecified";

    double gammaC = 1.0;
    double gammaS = 1.0;
    double gammaG = 1.0;
    double gammaGFavourable = 1.0;
    double gammaQ = 1.0;
    std::string_view concreteLaw = "parabola-rectangle";
    bool barsDisplaceConcrete = false;
    std::string_view exposure = noExposure;
    std::string_view torsion = "equilibrium"; ///< or "compatibility"

    [[nodiscard]] ConcreteLaw law() const {
        return concreteLaw == "block" ? ConcreteLaw::Block : ConcreteLaw::ParabolaRectangle;
    }
};

/// An option, and the member of `Parameters` that it sets. The member's value in the edition is the option's default.
template <typename Parameters>
struct ParameterRow {
    std::variant<double Parameters::*, bool Parameters::*, std::string_view Parameters::*> member;
    OptionSpec option;
};

[[nodiscard]] std::vector<ParameterRow<SharedParameters>> partialFactorRows();
[[nodiscard]] std::vector<ParameterRow<SharedParameters>> sectionModelRows();
[[nodiscard]] ParameterRow<SharedParameters> torsionRow();

/// Lowers γc and γs for a situation.
[[nodiscard]] SituationOptions materialFactorsIn(Situation situation, double gammaC, double gammaS);

/// An edition's parameters, and the options by which a column may change them. Rules never look an option up: a `Code`
/// resolves them here, and passes them in.
template <typename Parameters>
class ParameterTable {
public:
    explicit ParameterTable(const Parameters& defaults) : m_defaults(defaults) {}

    template <typename Owner = Parameters>
    void add(const std::vector<ParameterRow<Owner>>& rows) {
        for (const ParameterRow<Owner>& row : rows) {
            m_options.push_back(row.option);
            std::visit([this](auto member) { bind(member); }, row.member);
        }
    }

    [[nodiscard]] const std::vector<OptionSpec>& options() const { return m_options; }

    /// A value that `inputProblems` would refuse for its type, or as an unknown word, leaves the default.
    [[nodiscard]] Parameters resolve(const Column& column) const {
        Parameters resolved = m_defaults;
        if (const Options* chosen = apply(column.options, resolved)) { // what the column states goes over those
            apply(*chosen, resolved);
            apply(column.options, resolved);
        }
        return resolved;
    }

private:
    /// Gives the defaults that a choice among them brings, if one does.
    const Options* apply(const Options& options, Parameters& parameters) const {
        const Options* chosen = nullptr;
        for (const auto& given : options) {
            const auto option = std::ranges::find(m_options, given.first, &OptionSpec::key);
            if (option == m_options.end()) {
                continue;
            }
            std::visit([&](auto member) { assign(parameters.*member, given.second, *option); },
                       m_members[static_cast<std::size_t>(option - m_options.begin())]);
            if (const OptionSpec::Choice* choice = option->choiceOf(given.second);
                choice && !choice->defaults.empty()) {
                chosen = &choice->defaults;
            }
        }
        return chosen;
    }

    template <typename Value, typename Owner>
    void bind(Value Owner::* member) {
        using Stored = std::conditional_t<std::is_same_v<Value, std::string_view>, std::string, Value>;
        m_members.emplace_back(static_cast<Value Parameters::*>(member));
        m_options.back().defaultValue = Stored(m_defaults.*member);
    }

    template <typename Value>
    static void assign(Value& target, const OptionValue& value, const OptionSpec&) {
        if (const Value* given = std::get_if<Value>(&value)) {
            target = *given;
        }
    }

    /// It takes the choice's own literal, which outlives the column.
    static void assign(std::string_view& target, const OptionValue& value, const OptionSpec& option) {
        if (const OptionSpec::Choice* choice = option.choiceOf(value)) {
            target = choice->id;
        }
    }

    Parameters m_defaults;
    std::vector<OptionSpec> m_options;
    std::vector<decltype(ParameterRow<Parameters>::member)> m_members;
};

/// An option that is a number within a range.
[[nodiscard]] OptionSpec numberOption(std::string_view key, Text label, Text help, Range range,
                                      Dimension dimension = Dimension::None);

} // namespace prumo
