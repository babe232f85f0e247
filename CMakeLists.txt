cmake_minimum_required(VERSION 3.25)
project(Batten VERSION 0.1.0 DESCRIPTION "Real-time B-spline and NURBS curves" LANGUAGES C CXX)

# The program builds on a machine without GoogleTest. scripts/test installs it and asks for tests.
if(PROJECT_IS_TOP_LEVEL)
    find_package(GTest QUIET)
endif()
if(PROJECT_IS_TOP_LEVEL AND TARGET GTest::gmock)
    set(tests_by_default ON)
endif()
option(BATTEN_BUILD_TESTS "Build the tests" ${tests_by_default})
option(BATTEN_BUILD_BENCH "Build the contenders of bench/run, which need Cairo" OFF)
option(BATTEN_WARNINGS_AS_ERRORS "Fail the build on a warning in Batten's source" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/targets.cmake)
add_subdirectory(third_party)

# Each folder may use only those above it.
add_subdirectory(src/batten/spline)
add_subdirectory(src/batten/scene)
add_subdirectory(src/batten/io)
add_subdirectory(src/batten/gl)
add_subdirectory(src/batten/render)
add_subdirectory(src/gallery)
add_subdirectory(src/lab)
add_subdirectory(src/viewer)
add_subdirectory(src/cli)

if(BATTEN_BUILD_BENCH)
    add_subdirectory(bench)
endif()

if(BATTEN_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
