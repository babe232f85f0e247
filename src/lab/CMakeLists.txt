batten_add_library(lab
    cad_sheet.cpp
    chart.cpp
    flow.cpp
    line_set.cpp
    measure.cpp
    pixel_error.cpp
    records.cpp
    report.cpp
    scenes.cpp
    table.cpp
    tracer.cpp)
target_link_libraries(batten_lab
    PUBLIC batten::render batten_glad
    PRIVATE batten::io fmt::fmt nlohmann_json::nlohmann_json)
