batten_add_test(render OPTIMIZE
    accuracy_test.cpp
    color_test.cpp
    conformance_test.cpp
    limits_test.cpp
    picking_test.cpp
    scaling_test.cpp
    solid_test.cpp
    steps_test.cpp
    stroke_test.cpp
    thin_stroke_test.cpp
    updates_test.cpp
    LINK batten_gl_test_support)

batten_add_test(tiles OPTIMIZE true_picture.cpp crowd_test.cpp tiles_test.cpp
    LINK batten_gl_test_support)
batten_add_test(embedding OPTIMIZE host_scene.cpp embedding_test.cpp state_test.cpp
    LINK batten_gl_test_support)
add_executable(expand_shaders EXCLUDE_FROM_ALL expand_shaders.cpp)
target_link_libraries(expand_shaders PRIVATE batten::render batten_glad fmt::fmt)
add_custom_target(check_shaders
    COMMAND ${CMAKE_COMMAND} -E rm -rf expanded
    COMMAND expand_shaders expanded
    COMMAND sh -c "timeout 60 glslangValidator --quiet expanded/*"
    COMMENT "Validating the shaders"
    VERBATIM)
batten_add_test(overlays OPTIMIZE lettering_test.cpp overlay_geometry_test.cpp overlays_test.cpp
    LINK batten_gl_test_support)
batten_add_test(render_editing editing_test.cpp main_memory_test.cpp
    LINK batten_gl_test_support batten::editor)
