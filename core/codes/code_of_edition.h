#pragma once

#include "core/codes/code.h"
#include "core/codes/parameters.h"

namespace prumo {

/// What a family's code holds for one edition: its description, its parameters and its detailing.
template <typename Parameters>
class CodeOfEdition : public Code {
public:
    using MakeDetailing = std::unique_ptr<Detailing> (*)(const ParameterTable<Parameters>&);

    CodeOfEdition(CodeInfo info, ParameterTable<Parameters> table, MakeDetailing makeDetailing)
        : m_table(std::move(table)), m_info(std::move(info)), m_detailing(makeDetailing(m_table)) {
        m_info.options = m_table.options();
    }

    [[nodiscard]] const CodeInfo& info() const final { return m_info; }

protected:
    [[nodiscard]] Parameters parametersOf(const Column& column) const { return m_table.resolve(column); }
    [[nodiscard]] const Detailing& detailing() const final { return *m_detailing; }

private:
    ParameterTable<Parameters> m_table;
    CodeInfo m_info;
    std::unique_ptr<Detailing> m_detailing;
};

template <typename Family, typename Editions>
[[nodiscard]] std::vector<std::unique_ptr<Code>> codeForEach(const Editions& editions) {
    std::vector<std::unique_ptr<Code>> codes;
    codes.reserve(editions.size());
    for (const auto* edition : editions) {
        codes.push_back(std::make_unique<Family>(*edition));
    }
    return codes;
}

} // namespace prumo
