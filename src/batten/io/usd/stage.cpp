#include "batten/io/usd/stage.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/limits.h"
#include "batten/io/text.h"

namespace batten::detail::usd {
namespace {

/// What may bear on one prim, and how much work all of them may take beyond a share for each spec.
constexpr std::size_t kMaxOpinions = 10'000;
constexpr std::size_t kMaxSteps = 10'000'000;
constexpr std::size_t kStepsForEachSpec = 100;

/// Strongest first.
enum class Arc : std::uint8_t { Inherit, Variant, Reference, Payload, Specialize };

struct ArcKey {
    std::string_view key;
    Arc arc;
};

constexpr std::array kArcKeys{ArcKey{"inherits", Arc::Inherit},
                              ArcKey{"references", Arc::Reference}, ArcKey{"payload", Arc::Payload},
                              ArcKey{"specializes", Arc::Specialize}};

/// The opinions about a prim, as the tree of arcs that brings them in. Taken parents first, its
/// nodes run from strong to weak.
struct Node {
    const Spec* spec = nullptr;  ///< none where only the arcs of an ancestor have something to say
    Arc arc = Arc::Reference;
    bool variantsChosen = false;
    std::vector<Node> arcs{};
};

/// Adds a prim's own arcs, which are in order. Each is stronger than one of the same kind from an
/// ancestor.
void attach(Node& node, std::vector<Node> added) {
    std::vector<Node> merged;
    std::merge(std::make_move_iterator(added.begin()), std::make_move_iterator(added.end()),
               std::make_move_iterator(node.arcs.begin()), std::make_move_iterator(node.arcs.end()),
               std::back_inserter(merged),
               [](const Node& a, const Node& b) { return a.arc < b.arc; });
    node.arcs = std::move(merged);
}

/// Every spec, strongest first. What is specialised is weaker than all the rest.
std::vector<const Spec*> specsOf(const Node& tree) {
    std::vector<const Spec*> specs;
    std::vector<const Node*> bases{&tree};
    const auto visit = [&](const auto& self, const Node& node) -> void {
        if (node.spec != nullptr) {
            specs.push_back(node.spec);
        }
        for (const Node& arc : node.arcs) {
            if (arc.arc == Arc::Specialize) {
                bases.push_back(&arc);
            } else {
                self(self, arc);
            }
        }
    };
    for (std::size_t next = 0; next < bases.size();) {
        visit(visit, *bases[next++]);
    }
    return specs;
}

/// Variant sets in the order that the prim lists them, then any that it forgot to.
std::vector<std::string_view> variantSetsOf(const Spec& spec) {
    std::vector<std::string_view> names;
    if (const Value* listed = lookUp(spec.metadata, "variantSets")) {
        names.assign(listed->texts.begin(), listed->texts.end());
    }
    const std::set<std::string_view> known(names.begin(), names.end());
    for (const auto& [name, variants] : spec.variantSets) {
        if (!known.contains(name)) {
            names.emplace_back(name);
        }
    }
    return names;
}

/// A path such as /a/b or ../c, as the names that lead to it from the root.
std::vector<std::string_view> namesAlong(std::string_view path, const Spec& from) {
    std::vector<std::string_view> names;
    for (const Spec* spec = &from; !path.starts_with('/') && spec->parent != nullptr;
         spec = spec->parent) {
        names.insert(names.begin(), spec->name);
    }
    while (!path.empty()) {
        const std::string_view name = path.substr(0, path.find('/'));
        path.remove_prefix(std::min(name.size() + 1, path.size()));
        if (name == ".." && !names.empty()) {
            names.pop_back();
        } else if (!name.empty() && name != ".") {
            names.push_back(name);
        }
    }
    return names;
}

class Composer {
public:
    Composer(const Layer& layer, Load& load)
        : root_{.spec = &layer.front(), .variantsChosen = true},
          load_(load),
          stepsLeft_(kMaxSteps + kStepsForEachSpec * layer.size()) {}

    UsdStage compose() && {
        primOf(root_, 0);
        return std::move(stage_);
    }

private:
    void spend(std::size_t steps) {
        if (steps > stepsLeft_) {
            throw Error("its references and variants multiply beyond what Batten composes");
        }
        stepsLeft_ -= steps;
    }

