// Linux's panel-timing.yaml and display-timings.yaml.
#include "timing/formats/tree/bindings.h"

#include <algorithm>
#include <array>

#include "core/text.h"
#include "timing/formats/tree/link.h"
#include "timing/formats/tree/panel_simple.h"

namespace timing::tree {
namespace {

constexpr FigureNames kTimingProperties{"clock-frequency", "hactive",     "hfront-porch",
                                        "hsync-len",       "hback-porch", "vactive",
                                        "vfront-porch",    "vsync-len",   "vback-porch"};

// `which` is 0 for the minimum, 1 for the typical and 2 for the maximum.
Timing figures_at(const Node& node, const FigureNames& names, size_t which) {
  const auto cell = [&](std::string_view name) {
    const Property* property = node.find(name);
    const size_t size = property != nullptr ? property->cells.size() : 1;
    if (size != 1 && size != 3)
      throw core::Error{property->where, "{} has {} cells; give one, or <min typ max>", name, size};
    return size == 3 ? which : 0;
  };
  const auto count = [&](size_t i) { return node.count(names[i], cell(names[i])); };
  return {node.number(names[0], cell(names[0])),
          {count(1), count(2), count(3), count(4)},
          {count(5), count(6), count(7), count(8)}};
}

// clock-frequency alone also belongs to buses and oscillators.
bool is_timing_node(const Node& node) {
  const auto figures = std::ranges::count_if(kTimingProperties, [&](auto name) { return node.has(name); });
  return figures >= 4 || (figures > 0 && node.name.starts_with("panel-timing"));
}

bool is_in_list(const Node& node) {
  return node.parent != nullptr && node.parent->name.starts_with("display-timings");
}

Mode read_timing_node(const Node& node) {
  Mode mode = read_figures(node, kTimingProperties);
  for (const auto& [property, polarity] :
       {std::pair{"hsync-active", &mode.h.polarity}, std::pair{"vsync-active", &mode.v.polarity},
        std::pair{"de-active", &mode.de}, std::pair{"pixelclk-active", &mode.clock_edge}}) {
    if (const auto active = node.known(property)) *polarity = positive_if(*active != 0);
  }
  mode.interlaced = node.has("interlaced");
  mode.doublescan = node.has("doublescan");

  const Node& panel = owner_of_timing(node);
  mode.width_mm =
      static_cast<int>(std::clamp<std::int64_t>(panel.known("width-mm").value_or(0), 0, kMaxCount));
  mode.height_mm =
      static_cast<int>(std::clamp<std::int64_t>(panel.known("height-mm").value_or(0), 0, kMaxCount));
  const std::string compatible = panel.parent != nullptr ? panel.word("compatible") : "";
  if (const size_t comma = compatible.find(','); comma != std::string::npos)
    mode.model = core::upper(compatible.substr(comma + 1));
  return mode;
}

struct Binding {
  bool (*matches)(const Node&);
  Mode (*read)(const Node&);
};

constexpr auto kBindings = std::to_array<Binding>({
    {is_timing_node, read_timing_node},
    // An Allwinner board file describes its unused outputs with zeros.
    {[](const Node& node) {
       return node.has("lcd_ht") && node.known("lcd_x") != 0 && node.known("lcd_ht") != 0;
     },
     read_allwinner},
    {[](const Node& node) { return node.has("basic_setting") && node.has("lcd_timing"); }, read_amlogic},
});

const Binding* binding_of(const Node& node) {
  const auto* found =
      std::ranges::find_if(kBindings, [&](const Binding& each) { return each.matches(node); });
  return found != kBindings.end() ? found : nullptr;
}

// A panel that is enabled, and whose timing is in its driver.
const Node* panel_without_timing(const Tree& tree) {
  const KnownPanels known;
  for (const Node* node : tree.present_nodes()) {
    const bool is_panel = (node->name.starts_with("panel") && node->has("compatible")) || known.has(*node);
    if (is_panel && node->disabled_by() == nullptr && node->child("panel-timing") == nullptr &&
        node->child("display-timings") == nullptr)
      return node;
  }
  return nullptr;
}

std::string why_no_timing(const Devicetree& devicetree) {
  const Tree& tree = devicetree.tree;
  for (const Node& node : tree.nodes()) {
    if (!node.name.starts_with("display-timings") && !node.name.starts_with("panel-timing")) continue;
    return fmt::format(
        "{} (line {}) has no figures, so a boot loader or another file fills them in; give /proc/device-tree "
        "of the running board",
        core::printable(node.name), node.where.line);
  }
  for (const Node& node : tree.nodes()) {
    const bool is_panel = node.name.find("panel") != std::string::npos ||
                          node.name.find("lcd") != std::string::npos ||
                          node.name.find("display") != std::string::npos;
    const std::string compatible = node.word("compatible");
    if (!is_panel || compatible.find(',') == std::string::npos) continue;
    return fmt::format(
        "{} (line {}) has only compatible = {}, so its timing is in the kernel driver; give that driver's "
        "source or modetest's output, or use panel-board-check",
        core::printable(node.name), node.where.line, core::quoted(compatible));
  }
  if (!devicetree.missing.empty())
    return fmt::format("the include {} was not found; name its folder with -I", devicetree.missing[0]);
  return "the devicetree has no panel-timing or display-timings node; the timing is in an included file, an "
         "EDID or the kernel driver";
}

}  // namespace

Mode read_figures(const Node& node, const FigureNames& names) {
  Mode mode{figures_at(node, names, 1)};
  const TimingRange range{figures_at(node, names, 0), figures_at(node, names, 2)};
  if (range.min != range.max) mode.range = range;
  return mode;
}

bool holds_timing(const Node& node) { return binding_of(node) != nullptr; }

const Node& owner_of_timing(const Node& node) {
  const Node* owner = is_in_list(node) ? node.parent->parent : node.parent;
  return owner != nullptr && is_timing_node(node) ? *owner : node;
}

bool is_native(const Tree& tree, const Node& node) {
  if (!is_in_list(node)) return true;
  const Node* native = tree.target(*node.parent, "native-mode");
  return &node ==
         (native != nullptr ? native : *std::ranges::find(node.parent->children, false, &Node::deleted));
}

Mode read_timing(const Tree& tree, const Node& node) {
  Mode mode = binding_of(node)->read(node);
  mode.name = node.name;
  mode.where = node.where;
  mode.preferred = is_timing_node(node) && is_native(tree, node);
  return mode;
}

void read_bindings(const Devicetree& devicetree, Reading& reading) {
  const Tree& tree = devicetree.tree;
  std::vector<const Node*> timings = tree.present_nodes();
  std::erase_if(timings, [](const Node* node) { return !holds_timing(*node); });
  if (timings.size() > kMaxTimingNodes)
    throw core::Error{"more than {} timing nodes; cut the file down to the panel", kMaxTimingNodes};
  if (timings.empty()) return reading.explain(why_no_timing(devicetree));

  std::vector<std::string> doubts = devicetree.doubts;
  for (const std::string& include : devicetree.missing)
    doubts.push_back(fmt::format(
        "the include {} was not found, and may change the mode; name its folder with -I", include));
  for (const std::string& doubt : doubts) reading.input().warn(0, doubt);
  const bool all_disabled =
      std::ranges::all_of(timings, [](const Node* node) { return node->disabled_by() != nullptr; });
  if (const Node* fitted = all_disabled ? panel_without_timing(tree) : nullptr) {
    doubts.push_back(
        fmt::format("this node is disabled, and the panel that is enabled is {} ({}); use panel-board-check",
                    core::quoted(fitted->word("compatible")), fitted->where.str()));
  }

  const Graph graph{tree};
  for (const Node* node : timings) {
    reading.attempt(node->where, [&] {
      Mode mode = read_timing(tree, *node);
      if (!mode.link) mode.link = wiring_of(graph, owner_of_timing(*node), node).link;
      mode.doubts = doubts;
      mode.notes.insert(mode.notes.end(), devicetree.notes.begin(), devicetree.notes.end());
      if (const Node* off = node->disabled_by()) {
        mode.notes.push_back(fmt::format("its node {} is disabled", off->name));
        mode.preferred = false;
        mode.disabled = true;
      }
      reading.add(std::move(mode), 0);
    });
  }
}

}  // namespace timing::tree
