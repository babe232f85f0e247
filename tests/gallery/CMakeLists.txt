batten_add_test(gallery gallery_test.cpp LINK batten::gallery)
