#include "core/io/json/key_writer.h"

#include <algorithm>

namespace prumo {

void KeyWriter::extras(const Extras& extras) {
    const auto known = static_cast<std::ptrdiff_t>(m_members.size());
    for (const auto& [name, text] : extras) {
        const auto lastKnown = m_members.begin() + known;
        if (std::ranges::find(m_members.begin(), lastKnown, name, &Json::Member::key) == lastKnown) {
            put(name, Json::Verbatim{text});
        }
    }
}

} // namespace prumo
