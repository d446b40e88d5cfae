#include <algorithm>
#include <cmath>

#include "core/text.h"
#include "source/source.h"
#include "spec/layout.h"

namespace source {
namespace {

using io::YamlNode;

// So that the solver can list every clock.
constexpr size_t kMaxSettings = 2'000'000;
constexpr size_t kMaxSteps = 100'000;

double read_positive(const YamlNode& node, std::string_view unit) {
  const double value = node.quantity(unit);
  if (value < 1e-3 || value > 1e11)
    node.fail("{} is out of range; give a figure above 0", core::quoted(node.text()));
  return value;
}

core::Limit read_bounds(const YamlNode& node, const std::string& unit, const Source& source) {
  node.allow({"min", "max", "advice", "from"});
  const auto bound = [&](const char* key) {
    return node.find(key) != nullptr ? std::optional{node.at(key).quantity(unit)} : std::nullopt;
  };
  core::Limit limit = core::Limit::between(bound("min"), bound("max"), unit);
  if (!limit.bounded()) node.fail("{} has no bound; give its min or its max", node.key);
  if (limit.min() && limit.max() && limit.min() > limit.max())
    node.fail("the min of {} is above its max; exchange them", node.key);
  limit.section = node.text("from", source.reference);
  limit.basis = source.basis;
  limit.advice = node.find("advice") != nullptr && node.at("advice").boolean();
  return limit;
}

std::optional<core::Limit> read_clock_bounds(const YamlNode* node, const Source& source) {
  return node != nullptr ? std::optional{read_bounds(*node, "MHz", source)} : std::nullopt;
}

std::map<std::string, core::Limit> read_counts(const YamlNode& node, std::string_view letters,
                                               const Source& source) {
  std::vector<std::string> ids;
  for (const char letter : letters) {
    for (const char* part : {"active", "front", "sync", "back", "blank", "total"})
      ids.push_back(fmt::format("{}{}", letter, part));
  }
  node.allow(ids);
  std::map<std::string, core::Limit> counts;
  for (const YamlNode& count : node.entries())
    counts[io::yaml_key(count.key)] = read_bounds(count, "", source);
  return counts;
}

// One figure, a list, or {min, max, step}. Rising; 1 when it is absent.
std::vector<double> read_steps(const YamlNode& node, std::string_view unit = "") {
  if (node.is_null()) return {1};
  if (node.is_scalar()) return {read_positive(node, unit)};
  std::vector<double> steps;
  if (node.is_list()) {
    for (const YamlNode& item : node.items()) steps.push_back(read_positive(item, unit));
  } else {
    node.allow({"min", "max", "step"});
    const double low = read_positive(node.at("min"), unit);
    const double step = node.find("step") != nullptr ? read_positive(node.at("step"), unit) : 1;
    const double count = std::floor(((read_positive(node.at("max"), unit) - low) / step) + 1e-9) + 1;
    if (count > kMaxSteps) node.fail("{} has more than {} steps; make the step larger", node.key, kMaxSteps);
    for (int i = 0; i < static_cast<int>(std::max(count, 0.0)); ++i) steps.push_back(low + (i * step));
  }
  if (steps.empty())
    node.fail("{} holds no figure; give a list, or a min that is not above the max", node.key);
  std::ranges::sort(steps);
  return steps;
}

void require_few(const YamlNode& node, size_t settings) {
  if (settings > kMaxSettings) {
    node.fail("the clock tree has more than {} settings; narrow it, or give the PLL only a min and a max",
              kMaxSettings);
  }
}

void read_pll(const YamlNode& node, ClockTree& tree) {
  node.allow({"min", "max", "rates", "reference", "pre-divider", "multiplier"});
  if (const YamlNode* rates = node.find("rates")) {
    node.allow({"rates"});
    tree.rates_hz = read_steps(*rates, "Hz");
    return;
  }
  const bool is_free = node.find("reference") == nullptr;
  if (is_free) node.allow({"min", "max"});
  tree.min_hz = node.find("min") != nullptr ? read_positive(node.at("min"), "Hz") : 0;
  tree.max_hz = is_free || node.find("max") != nullptr ? read_positive(node.at("max"), "Hz") : HUGE_VAL;
  if (tree.min_hz > tree.max_hz) node.fail("the PLL's min is above its max; exchange them");
  if (is_free) return;

  const std::vector<double> references = read_steps(node.at("reference"), "Hz");
  const std::vector<double> dividers = read_steps(node["pre-divider"]);
  const std::vector<double> multipliers = read_steps(node.at("multiplier"));
  require_few(node, references.size() * dividers.size() * multipliers.size());
  for (const double reference : references) {
    for (const double divider : dividers) {
      for (const double multiplier : multipliers) tree.rates_hz.push_back(reference * multiplier / divider);
    }
  }
  std::erase_if(tree.rates_hz,
                [&](double hz) { return hz < tree.min_hz || hz > std::min(tree.max_hz, 1e11); });
  if (tree.rates_hz.empty())
    node.fail("no setting of the PLL lies between its min and its max; check their units");
  std::ranges::sort(tree.rates_hz);
  tree.rates_hz.erase(std::ranges::unique(tree.rates_hz).begin(), tree.rates_hz.end());
}

ClockTree read_tree(const YamlNode& node, const Source& source) {
  node.allow({"pll", "divider", "gives", "shared", "rounds", "from"});
  ClockTree tree{.dividers = read_steps(node["divider"]),
                 .serial = node.at("gives").choice({"pixel-clock", "bit-clock"}) == 1,
                 .reference = node.text("from", source.reference)};
  read_pll(node.at("pll"), tree);
  require_few(node, tree.rates_hz.size() * tree.dividers.size());
  if (const YamlNode* shared = node.find("shared")) {
    tree.shared = shared->boolean();
    if (tree.shared && !tree.serial) shared->fail("only a bit clock can share its PLL; remove this line");
  }
  if (const YamlNode* rounds = node.find("rounds"))
    tree.rounding = static_cast<Rounding>(rounds->choice({"nearest", "down", "up"}));
  return tree;
}

DsiInput read_dsi(const YamlNode& node, const Source& source) {
  node.allow({"lanes", "clock", "reference-clock", "reference-multiplier"});
  const YamlNode* multiplier = node.find("reference-multiplier");
  return {static_cast<int>(node.at("lanes").integer(1, 8)), read_bounds(node.at("clock"), "MHz", source),
          read_clock_bounds(node.find("reference-clock"), source),
          multiplier != nullptr ? static_cast<int>(multiplier->integer(1, 64)) : 1};
}

void read_layouts(const YamlNode& root, Source& source) {
  if (const YamlNode* links = root.find("links")) {
    for (const YamlNode& count : links->is_list() ? links->items() : std::vector{*links})
      source.links.push_back(1 << count.choice({"1", "2", "4"}));
  }
  if (const YamlNode* mappings = root.find("mappings")) {
    for (const std::string& name : mappings->texts())
      source.mappings.emplace_back(core::at(mappings->where, [&] { return spec::parse_mapping(name).name; }));
  }
  if (const YamlNode* swaps = root.find("swaps-links")) source.swaps_links = swaps->boolean();
}

void read_alignment(const YamlNode& node, Source& source) {
  node.allow({"htotal", "vtotal", "hactive", "from"});
  const auto multiple = [&](const char* id) {
    return node.find(id) != nullptr ? static_cast<int>(node.at(id).integer(1, 4096)) : 1;
  };
  source.h_align = multiple("htotal");
  source.v_align = multiple("vtotal");
  source.width_align = multiple("hactive");
  source.align_reference = node.text("from", source.reference);
}

}  // namespace

Source read_source(const YamlNode& root) {
  if (root.is_map() && root.find("model") != nullptr)
    root.fail("this is a panel's spec, not a video source; give it with --panel");
  root.allow({"format", "name", "description", "compatible", "from", "basis", "links", "mappings",
              "swaps-links", "link-clock", "pixel-clock", "counts", "link-counts", "align", "clock-tree",
              "dsi", "registers", "devicetree"});
  if (root.at("format").integer(1, 1000) != 1)
    root.at("format").fail("only format 1 is known; use a newer release");
  Source source{.name = root.at("name").text(),
                .description = root.text("description"),
                .reference = root.text("from"),
                .devicetree = root["devicetree"]};
  if (const YamlNode* compatible = root.find("compatible")) source.compatibles = compatible->texts();
  if (const YamlNode* basis = root.find("basis")) {
    constexpr std::array kBases{core::Basis::stated, core::Basis::driver, core::Basis::assumed};
    source.basis = kBases.at(basis->choice({"stated", "driver", "assumed"}));
  }
  read_layouts(root, source);
  source.link_clock = read_clock_bounds(root.find("link-clock"), source);
  source.pixel_clock = read_clock_bounds(root.find("pixel-clock"), source);
  source.counts = read_counts(root["counts"], "hv", source);
  source.link_counts = read_counts(root["link-counts"], "h", source);
  read_alignment(root["align"], source);
  if (const YamlNode* tree = root.find("clock-tree")) source.tree = read_tree(*tree, source);
  if (const YamlNode* dsi = root.find("dsi")) source.dsi = read_dsi(*dsi, source);
  if (const YamlNode* registers = root.find("registers")) {
    source.registers = std::array{"sn65dsi8x"}.at(registers->choice({"sn65dsi8x"}));
    if (!source.dsi) registers->fail("these are a DSI bridge's registers; describe its input under dsi");
  }
  return source;
}

}  // namespace source
