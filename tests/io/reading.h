#pragma once

#include <string>
#include <string_view>

#include "batten/error.h"
#include "batten/io/read.h"
#include "support/scratch_folder.h"

namespace batten::test {

/// Reads `bytes` as a file called `name`.
inline LoadedScene readAs(std::string_view name, std::string_view bytes) {
    const ScratchFolder folder;
    folder.write(name, bytes);
    return readScene(folder / name);
}

/// The message that such a file is refused with.
inline std::string refusal(std::string_view name, std::string_view bytes) {
    try {
        readAs(name, bytes);
    } catch (const Error& error) {
        return error.what();
    }
    return "(it was accepted)";
}

}  // namespace batten::test
