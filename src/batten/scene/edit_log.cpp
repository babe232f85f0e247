#include "batten/scene/edit_log.h"

namespace batten::detail {

void EditLog::record(const Edit& edit, std::size_t keep) {
    if (history_.use_count() == 1) {
        return;  // nobody holds a bookmark
    }
    if (edits_.size() >= 2 * keep) {
        forgotten_ += edits_.size() - keep;
        edits_.erase(edits_.begin(), edits_.end() - static_cast<std::ptrdiff_t>(keep));
    }
    edits_.push_back(edit);
}

void EditLog::restart() {
    // A token that no reader holds is as good as new, which spares an allocation a curve.
    if (history_.use_count() != 1) {
        history_ = std::make_shared<const char>();
    }
    forgotten_ = 0;
    edits_.clear();
}

std::optional<std::span<const Edit>> EditLog::since(const Bookmark& bookmark) const {
    if (bookmark.history != history_ || bookmark.position < forgotten_) {
        return std::nullopt;
    }
    return std::span(edits_).subspan(bookmark.position - forgotten_);
}

}  // namespace batten::detail
