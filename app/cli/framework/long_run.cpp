#include "app/cli/framework/long_run.h"

#include "app/cli/framework/invocation.h"
#include "core/studies/probability/threads.h"

#include <future>

namespace prumo::cli {

Parameter threadsParameter() {
    return {"--threads", "N",
            PRUMO_TEXT("core", "Threads to use; one for each core by default. Results stay the same")};
}

void runWithProgress(const Invocation& invocation, const std::string& name,
                     const std::function<void(RunProgress&)>& work) {
    const std::optional<std::uint64_t> threads = invocation.wholeNumber("--threads", 1, 256);
    RunProgress progress;
    std::future<void> run = std::async(std::launch::async, [&] {
        if (threads) {
            withThreads(static_cast<int>(*threads), [&] { work(progress); });
        } else {
            work(progress);
        }
    });
    while (run.wait_for(std::chrono::seconds(2)) != std::future_status::ready) {
        invocation.progress({"run.progress",
                             PRUMO_TEXT("core", "{name}: {share} done"),
                             {{"name", name}, {"share", Quantity{progress.share(), Dimension::Percent}}}});
    }
    run.get();
}

} // namespace prumo::cli
