#include "core/base/version.h"

namespace prumo {
std::string_view version() {
    return PRUMO_VERSION;
}
} // namespace prumo
