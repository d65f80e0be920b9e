#pragma once

#include "core/base/input_error.h"
#include "core/base/wording.h"
#include "core/codes/code.h"
#include "core/design/proposals.h"
#include "core/mechanics/member/nonlinear_section.h"
#include "core/mechanics/section_ratio.h"
#include "core/model/project.h"

/// What other programs may rely on from one release to the next; docs/library.md says exactly what is promised.
/// Paths are UTF-8, and values are in N, mm and MPa. Bad input throws InputError, whose `what()` names the file, the
/// place and the cause. Any thread may call these.
namespace prumo::api {

/// Reads a `.prumo` file whose columns can all be analysed. Its warnings, such as for unknown keys, are added to
/// `warnings` in English.
[[nodiscard]] Project load(const std::string& path, std::vector<std::string>* warnings = nullptr);

/// Either replaces the file whole or leaves it as it was. A project that `load` could not read back is refused.
void save(const Project& project, const std::string& path);

/// Every edition of every code. `info()` has its id for `Column::code`, its methods and its options.
[[nodiscard]] std::vector<const Code*> codes();

/// All that keeps a column from being checked; `check` would throw the first.
[[nodiscard]] std::vector<InputError> validate(const Column& column);

/// Checks a column by its own code and method. A column that fails is a result, not an error.
[[nodiscard]] ColumnResult check(const Column& column);

/// Every column, in order, on every core, each with the bars that the column below it has now.
[[nodiscard]] std::vector<ColumnResult> check(const Project& project);

/// The text of one column of `prumo-cli check --json`.
[[nodiscard]] std::string toJson(const ColumnResult& result);

/// The steel that a column needs, and the lightest layouts that pass. A column that nothing fits is a result too.
[[nodiscard]] Design design(const Column& column, const DesignSettings& settings = {});

/// Every column, in order, on every core. The members of a group get the same layouts.
[[nodiscard]] std::vector<Design> design(const Project& project, const DesignSettings& settings = {});

} // namespace prumo::api
