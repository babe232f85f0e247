// What has changed in a scene, so that a renderer uploads only that. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace batten::detail {

struct Edit {
    enum class Kind : std::uint8_t {
        Points,
        Style,
        Transform,
        Weights,
        Knots,  ///< `firstPoint` and `pointCount` count the knots that the curve lists
        Curve,  ///< anything about it but its group
        Inserted,
        Removed,
    };

    /// Whether it renumbers the curves after it. Each edit counts them as they were at its time.
    [[nodiscard]] bool changesList() const {
        return kind == Kind::Inserted || kind == Kind::Removed;
    }

    Kind kind = Kind::Points;
    std::size_t curve = 0;
    std::size_t firstPoint = 0;
    std::size_t pointCount = 0;
};

/// The recent edits of one scene. Any number of readers follow it, each with a bookmark.
class EditLog {
public:
    /// A place in one history. Holding the token keeps its address from being used again.
    struct Bookmark {
        std::shared_ptr<const char> history;
        std::size_t position = 0;
    };

    EditLog() = default;
    /// A copy would share the history's token.
    EditLog(const EditLog&) = delete;
    EditLog& operator=(const EditLog&) = delete;
    ~EditLog() = default;

    /// Appends an edit, and remembers at least the last `keep`.
    void record(const Edit& edit, std::size_t keep);

    /// Marks a change that no Edit describes. Every reader starts again.
    void restart();

    [[nodiscard]] Bookmark now() const { return {history_, forgotten_ + edits_.size()}; }

    /// Nothing if the bookmark is from another history or too old: then read the whole scene.
    [[nodiscard]] std::optional<std::span<const Edit>> since(const Bookmark& bookmark) const;

private:
    std::shared_ptr<const char> history_ = std::make_shared<const char>();
    std::size_t forgotten_ = 0;
    std::vector<Edit> edits_;
};

}  // namespace batten::detail
