# Gives a target built from src/ the include root and the strict warnings.
function(batten_configure target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/src)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast
        -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
        $<$<BOOL:${BATTEN_WARNINGS_AS_ERRORS}>:-Werror>)
endfunction()

# batten_add_library(NAME SOURCES...) makes the target batten_NAME, also known as batten::NAME.
function(batten_add_library name)
    add_library(batten_${name} STATIC ${ARGN})
    add_library(batten::${name} ALIAS batten_${name})
    batten_configure(batten_${name})
endfunction()
