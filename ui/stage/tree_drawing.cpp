#include "ui/stage/tree_drawing.h"

#include "ui/stage/blocks.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <tuple>
#include <vector>

namespace binduel {
namespace {

constexpr TextStyle caseStyle{Ink::OnItem, TextSize::Small};
constexpr TextStyle leafStyle{Ink::Text, TextSize::Small, true};
constexpr TextStyle edgeStyle{Ink::Muted, TextSize::Small};

// In em.
constexpr double nodeHeight = 1.65;
constexpr double leastNodeWidth = 2.2;
constexpr double caseCornerRadius = 0.25;

/// How much of a tree is shown.
struct Detail {
    bool exactLeaves = true;
    int reach = std::numeric_limits<int>::max(); ///< cases this far from the focus's path are folded
};

/// From all of it to the least.
std::vector<Detail> detailsFor(const CaseTree& tree, const TreeRoom& room) {
    const bool large = tree.cases().size() > mostUnfoldedCases;
    std::vector<Detail> details;
    if (std::isinf(room.height)) {
        return {{}, {false}};
    }
    if (!large) {
        details = {{}, {false}};
    }
    details.insert(details.end(), {{false, 4}, {false, 3}, {false, 2}, {false, 1}});
    return details;
}

/// Rounded down, the ratio is still at least that.
QString leastRatioLabel(const Case& source) {
    const std::string rounded = decimal(source.least, 3, Rounding::Down);
    return formatQt("≥ {}", pretty(source.least).size() <= rounded.size() ? pretty(source.least) : rounded);
}

/// With their texts, but not yet their sizes and places. `places` receives each case's node.
TreeNodes nodesOf(const CaseTree& tree, CaseId focus, Detail detail, std::vector<CaseId>& places) {
    const auto at = [](CaseId id) { return static_cast<std::size_t>(id); };
    std::vector<int> distances(tree.cases().size(), 1);
    for (CaseId id = focus == CaseId::None ? CaseId::Root : focus; id != CaseId::None; id = tree[id].parent) {
        distances[at(id)] = 0;
    }
    places.clear();
    TreeNodes nodes;
    for (const Case& source : tree.cases()) {
        TreeNode node{.source = static_cast<CaseId>(places.size())};
        int& distance = distances[at(node.source)];
        if (source.parent != CaseId::None) {
            distance += distance > 0 ? distances[at(source.parent)] : 0;
            node.parent = places[at(source.parent)];
        }
        places.push_back(distance > detail.reach ? node.parent : static_cast<CaseId>(nodes.all.size()));
        if (distance > detail.reach) {
            continue;
        }
        const bool ends = source.isLeaf() || distance == detail.reach;
        if (ends) {
            const QString exact = source.isLeaf() ? toQt(leafLabel(source)) : QString();
            const QString brief = detail.exactLeaves ? exact : leastRatioLabel(source);
            node.label = !source.isLeaf() ? brief + " …" : (brief.size() < exact.size() ? brief : exact);
            node.leaves = 1;
        } else {
            const Move& move = *source.move;
            node.label = toQt(labelOf(source, tree.setting()));
            node.ink =
                inkOf(move.kind == Move::Kind::Low ? Hierarchy::Low : Hierarchy::High, move.kind == Move::Kind::Sand);
        }
        if (source.parent != CaseId::None) {
            node.edgeLabel.text = toQt(outcomeLabel(tree, source));
            node.edgeLabel.style = edgeStyle;
            // The first bin's reply stands first, in whichever order the cases were found.
            std::vector<CaseId>& siblings = nodes[node.parent].children;
            const auto isLater = [&](CaseId other) { return tree[nodes[other].source].outcome > source.outcome; };
            siblings.insert(std::find_if(siblings.begin(), siblings.end(), isLater), places.back());
        }
        nodes.all.push_back(node);
    }
    // Backwards, so that a node's count is complete before it is added to its parent's.
    for (auto node = nodes.all.rbegin(); node->parent != CaseId::None; ++node) {
        nodes[node->parent].leaves += node->leaves;
    }
    return nodes;
}

void sizeToLabels(TreeNodes& nodes, const Look& look) {
    for (TreeNode& node : nodes.all) {
        const double textWidth = look.width(node.label, node.isLeaf() ? leafStyle : caseStyle);
        node.rect.setSize({std::max(leastNodeWidth * look.em, textWidth + look.em), nodeHeight * look.em});
    }
}

using Arrangement = std::optional<double> (*)(TreeNodes&, double, const Look&);
/// The most readable first.
constexpr std::array<Arrangement, 3> arrangements{arrangeTopDown, arrangeSideways, arrangeAsOutline};

double rightEdgeOf(const TreeNodes& nodes) {
    double right = 0;
    for (const TreeNode& node : nodes.all) {
        right = std::max(right, node.rect.right());
    }
    return right;
}

/// How a case stands in the game that is shown.
struct CaseState {
    bool lit = false; ///< on the path to the current case
    bool untried = false;
    bool masked = false;
    bool hidden = false;
};

std::vector<CaseState> statesOf(const TreeNodes& nodes, const TreeMarks& marks, CaseId current) {
    std::vector<CaseState> states(nodes.all.size());
    for (std::size_t i = 0; marks.explored != nullptr && i < states.size(); ++i) {
        states[i].untried = !marks.explored->tried(nodes.all[i].source);
        states[i].masked = marks.conceal && states[i].untried;
        states[i].hidden = states[i].masked && states[static_cast<std::size_t>(nodes.all[i].parent)].masked;
    }
    for (CaseId id = current; id != CaseId::None; id = nodes[id].parent) {
        states[static_cast<std::size_t>(id)].lit = true;
    }
    return states;
}

void drawCase(Drawing& drawing, const TreeNode& node, CaseState state, const Look& look) {
    // A move is a box in its item's colour; a leaf is a pill with its ratio.
    const double radius = (node.isLeaf() && !state.masked ? nodeHeight / 2 : caseCornerRadius) * look.em;
    TextStyle style = node.isLeaf() ? leafStyle : caseStyle;
    Ink ink = node.ink;
    if (state.untried) {
        ink = Ink::UntriedEdge;
        style.ink = Ink::Muted;
    } else if (state.lit && node.isLeaf()) {
        ink = Ink::LitLeaf;
        style.ink = Ink::Accent;
    }
    drawing.emplace_back(Box{node.rect, ink, radius});
    if (state.lit && !node.isLeaf()) {
        drawing.emplace_back(Box{node.rect, Ink::Current, radius});
    }
    drawing.emplace_back(Label{node.rect.center(), Align::Centre, state.masked ? "?" : node.label, style});
    if (!node.edgeLabel.text.isEmpty()) {
        drawing.emplace_back(node.edgeLabel);
    }
}

} // namespace

TreeMarks marksAt(const ExploredCases& explored, NodeId node) {
    return {.current = explored.caseAt(node), .reply = node == NodeId::Root ? CaseId::None : explored.caseAfter(node)};
}

TreeLayout::TreeLayout(const CaseTree& tree, const TreeRoom& room, const Look& look)
    : look_(look), height_(std::numeric_limits<double>::infinity()) {
    const double smallest = std::min(look.em, room.smallestEm.value_or(look.em));
    bool withinWidth = false;
    for (const Detail detail : detailsFor(tree, room)) {
        std::vector<CaseId> places;
        TreeNodes unplaced = nodesOf(tree, room.focus, detail, places);
        for (Look tried = look;; tried.em = std::max(smallest, 0.93 * tried.em)) {
            sizeToLabels(unplaced, tried);
            for (const Arrangement arrange : arrangements) {
                TreeNodes nodes = unplaced;
                const std::optional<double> taken = arrange(nodes, room.width, tried);
                const bool narrow = taken && rightEdgeOf(nodes) <= room.width;
                if (taken && std::pair(!narrow, *taken) < std::pair(!withinWidth, height_)) {
                    std::tie(look_, nodes_, height_, withinWidth) = std::tuple(tried, std::move(nodes), *taken, narrow);
                    places_ = places;
                }
                if (withinWidth && height_ <= room.height) {
                    return;
                }
            }
            if (tried.em <= smallest) {
                break;
            }
        }
    }
}

std::optional<CaseId> TreeLayout::caseAt(QPointF point) const {
    const std::vector<TreeNode>& all = nodes_.all;
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const TreeNode& node) { return node.rect.contains(point); });
    return found == all.end() ? std::nullopt : std::optional(found->source);
}

