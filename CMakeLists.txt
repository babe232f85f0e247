cmake_minimum_required(VERSION 3.25)

# Unless these are defined, project() hands our version to a parent project that has none.
foreach(suffix IN ITEMS "" _MAJOR _MINOR _PATCH _TWEAK)
    set(CMAKE_PROJECT_VERSION${suffix} "${CMAKE_PROJECT_VERSION${suffix}}")
endforeach()
project(Batten VERSION 0.1.0 DESCRIPTION "Real-time B-spline and NURBS curves" LANGUAGES CXX)

include(cmake/options.cmake)
include(cmake/targets.cmake)
include(third_party/find.cmake)
add_subdirectory(third_party)

include(cmake/sanitizers.cmake)

# Each folder may use only those above it.
add_subdirectory(src/batten/spline)
add_subdirectory(src/batten/motion)
add_subdirectory(src/batten/scene)
add_library(batten_core INTERFACE)
add_library(batten::core ALIAS batten_core)
target_link_libraries(batten_core INTERFACE batten::scene)

if(with_io)
    add_subdirectory(src/batten/io)
endif()
add_subdirectory(src/batten/tessellate)
if(with_render)
    add_subdirectory(src/batten/gl)
    add_subdirectory(src/batten/render)
endif()
if(with_program)
    add_subdirectory(src/editor)
    add_subdirectory(src/preview)
    add_subdirectory(src/gallery)
    add_subdirectory(src/lab)
    add_subdirectory(src/viewer)
    add_subdirectory(src/cli)
endif()

if(BATTEN_BUILD_FUZZ)
    add_subdirectory(tests/fuzz)
    return()
endif()

if(BATTEN_INSTALL)
    add_subdirectory(packaging)
endif()

if(BATTEN_BUILD_BENCH)
    add_subdirectory(bench)
endif()

if(BATTEN_BUILD_TESTS)
    enable_testing()
    add_subdirectory(examples)
    add_subdirectory(tests)
endif()
