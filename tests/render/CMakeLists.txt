add_executable(expand_shaders EXCLUDE_FROM_ALL expand_shaders.cpp)
target_link_libraries(expand_shaders PRIVATE batten::render fmt::fmt)
add_custom_target(check_shaders
    COMMAND ${CMAKE_COMMAND} -E rm -rf expanded
    COMMAND expand_shaders expanded
    COMMAND sh -c "glslangValidator --quiet expanded/*"
    COMMENT "Validating the shaders"
    VERBATIM)
