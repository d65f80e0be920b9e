#include "core/project/import/import_question.h"

#include "core/formats/text.h"

namespace prumo {

std::string someOfNames(const std::vector<std::string>& names) {
    constexpr std::size_t mostNames = 12;
    std::vector<std::string_view> shown(names.begin(), names.end());
    if (shown.size() > mostNames) {
        shown.resize(mostNames);
        shown.emplace_back("…");
    }
    return listOfWords(shown);
}

} // namespace prumo
