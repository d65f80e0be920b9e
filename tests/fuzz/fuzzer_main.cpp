#include "tests/fuzz/targets/targets.h"

#include <cstddef>
#include <cstdint>
#include <tuple>

/// libFuzzer's entry. The build makes one program for each target, which PRUMO_FUZZ_TARGET names.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    for (const prumo::testing::FuzzTarget& target : prumo::testing::fuzzTargets()) {
        if (target.name == PRUMO_FUZZ_TARGET) {
            std::ignore = target.accepts({reinterpret_cast<const char*>(data), size});
        }
    }
    return 0;
}
