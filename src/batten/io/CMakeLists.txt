batten_add_library(io
    dxf.cpp
    dxf_groups.cpp
    geomdl.cpp
    json.cpp
    load.cpp
    output_file.cpp
    png.cpp
    read.cpp
    read_files.cpp
    scene_file.cpp
    text.cpp)
target_link_libraries(batten_io
    PUBLIC batten::scene
    PRIVATE fmt::fmt nlohmann_json::nlohmann_json PNG::PNG)