    static void checkDepth(std::size_t depth, const Spec& spec) {
        if (depth > kMaxNesting) {
            throw Error(fmt::format("line {}: references form a cycle, or nest more than {} deep",
                                    spec.line, kMaxNesting));
        }
    }

    /// Pays for a pass over a tree, and returns its size.
    std::size_t measure(const Node& node, std::size_t depth, const Spec& blamed) {
        checkDepth(depth, blamed);
        spend(1);
        std::size_t size = 1;
        for (const Node& arc : node.arcs) {
            size += measure(arc, depth + 1, blamed);
        }
        checkSize(size, blamed);
        return size;
    }

    static void checkSize(std::size_t size, const Spec& blamed) {
        if (size > kMaxOpinions) {
            throw Error(fmt::format("line {}: references multiply to more than {} for one prim",
                                    blamed.line, kMaxOpinions));
        }
    }

    const Prim* primOf(const Node& tree, std::size_t depth) {
        Prim prim{.specs = specsOf(tree)};
        if (const auto found = prims_.find(prim.specs); found != prims_.end()) {
            return found->second;
        }
        checkDepth(depth, *prim.specs.front());
        // Whoever reads the prim goes through its attributes and its xformOps.
        const Value* operations = prim.value("xformOpOrder");
        for (const Spec* spec : prim.specs) {
            spend(spec->attributes.size() / 8 + (operations ? operations->texts.size() : 0));
        }
        if (depth == 0 || (prim.isDefined() && prim.isActive())) {
            std::set<std::string_view> seen;
            for (std::size_t i = prim.specs.size(); i-- > 0;) {
                for (const Spec* child : prim.specs[i]->children) {
                    spend(1 + child->name.size() / 64);
                    if (seen.insert(child->name).second) {
                        Node below = childOf(tree, child->name, 0);
                        chooseVariants(below, 0);
                        prim.children.push_back(primOf(below, depth + 1));
                    }
                }
            }
        }
        prim.index = stage_.size();
        const Prim& added = stage_.emplace_back(std::move(prim));
        return prims_[added.specs] = &added;
    }

    /// What a tree says about one of its prim's children, with the arcs of that child but for its
    /// variants. Those wait, since a prim that refers to it may select others.
    Node childOf(const Node& parent, std::string_view name, std::size_t depth) {
        spend(1);
        Node child{.arc = parent.arc};
        for (const Node& arc : parent.arcs) {
            Node below = childOf(arc, name, depth + 1);
            if (below.spec != nullptr || !below.arcs.empty()) {
                child.arcs.push_back(std::move(below));
            }
        }
        if (parent.spec != nullptr) {
            if (const auto* found = lookUp(parent.spec->childrenByName, name)) {
                child.spec = *found;
                followArcs(child, depth);
            }
        }
        return child;
    }

    void followArcs(Node& node, std::size_t depth) {
        const Spec& spec = *node.spec;
        checkDepth(depth, spec);
        if (std::ranges::find(following_, &spec) != following_.end()) {
            throw Error(fmt::format("line {}: references form a cycle through the prim {}",
                                    spec.line, excerpt(spec.name)));
        }
        following_.push_back(&spec);
        std::vector<Node> added;
        std::size_t size = 0;
        for (const auto& [key, arc] : kArcKeys) {
            const Value* list = lookUp(spec.metadata, key);
            for (std::size_t i = 0; list != nullptr && i < list->targets.size(); ++i) {
                if (const Node* target = resolve(list->targets[i], arc, spec, depth + 1)) {
                    size += measure(*target, depth + 1, spec);
                    checkSize(size, spec);
                    added.emplace_back(*target).arc = arc;
                }
            }
        }
        following_.pop_back();
        if (!added.empty()) {
            attach(node, std::move(added));
        }
    }

