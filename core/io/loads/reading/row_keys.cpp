#include "core/io/loads/reading/row_keys.h"

#include "core/io/files/text.h"
#include "core/io/loads/mapping/vocabulary.h"
#include "core/io/project/project_keys.h"

#include <cmath>

namespace prumo {
namespace {

/// Like `KeyReader`, these are walked over the file's list of a load's keys, so a table knows every key that it does.
struct KeyNameCollector {
    std::vector<std::string_view> names;

    void key(std::string_view name, const auto&... /*value*/) { names.push_back(name); }
    static void extras(const Extras& /*extras*/) {}
};

struct RowKeyReader {
    const Table& table;
    const TableNumbers& numbers;
    std::size_t row;
    const std::map<std::string_view, std::size_t>& columns;

    template <typename Value>
    void key(std::string_view name, Value& value, Presence /*presence*/ = {}, Scale scale = Scale::One) const {
        if (isGiven(name)) {
            read(name, columns.at(name), value, scale);
        }
    }
    template <typename Value>
    void key(std::string_view name, std::optional<Value>& value, Scale scale = Scale::One) const {
        if (isGiven(name)) {
            read(name, columns.at(name), value.emplace(), scale);
        }
    }
    static void extras(const Extras& /*extras*/) {}

    [[nodiscard]] bool isGiven(std::string_view name) const {
        return columns.contains(name) && !table.text(row, columns.at(name)).empty();
    }

    template <typename Value>
    void read(std::string_view name, std::size_t column, Value& value, Scale scale) const {
        const std::string_view text = table.text(row, column);
        table.requireUnspoilt(row, column, name);
        if constexpr (std::is_same_v<Value, double>) {
            value = numbers.required(row, column, name) * std::pow(10.0, static_cast<int>(scale));
        } else if constexpr (std::is_same_v<Value, std::string>) {
            value = text;
        } else if constexpr (std::is_same_v<Value, bool>) {
            value = required(truthNamed(text), name, "true, false");
        } else {
            std::vector<std::string_view> words;
            for (const Named<Value>& named : Names<Value>::all) {
                words.push_back(named.id);
            }
            value = required(fromId<Value>(lowerCase(text)), name, listOfWords(words));
        }
    }

    template <typename Value>
    [[nodiscard]] Value required(std::optional<Value> value, std::string_view name, const std::string& choices) const {
        if (!value) {
            throw InputError(table.placeOf(row, name),
                             {"table.unknown-word",
                              PRUMO_TEXT("core", "\"{text}\" is not one of: {choices}."),
                              {{"text", excerpt(table.text(row, columns.at(name)))}, {"choices", choices}}});
        }
        return *value;
    }
};

// A table's sway moments are fields of its mapping, so that they take its units, axes and signs.
void swayMoments(const KeyNameCollector& /*keys*/, const auto&... /*what*/) {}
void swayMoments(const RowKeyReader& /*keys*/, const auto&... /*what*/) {}

} // namespace

const std::vector<std::string_view>& loadKeyNames() {
    static const std::vector<std::string_view> names = [] {
        KeyNameCollector collector;
        Load load;
        project_keys::load(collector, load);
        return collector.names;
    }();
    return names;
}

void readLoadKeys(const Table& table, const TableNumbers& numbers, std::size_t row,
                  const std::map<std::string_view, std::size_t>& columns, Load& load) {
    if (!columns.empty()) {
        const RowKeyReader reader{table, numbers, row, columns};
        project_keys::load(reader, load);
    }
}

} // namespace prumo
