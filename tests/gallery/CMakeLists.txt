batten_add_test(gallery drafting_test.cpp exhibits_test.cpp gallery_test.cpp LINK batten::gallery)
