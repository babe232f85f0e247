#include "batten/render/backends/backend.h"

#include <array>

namespace batten::detail {

std::span<const BackendEntry> backendTable() {
    static constexpr std::array kTable{
        BackendEntry{.name = "tess", .create = createTessBackend},
        BackendEntry{.name = "compute", .create = createComputeBackend},
        BackendEntry{.name = "cpu", .readsHostPatches = true, .create = createCpuBackend},
    };
    return kTable;
}

}  // namespace batten::detail
