#include "batten/io/json.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "batten/io/text.h"

namespace batten::detail {
namespace {

/// Far deeper than any format needs, and shallow enough for a Json's recursive destructor.
constexpr std::size_t kMaxDepth = 200;

std::string describe(const Json& json) {
    if (json.is<bool>()) {
        return json.boolean() ? "true" : "false";
    }
    if (json.is<double>()) {
        return fmt::format("{}", json.number());
    }
    if (json.is<std::string>()) {
        return "the text " + excerpt(json.string());
    }
    if (json.is<Json::Array>()) {
        return fmt::format("a list of {}", json.array().size());
    }
    return json.is<Json::Object>() ? "an object" : "null";
}

[[noreturn]] void mismatch(std::string_view expected, const Json& found) {
    throw Error(fmt::format("expected {}, but found {}", expected, describe(found)));
}

template <typename T>
const T& expect(const Json& json, std::string_view expected) {
    if (!json.is<T>()) {
        mismatch(expected, json);
    }
    return std::get<T>(json.value);
}

/// Where the parser stands once it has read `count` bytes.
std::string lineAndColumn(std::string_view text, std::size_t count) {
    const std::string_view before = text.substr(0, std::max<std::size_t>(count, 1) - 1);
    const std::string_view line = before.substr(before.rfind('\n') + 1);
    const auto startsCharacter = [](char c) { return (static_cast<unsigned char>(c) >> 6U) != 2; };
    return fmt::format("line {}, column {}", std::ranges::count(before, '\n') + 1,
                       std::ranges::count_if(line, startsCharacter) + 1);
}

/// The parser's reason, without its error number, its own position and its echo of the input.
std::string_view reasonIn(std::string_view message) {
    const std::size_t dash = message.find(" - ");
    message.remove_prefix(dash == std::string_view::npos ? message.find("] ") + 2 : dash + 3);
    return message.substr(0, std::min<std::size_t>(message.find("; last read"), 200));
}

class Builder final : public nlohmann::json::json_sax_t {
public:
    explicit Builder(std::string_view text) : text_(text) {}

    [[nodiscard]] Json take() { return std::move(root_); }

    bool null() override { return add({}); }
    bool boolean(bool value) override { return add({value}); }
    bool number_integer(number_integer_t n) override { return add({static_cast<double>(n)}); }
    bool number_unsigned(number_unsigned_t n) override { return add({static_cast<double>(n)}); }
    bool number_float(double n, const std::string& /*text*/) override { return add({n}); }
    bool string(std::string& text) override { return add({text}); }
    bool binary(binary_t& /*bytes*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open({Json::Object{}}); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool start_array(std::size_t /*size*/) override {
        Json::Array items;
        items.reserve(3);  // most arrays are points
        return open({std::move(items)});
    }

    bool key(std::string& name) override {
        std::get<Json::Object>(open_.back().value).push_back({name, {}});
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        const std::string_view rest =
            text_.substr(std::clamp<std::size_t>(position, 1, text_.size() + 1) - 1);
        throw Error(
            fmt::format("{}: not valid JSON{}: {}", lineAndColumn(text_, position),
                        rest.empty() ? "" : " at " + excerpt(rest.substr(0, rest.find('\n'))),
                        reasonIn(error.what())));
    }

private:
    bool add(Json json) {
        if (open_.empty()) {
            root_ = std::move(json);
        } else if (auto* items = std::get_if<Json::Array>(&open_.back().value)) {
            items->push_back(std::move(json));
        } else {
            std::get<Json::Object>(open_.back().value).back().value = std::move(json);
        }
        return true;
    }

    bool open(Json container) {
        if (open_.size() == kMaxDepth) {
            throw Error(fmt::format("the JSON is nested more than {} levels deep", kMaxDepth));
        }
        open_.push_back(std::move(container));
        return true;
    }

    bool close() {
        Json container = std::move(open_.back());
        open_.pop_back();
        return add(std::move(container));
    }

    std::string_view text_;
    std::vector<Json> open_;
    Json root_;
};

}  // namespace

bool Json::boolean() const {
    return expect<bool>(*this, "true or false");
}

double Json::number() const {
    return expect<double>(*this, "a number");
}

int Json::integer() const {
    const std::optional<int> whole = is<double>() ? wholeNumber(number()) : std::nullopt;
    if (!whole) {
        mismatch("a whole number of ordinary size", *this);
    }
    return *whole;
}

const std::string& Json::string() const {
    return expect<std::string>(*this, "text in quotes");
}

const Json::Array& Json::array() const {
    return expect<Array>(*this, "a list");
}

const Json::Object& Json::object() const {
    return expect<Object>(*this, "an object");
}

std::vector<double> Json::numbers() const {
    return list([](const Json& item) { return item.number(); });
}

std::vector<glm::dvec3> Json::points() const {
    return list([](const Json& item) {
        if (!item.is<Array>() || item.array().size() < 2 || item.array().size() > 3) {
            mismatch("[x, y] or [x, y, z]", item);
        }
        const Array& xyz = item.array();
        return glm::dvec3{xyz[0].number(), xyz[1].number(), xyz.size() == 3 ? xyz[2].number() : 0};
    });
}

const Json* Json::find(std::string_view key) const {
    const Object& members = object();
    const auto found = std::ranges::find(members, key, &Member::key);
    if (found == members.end()) {
        return nullptr;
    }
    if (std::ranges::find(found + 1, members.end(), key, &Member::key) != members.end()) {
        throw Error(fmt::format("\"{}\" is given twice", key));
    }
    return found->value.is<std::monostate>() ? nullptr : &found->value;
}

std::vector<std::string_view> JsonFields::unknownKeys() const {
    std::vector<std::string_view> keys;
    for (const Json::Member& member : object_->object()) {
        if (std::ranges::find(known_, member.key) == known_.end()) {
            keys.emplace_back(member.key);
        }
    }
    return keys;
}

Json parseJson(std::string_view text) {
    // The parser would take a zero byte for the end, and drop what follows.
    if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos) {
        throw Error(fmt::format("{}: not valid JSON: a zero byte", lineAndColumn(text, zero + 1)));
    }
    Builder builder(text);
    nlohmann::json::sax_parse(text, &builder, nlohmann::json::input_format_t::json,
                              /*strict=*/true, /*ignore_comments=*/true);
    return builder.take();
}

}  // namespace batten::detail
