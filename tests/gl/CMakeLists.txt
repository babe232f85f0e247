batten_add_test(gl program_test.cpp LINK batten_gl_test_support)
