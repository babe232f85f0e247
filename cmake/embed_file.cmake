# batten_embed_file(TARGET FUNCTION FILE) makes a static library that holds the bytes of FILE.
# Its header "embedded/TARGET.h" declares
#
#     std::span<const unsigned char> batten::detail::FUNCTION();
#
# The build runs this same file as a script to write the source.

if(CMAKE_SCRIPT_MODE_FILE)
    # A string literal compiles many times faster than a list of numbers.
    file(READ ${input} bytes HEX)
    string(REGEX REPLACE ".." "\\\\x\\0" bytes "${bytes}")
    file(WRITE ${output} "#include \"embedded/${target}.h\"

std::span<const unsigned char> batten::detail::${function}() {
    static constexpr unsigned char kBytes[] = \"${bytes}\";
    return {kBytes, sizeof kBytes - 1};
}
")
    return()
endif()

function(batten_embed_file target function input)
    set(root ${CMAKE_CURRENT_BINARY_DIR}/${target})
    file(CONFIGURE OUTPUT ${root}/embedded/${target}.h CONTENT [=[
#pragma once

#include <span>

namespace batten::detail {
[[nodiscard]] std::span<const unsigned char> @function@();
}
]=] @ONLY)
    add_custom_command(
        OUTPUT ${root}/${target}.cpp
        COMMAND ${CMAKE_COMMAND} -Dtarget=${target} -Dfunction=${function} -Dinput=${input}
            -Doutput=${root}/${target}.cpp -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
        DEPENDS ${input} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
        COMMENT "Embedding ${input}"
        VERBATIM)
    add_library(${target} STATIC ${root}/${target}.cpp)
    target_include_directories(${target} SYSTEM PUBLIC ${root})
    target_compile_features(${target} PUBLIC cxx_std_20)
endfunction()
