batten_add_test(lab
    measure_test.cpp
    pixel_error_test.cpp
    report_test.cpp
    scenes_test.cpp
    LINK batten::lab batten_gl_test_support nlohmann_json::nlohmann_json)
