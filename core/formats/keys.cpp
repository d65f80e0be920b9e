#include "core/formats/keys.h"

#include "core/base/parallel.h"
#include "core/formats/limits.h"
#include "core/formats/text.h"

#include <algorithm>
#include <cmath>
#include <exception>
#include <iterator>
#include <limits>

namespace prumo {
namespace {

constexpr std::size_t mostKeyWarnings = 1000;

Message wrongType(Text wanted, const Json& found) {
    return {"key.wrong-type",
            PRUMO_TEXT("core", "expected {wanted}, but found {found}."),
            {{"wanted", wanted}, {"found", excerpt(found.dumpOnOneLine())}}};
}

} // namespace

KeyReader::KeyReader(const Json& value, Place place, std::vector<InputWarning>& warnings)
    : m_members(value.as<Json::Object>()), m_place(std::move(place)), m_warnings(warnings) {
    if (m_members == nullptr) {
        throw InputError(m_place, wrongType(PRUMO_TEXT("core", "an object in braces"), value));
    }
    if (!m_members->empty() && m_members->front().line > 0) {
        m_place.line = m_members->front().line;
    }
    m_known.reserve(48);
}

const Json::Member* KeyReader::memberNamed(std::string_view name) const {
    for (const Json::Member& member : *m_members) {
        if (member.key == name) {
            return &member;
        }
    }
    return nullptr;
}

const Json* KeyReader::take(std::string_view name, Presence presence) {
    m_known.emplace_back(name.data(), name.size());
    // Prumo's own files have their keys in the order in which they are asked for.
    const bool isNext = m_takenInOrder < m_members->size() && (*m_members)[m_takenInOrder].key == name;
    const Json::Member* member = isNext ? &(*m_members)[m_takenInOrder++] : memberNamed(name);
    if (member != nullptr && !member->value.isNull()) {
        return &member->value;
    }
    // A null is what some programs write for NaN, so it never stands for a default value.
    if (member != nullptr && presence != Presence::Optional) {
        refuse(name, {"key.null", PRUMO_TEXT("core", "expected a value, but found null.")});
    }
    if (presence != Presence::Required) {
        return nullptr;
    }
    const std::string stem = foldedName(name.substr(0, name.rfind('_')));
    for (const Json::Member& other : *m_members) {
        if (foldedName(other.key.substr(0, other.key.rfind('_'))) == stem) {
            refuse(name, {"key.misspelt",
                          PRUMO_TEXT("core", "this key is missing. The file has \"{found}\", which is not known."),
                          {{"found", excerpt(other.key)}}});
        }
    }
    refuse(name, {"key.missing", PRUMO_TEXT("core", "this key is missing.")});
}

void KeyReader::readInParallel(std::string_view name, const Json::Array& items,
                               const std::function<void(KeyReader&, std::size_t)>& readItem) {
    struct Outcome {
        std::vector<InputWarning> warnings;
        std::exception_ptr error;
    };
    constexpr std::size_t batch = 64; // so that little is read past an error, or warned of past the limit
    for (std::size_t first = 0; first < items.size(); first += batch) {
        std::vector<Outcome> outcomes(std::min(batch, items.size() - first));
        forEachInParallel(outcomes.size(), [&](std::size_t i) {
            try {
                const bool isFull = m_warnings.size() >= mostKeyWarnings; // then none is added, so all may share it
                KeyReader inner(items[first + i], placeOf(name, first + i), isFull ? m_warnings : outcomes[i].warnings);
                readItem(inner, first + i);
            } catch (const InputError&) {
                outcomes[i].error = std::current_exception();
            }
        });
        for (Outcome& outcome : outcomes) {
            if (outcome.error) {
                std::rethrow_exception(outcome.error);
            }
            outcome.warnings.resize(
                std::min(outcome.warnings.size(), mostKeyWarnings - std::min(m_warnings.size(), mostKeyWarnings)));
            std::ranges::move(outcome.warnings, std::back_inserter(m_warnings));
        }
    }
}

void KeyReader::extras(Extras& extras) {
    for (const Json::Member& member : std::span(*m_members).subspan(m_takenInOrder)) {
        if (std::ranges::find(m_known, member.key) != m_known.end()) {
            continue;
        }
        extras.emplace_back(member.key, member.value.dumpOnOneLine());
        if (m_warnings.size() < mostKeyWarnings) {
            Place place = placeOf(excerpt(member.key));
            place.line = member.line;
            m_warnings.push_back(
                {std::move(place),
                 {"key.unknown",
                  PRUMO_TEXT("core", "the key \"{key}\" is not known and has no effect. The nearest known key is "
                                     "\"{nearest}\"."),
                  {{"key", excerpt(member.key)}, {"nearest", std::string(nearestWord(member.key, m_known))}}}});
        }
    }
}

void KeyReader::nameColumn(const std::string& name) {
    if (!name.empty()) {
        m_place.column = name;
        m_place.field.clear();
    }
}

const Json::Array& KeyReader::arrayAt(const Json& value, std::string_view name, std::size_t limit) const {
    const auto* items = value.as<Json::Array>();
    if (items == nullptr) {
        refuse(name, wrongType(PRUMO_TEXT("core", "a list in square brackets"), value));
    }
    if (items->size() > limit) {
        limits::require(items->size(), limit, PRUMO_TEXT("core", "items"), placeOf(name));
    }
    return *items;
}

Place KeyReader::placeOf(std::string_view name, std::optional<std::size_t> index) const {
    Place place = m_place;
    place.field.append(place.field.empty() ? "" : ".").append(name);
    if (index) {
        place.field.append("[").append(std::to_string(*index)).append("]");
    }
    if (const Json::Member* member = memberNamed(name.substr(0, name.find('[')))) {
        place.line = member->line;
    }
    return place;
}

void KeyReader::refuse(std::string_view name, Message message) const {
    throw InputError(placeOf(name), std::move(message));
}

void KeyReader::convert(const Json& from, std::string_view name, double& value, Scale scale) const {
    const std::optional<double> number = from.number(static_cast<int>(scale));
    if (!number) {
        refuse(name, wrongType(PRUMO_TEXT("core", "a finite number"), from));
    }
    value = *number;
}

void KeyReader::convert(const Json& from, std::string_view name, int& value, Scale /*scale*/) const {
    const std::optional<double> number = from.number();
    if (!number || std::trunc(*number) != *number || std::abs(*number) > std::numeric_limits<int>::max()) {
        refuse(name, wrongType(PRUMO_TEXT("core", "a whole number"), from));
    }
    value = static_cast<int>(*number);
}

void KeyReader::convert(const Json& from, std::string_view name, bool& value, Scale /*scale*/) const {
    if (from.as<bool>() == nullptr) {
        refuse(name, wrongType(PRUMO_TEXT("core", "true or false"), from));
    }
    value = *from.as<bool>();
}

void KeyReader::convert(const Json& from, std::string_view name, std::string& value, Scale /*scale*/) const {
    if (const auto* text = from.as<std::string>()) {
        value = *text;
    } else if (from.number()) { // a storey or a name such as 3
        value = from.dumpOnOneLine();
    } else {
        refuse(name, wrongType(PRUMO_TEXT("core", "text in quotes"), from));
    }
}

std::size_t KeyReader::choose(const Json& from, std::string_view name, std::span<const std::string_view> words) const {
    const auto* text = from.as<std::string>();
    const auto found =
        text != nullptr ? std::ranges::find(words, lowerCase(trimBlanks(*text)), lowerCase) : words.end();
    if (found == words.end()) {
        refuse(name, {"key.unknown-word",
                      PRUMO_TEXT("core", "{found} is not one of: {choices}."),
                      {{"found", excerpt(from.dumpOnOneLine())}, {"choices", listOfWords(words)}}});
    }
    return static_cast<std::size_t>(found - words.begin());
}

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