    /// Null if the target is in another file, or is not there.
    const Node* resolve(const Target& target, Arc arc, const Spec& from, std::size_t depth) {
        spend(1);
        const auto [known, isNew] = resolved_.try_emplace(&target, nullptr);
        if (!isNew) {
            return known->second;
        }
        if (!target.asset.empty()) {
            load_.skip(arc == Arc::Payload ? "external payload" : "external reference");
            load_.warn(fmt::format("line {}: {} is another file, which is not opened; {}",
                                   from.line, excerpt(target.asset), kFlattenHint));
            return nullptr;
        }
        const Value* defaultPrim = lookUp(root_.spec->metadata, "defaultPrim");
        const bool byDefault = target.path.empty() && defaultPrim != nullptr;
        const std::string_view path = byDefault ? defaultPrim->text() : target.path;
        spend(path.size() / 16);
        known->second = nodeAt(namesAlong(path, target.path.empty() ? *root_.spec : from), depth);
        // A class need not exist: it is a place for other files to put their opinions.
        if (known->second == nullptr && (arc == Arc::Reference || arc == Arc::Payload)) {
            load_.skip("unresolved reference");
            load_.warn(fmt::format("line {}: a reference leads to {}, which is not in the file",
                                   from.line, path.empty() ? "the default prim" : excerpt(path)));
        }
        return known->second;
    }

    const Node* nodeAt(const std::vector<std::string_view>& names, std::size_t depth) {
        const Node* node = &root_;
        for (const std::string_view name : names) {
            auto found = targets_.find({node, name});
            if (found == targets_.end()) {
                Node parent = *node;
                chooseVariants(parent, depth);
                found = targets_.emplace(std::pair(node, name), childOf(parent, name, depth)).first;
            }
            node = &found->second;
            if (node->spec == nullptr && node->arcs.empty()) {
                return nullptr;
            }
        }
        return names.empty() ? nullptr : node;
    }

    /// One set at a time, strongest first, since a variant may select in other sets or bring more.
    void chooseVariants(Node& tree, std::size_t depth) {
        while (true) {
            const Spec& strongest = *specsOf(tree).front();
            measure(tree, 0, strongest);
            Node* node = firstUnchosen(tree);
            if (node == nullptr) {
                return;
            }
            node->variantsChosen = true;
            for (const std::string_view set : variantSetsOf(*node->spec)) {
                spend(set.size() / 64);
                measure(tree, 0, strongest);
                if (const Spec* selected = selectedVariant(tree, *node->spec, set)) {
                    Node variant{.spec = selected, .arc = Arc::Variant};
                    followArcs(variant, depth + 1);
                    const auto weaker =
                        std::ranges::upper_bound(node->arcs, Arc::Variant, {}, &Node::arc);
                    node->arcs.insert(weaker, std::move(variant));
                }
            }
        }
    }

    static Node* firstUnchosen(Node& node) {
        if (!node.variantsChosen && node.spec != nullptr && !node.spec->variantSets.empty()) {
            return &node;
        }
        for (Node& arc : node.arcs) {
            if (Node* found = firstUnchosen(arc)) {
                return found;
            }
        }
        return nullptr;
    }

    const Spec* selectedVariant(const Node& tree, const Spec& owner, std::string_view set) {
        const auto* variants = lookUp(owner.variantSets, set);
        if (variants == nullptr) {
            return nullptr;
        }
        const Value* selection =
            Prim{.specs = specsOf(tree)}.metadata("variants/" + std::string(set));
        if (selection == nullptr) {
            if (unselected_.insert(variants).second) {
                load_.skip("variant set with no selection");
            }
            return nullptr;
        }
        const auto* variant = lookUp(*variants, selection->text());
        return variant == nullptr ? nullptr : *variant;
    }

    Node root_;
    Load& load_;
    std::size_t stepsLeft_;
    UsdStage stage_;
    std::map<std::vector<const Spec*>, const Prim*> prims_;
    std::map<std::pair<const Node*, std::string_view>, Node> targets_;  ///< by parent and name
    std::map<const Target*, const Node*> resolved_;
    std::vector<const Spec*> following_;  ///< whose arcs are being followed, outermost first
    std::set<const void*> unselected_;
};

}  // namespace

UsdStage compose(const Layer& layer, Load& load) {
    return Composer(layer, load).compose();
}

}  // namespace batten::detail::usd
