#pragma once

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <string>
#include <vector>

namespace prumo {

/// Remarks in the order in which they are first made, each with the places that it is made of.
class RemarkList {
public:
    void add(const std::string& remark, const std::string& place) {
        auto known = std::ranges::find(m_remarks, remark, &Remark::text);
        if (known == m_remarks.end()) {
            known = m_remarks.insert(known, {remark});
        }
        if (std::ranges::find(known->places, place) == known->places.end()) {
            known->places.push_back(place);
        }
    }

    /// A remark on all the places names none.
    void writeTo(std::vector<std::string>& lines, std::size_t places) const {
        for (const Remark& remark : m_remarks) {
            lines.push_back(remark.places.size() >= places
                                ? remark.text
                                : fmt::format("{}: {}", fmt::join(remark.places, ", "), remark.text));
        }
    }

private:
    struct Remark {
        std::string text;
        std::vector<std::string> places;
    };
    std::vector<Remark> m_remarks;
};

} // namespace prumo
