find_package(GTest REQUIRED)

add_library(batten_test_support STATIC support/random_curves.cpp support/reference_view.cpp)
target_include_directories(batten_test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(batten_test_support PUBLIC batten::tessellate GTest::gmock fmt::fmt)

add_library(batten_gl_test_support STATIC
    support/gl_test.cpp support/minimum_limits.cpp support/pictures.cpp)
target_link_libraries(batten_gl_test_support PUBLIC batten_test_support batten::render batten_glad)

# batten_add_test(NAME [OPTIMIZE] SOURCES... LINK TARGETS...) builds NAME_tests and hands it to CTest
# whole, so that its cases share one process and one GL context. OPTIMIZE is for tests that compute
# much themselves.
function(batten_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg OPTIMIZE "" LINK)
    add_executable(${name}_tests ${arg_UNPARSED_ARGUMENTS})
    target_link_libraries(${name}_tests PRIVATE batten_test_support GTest::gmock_main ${arg_LINK})
    # Tests compile in half the time without optimisation; the code under test keeps its own.
    target_compile_options(${name}_tests PRIVATE $<IF:$<BOOL:${arg_OPTIMIZE}>,-O1,-O0>)
    if(BATTEN_SANITIZE AND arg_OPTIMIZE)
        # Checking the tests' own arithmetic would take minutes. The libraries keep every check.
        target_compile_options(${name}_tests PRIVATE -fno-sanitize=undefined,float-cast-overflow)
    endif()
    add_test(NAME ${name} COMMAND ${name}_tests --gtest_brief=1)
endfunction()

foreach(folder spline motion scene io fuzz editor tessellate gl render preview gallery lab viewer
        cli docs soak package includes)
    add_subdirectory(${folder})
endforeach()
