# These link no OpenGL.
batten_add_test(tessellate OPTIMIZE camera_test.cpp steps_test.cpp LINK batten::tessellate)
