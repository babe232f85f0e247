file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*.*)
set(embed_script ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake)
add_custom_command(
    OUTPUT shader_files.cpp
    COMMAND ${CMAKE_COMMAND} "-DSHADERS=${shaders}" -DOUTPUT=shader_files.cpp -P ${embed_script}
    DEPENDS ${shaders} ${embed_script}
    COMMENT "Embedding the shaders"
    VERBATIM)
# Alone, it compiles in a moment after a shader is edited.
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/shader_files.cpp PROPERTIES
    SKIP_UNITY_BUILD_INCLUSION ON)

batten_add_library(render
    ${CMAKE_CURRENT_BINARY_DIR}/shader_files.cpp
    backend.cpp
    engine.cpp
    evaluators/compute_evaluator.cpp
    evaluators/cpu_evaluator.cpp
    evaluators/draw.cpp
    evaluators/evaluate_vertex.cpp
    evaluators/strips.cpp
    evaluators/tess_evaluator.cpp
    evaluators/vertex_stream.cpp
    host_target.cpp
    layer.cpp
    main_memory.cpp
    options.cpp
    overlays/convex_hull.cpp
    overlays/differential.cpp
    overlays/grid.cpp
    overlays/guides.cpp
    overlays/legend.cpp
    overlays/lettering.cpp
    overlays/marks.cpp
    overlays/overlay_stack.cpp
    overlays/polygon_guide.cpp
    overlays/round_numbers.cpp
    overlays/sampler.cpp
    overlays/theme.cpp
    patch_buffers.cpp
    picture.cpp
    programs.cpp
    rasterizers/curve_image.cpp
    rasterizers/quad_indices.cpp
    rasterizers/quad_rasterizer.cpp
    rasterizers/regions.cpp
    rasterizers/tile_lists.cpp
    rasterizers/tile_rasterizer.cpp
    renderer.cpp
    stage_clock.cpp)
target_link_libraries(batten_render
    PUBLIC batten::tessellate batten::gl PRIVATE batten_glad fmt::fmt)
batten_publish(render camera.h options.h renderer.h)
