batten_add_test(viewer document_test.cpp gestures_test.cpp navigator_test.cpp
    LINK batten::viewer_model)
