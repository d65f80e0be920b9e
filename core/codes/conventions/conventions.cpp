#include "core/codes/conventions/conventions.h"

#include "core/codes/aci318/conventions.h"
#include "core/codes/en1992/conventions.h"
#include "core/codes/nbr6118/conventions.h"

#include <algorithm>

namespace prumo {

std::vector<Text> conventionsOf(const CodeInfo& code, Method method) {
    std::vector<Text> texts;
    for (const auto& [family, conventions] : {std::pair("NBR 6118", nbr6118::conventions()),
                                              {"ACI 318", aci318::conventions()},
                                              {"EN 1992", en1992::conventions()}}) {
        for (const Convention& convention : conventions) {
            if (code.family.starts_with(family) && std::ranges::count(convention.methods, method) > 0) {
                texts.push_back(convention.text);
            }
        }
    }
    return texts;
}

} // namespace prumo
