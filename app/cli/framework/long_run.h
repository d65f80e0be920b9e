#pragma once

#include "app/cli/framework/command.h"
#include "core/studies/probability/run_progress.h"

namespace prumo::cli {

/// "--threads", which `runWithProgress` applies.
[[nodiscard]] Parameter threadsParameter();

/// Runs `work`, and says on standard error every few seconds how far it has come.
void runWithProgress(const Invocation& invocation, const std::string& name,
                     const std::function<void(RunProgress&)>& work);

} // namespace prumo::cli