double TreeLayout::heightWith(const TreeMarks& marks) const {
    if (!marks.conceal) {
        return height_;
    }
    const std::vector<CaseState> states = statesOf(nodes_, marks, placeOf(marks.current));
    double bottom = 0;
    for (std::size_t i = 0; i < states.size(); ++i) {
        bottom = states[i].hidden ? bottom : std::max(bottom, nodes_.all[i].rect.bottom());
    }
    return std::min(height_, bottom + 0.3 * look_.em);
}

Drawing TreeLayout::draw(const TreeMarks& marks) const {
    const std::vector<CaseState> states = statesOf(nodes_, marks, placeOf(marks.current));
    Drawing drawing;
    Drawing litEdges;
    for (std::size_t i = 1; i < states.size(); ++i) {
        if (states[i].lit || static_cast<CaseId>(i) == placeOf(marks.reply)) {
            litEdges.emplace_back(Stroke{nodes_.all[i].edge, Ink::LitEdge});
        } else if (!states[i].hidden) {
            drawing.emplace_back(Stroke{nodes_.all[i].edge, states[i].untried ? Ink::UntriedEdge : Ink::Edge});
        }
    }
    // Siblings' edges may share their first stretch, and there the lit one must lie on top.
    drawing.insert(drawing.end(), litEdges.begin(), litEdges.end());
    for (std::size_t i = 0; i < states.size(); ++i) {
        if (!states[i].hidden) {
            drawCase(drawing, nodes_.all[i], states[i], look_);
        }
    }
    return drawing;
}

} // namespace binduel
