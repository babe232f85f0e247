#include "batten/scene/edit_log.h"

#include <utility>

#include <gtest/gtest.h>

namespace batten::test {
namespace {

using detail::EditLog;

TEST(EditLog, ShowsEachReaderWhatItHasMissed) {
    EditLog log;
    const EditLog::Bookmark early = log.now();
    log.record({.curve = 4}, 10);
    const EditLog::Bookmark late = log.now();
    log.record({.curve = 7}, 10);
    EXPECT_EQ(log.since(early).value().size(), 2);
    ASSERT_EQ(log.since(late).value().size(), 1);
    EXPECT_EQ(log.since(late).value()[0].curve, 7);
    EXPECT_TRUE(log.since(log.now()).value().empty());
}

TEST(EditLog, RemembersAsManyAsAskedAndForgetsOldEdits) {
    EditLog log;
    std::vector<EditLog::Bookmark> bookmarks;
    for (std::size_t i = 0; i < 50; ++i) {
        bookmarks.push_back(log.now());
        log.record({.curve = i}, 5);
        if (i >= 4) {
            ASSERT_EQ(log.since(bookmarks[i - 4]).value().size(), 5);
            EXPECT_EQ(log.since(bookmarks[i - 4]).value()[0].curve, i - 4);
        }
    }
    EXPECT_FALSE(log.since(bookmarks[30]));
}

TEST(EditLog, KnowsNoBookmarkFromAnotherHistory) {
    EditLog log;
    EXPECT_FALSE(log.since({}));
    EXPECT_FALSE(log.since(EditLog().now()));
    const EditLog::Bookmark bookmark = log.now();
    log.restart();
    EXPECT_FALSE(log.since(bookmark));
}

TEST(EditLog, StartsAfreshInACopy) {
    EditLog log;
    const EditLog::Bookmark bookmark = log.now();
    const EditLog copy = log;
    EXPECT_FALSE(copy.since(bookmark));
    EXPECT_TRUE(log.since(bookmark));
    log = copy;
    EXPECT_FALSE(log.since(bookmark));
}

TEST(EditLog, KeepsItsHistoryWhenMoved) {
    EditLog log;
    const EditLog::Bookmark bookmark = log.now();
    const EditLog moved = std::move(log);
    EXPECT_TRUE(moved.since(bookmark));
}

}  // namespace
}  // namespace batten::test
