#pragma once

#include "ui/render/memorial/memorial.h"
#include "ui/window/document/document.h"

namespace prumo::ui {

/// The keys under which the memorial's options are kept between runs.
namespace memorialKey {
inline constexpr const char* language = "memorial/language";
inline constexpr const char* units = "memorial/units";
inline constexpr const char* paper = "memorial/paper";
inline constexpr const char* form = "memorial/form";
inline constexpr const char* reliability = "memorial/reliability";
} // namespace memorialKey

/// Until they are chosen, the language and units are the window's and the paper is the country's.
[[nodiscard]] MemorialOptions savedMemorialOptions(const Document& document);

} // namespace prumo::ui
