batten_add_test(io
    dxf_test.cpp
    json_test.cpp
    text_test.cpp
    write_test.cpp
    LINK batten::io PNG::PNG)
