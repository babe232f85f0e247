target_sources(batten_editor PRIVATE fit_points.cpp fit_preview.cpp picture_file.cpp point_stash.cpp)
target_link_libraries(batten_editor PRIVATE PkgConfig::stb)
