// The clocks that a tree fixes: assigned-clocks, as Linux's clk-conf.c reads them, and a DSI host's rate.
#include <algorithm>
#include <cmath>

#include "board/review.h"
#include "core/text.h"

namespace board {
namespace {

using timing::tree::Cell;

// One entry of a list of clocks. `id` is its number, or its macro where the header was not found.
struct ClockName {
  const Node* provider = nullptr;
  std::string id;

  [[nodiscard]] bool is_among(const io::YamlNode& ids) const {
    return std::ranges::count(ids.texts(), id) > 0;
  }
};

std::vector<ClockName> clock_list(const timing::tree::Tree& tree, const Node& node,
                                  std::string_view property) {
  std::vector<ClockName> list;
  const timing::tree::Property* found = node.find(property);
  for (size_t i = 0; found != nullptr && i < found->cells.size(); ++i) {
    const Cell& cell = found->cells[i];
    ClockName& clock = list.emplace_back(ClockName{tree.referred(cell)});
    const bool is_gap = cell.value == 0;
    if (is_gap || (clock.provider != nullptr && clock.provider->known("#clock-cells") == 0) ||
        ++i == found->cells.size())
      continue;
    clock.id = found->cells[i].value ? std::to_string(*found->cells[i].value) : found->cells[i].text;
    if (clock.provider != nullptr && clock.provider->known("#clock-cells") == 2) ++i;
  }
  return list;
}

// What the board's nodes assign to the clocks of the encoder's own clock controller.
class Assignments {
 public:
  Assignments(const timing::tree::Tree& tree, const Node& encoder)
      : tree_{tree}, provider_{tree.target(encoder, "clocks")}, nodes_{tree.present_nodes()} {
    std::erase_if(nodes_, [](const Node* node) {
      return !node->has("assigned-clocks") || node->disabled_by() != nullptr;
    });
    // They act as their nodes probe: the clock controller first, and the encoder after the nodes that hold
    // it.
    std::ranges::stable_sort(nodes_, {}, [&](const Node* node) {
      return node == provider_ ? 0 : (node == &encoder ? 3 : (encoder.is_within(*node) ? 1 : 2));
    });
  }

  [[nodiscard]] std::optional<ClockName> parent_of(const io::YamlNode& ids) const {
    std::optional<ClockName> parent;
    each(ids, [&](const Node& node, size_t index) {
      const auto parents = clock_list(tree_, node, "assigned-clock-parents");
      if (index < parents.size() && (parents[index].provider != nullptr || !parents[index].id.empty()))
        parent = parents[index];
    });
    return parent;
  }

  /// The rate, and the node that assigns it.
  [[nodiscard]] std::pair<std::optional<std::int64_t>, const Node*> rate_of(const io::YamlNode& ids) const {
    std::pair<std::optional<std::int64_t>, const Node*> rate;
    each(ids, [&](const Node& node, size_t index) {
      const timing::tree::Property* rates = node.find("assigned-clock-rates");
      if (rates != nullptr && index < rates->cells.size() && rates->cells[index].value != 0)
        rate = {rates->cells[index].value, &node};
    });
    return rate;
  }

 private:
  template <typename Visit>
  void each(const io::YamlNode& ids, const Visit& visit) const {
    for (const Node* node : nodes_) {
      const std::vector<ClockName> clocks = clock_list(tree_, *node, "assigned-clocks");
      for (size_t i = 0; i < clocks.size(); ++i) {
        if ((provider_ == nullptr || clocks[i].provider == provider_) && clocks[i].is_among(ids))
          visit(*node, i);
      }
    }
  }

  const timing::tree::Tree& tree_;
  const Node* provider_;
  std::vector<const Node*> nodes_;
};

std::int64_t channel_of(const Node& output) {
  for (const Node* node = &output; node != nullptr; node = node->parent) {
    if (node->is_named("lvds-channel")) return timing::tree::address_of(*node);
  }
  return 0;
}

// A PLL with a table takes its highest rate that is not above the one asked for, else its lowest
// (clk-fracn-gppll.c).
std::int64_t rate_taken(const source::ClockTree& tree, std::int64_t asked_hz) {
  if (tree.rates_hz.empty()) return asked_hz;
  std::int64_t taken = std::llround(std::ranges::min(tree.rates_hz));
  for (const double each : tree.rates_hz) {
    if (const std::int64_t hz = std::llround(each); hz <= asked_hz) taken = std::max(taken, hz);
  }
  return taken;
}

// panel-source(5) describes the keys.
void read_assigned_clocks(Review& review, timing::Mode& mode, source::Setup& setup) {
  const io::YamlNode& keys = setup.source.devicetree;
  if (keys.find("pll") == nullptr || !setup.source.tree) return;
  const timing::tree::Wiring& wiring = review.display.wiring;
  const Assignments assignments{review.graph.tree(), *wiring.encoder};
  const auto parent = assignments.parent_of(
      keys[channel_of(*wiring.output) == 1 && keys.find("second-mux") != nullptr ? "second-mux" : "mux"]);

  for (const io::YamlNode& fixed : keys["fixed-parents"].items()) {
    if (!parent || !parent->is_among(fixed.at("id"))) continue;
    const double hz = fixed.at("rate").quantity("Hz");
    mode.real_clock =
        timing::RealClock{std::llround(setup.source.tree->pixel_hz(hz, mode.link->links.value_or(1))),
                          fmt::format("assigned-clock-parents gives the encoder a fixed {}",
                                      timing::format_clock(std::llround(hz)))};
    return;
  }
  if (keys.find("driver-sets-pll") != nullptr && keys.at("driver-sets-pll").boolean()) {
    setup.pll_unknown = !parent || !parent->is_among(keys["pll"]);
    return;
  }
  const auto [rate, node] = assignments.rate_of(keys["pll"]);
  setup.pll_unknown =
      rate < 1'000'000 || rate > timing::kMaxClockHz || (parent && !parent->is_among(keys["pll"]));
  if (setup.pll_unknown) return;
  const std::int64_t taken = rate_taken(*setup.source.tree, *rate);
  setup.pll_hz = taken;
  review.record.notes.push_back(
      fmt::format("the PLL's rate is assigned at {}", place_of(*node, "assigned-clock-rates")));
  if (taken != rate) {
    review.record.notes.push_back(fmt::format("the PLL's driver has no rate of {}, and takes {}",
                                              timing::format_clock(*rate), timing::format_clock(taken)));
  }
}

// ti-sn65dsi83.c divides the DSI clock as if it were the least that carries the mode. samsung-dsim.c
// runs at samsung,burst-clock-frequency where there is one, whatever the mode.
void read_dsi_host(Review& review, timing::Mode& mode, source::Setup& setup) {
  const timing::tree::Wiring& wiring = review.display.wiring;
  std::int64_t lanes = wiring.encoder->known("ti,dsi-lanes").value_or(0);
  const Node* host = nullptr;
  for (const timing::tree::Connection& input : inputs_of(review.graph, *wiring.output)) {
    if (input.remote != nullptr && input.returned) host = timing::tree::device_of(*input.remote);
    for (const Node* endpoint : input.port->children) {
      if (const auto* listed = endpoint->find("data-lanes")) lanes = std::ssize(listed->cells);
    }
  }
  if (lanes < 1 || lanes > setup.source.dsi->max_lanes) return;
  setup.dsi_lanes = static_cast<int>(lanes);
  // Trees that serve several SoCs leave the property on other hosts too, which do not read it.
  const std::string kind = host != nullptr ? host->word("compatible") : "none";
  if (!kind.empty() && !kind.starts_with("samsung,") && !kind.ends_with("-dsim")) return;
  const auto bit_rate = host->known("samsung,burst-clock-frequency");
  if (bit_rate < 1'000'000 || bit_rate > timing::kMaxClockHz) return;
  setup.dsi_hz = *bit_rate / 2;
  mode.real_clock = timing::RealClock{
      *setup.dsi_hz * lanes / source::kDsiClocksPerPixel,
      "samsung,burst-clock-frequency at " + place_of(*host, "samsung,burst-clock-frequency")};
  mode.real_clock->cure = "remove that property, and the host follows the mode";
}

// A plain serialiser has no clock of its own, so the source is what feeds it.
const Node* source_node(const Review& review) {
  const timing::tree::Wiring& wiring = review.display.wiring;
  if (wiring.driver == nullptr || wiring.driver->mapping != timing::tree::EncoderDriver::Mapping::wiring)
    return wiring.encoder;
  for (const timing::tree::Connection& input : inputs_of(review.graph, *wiring.output)) {
    if (const Node* device = input.remote != nullptr ? timing::tree::device_of(*input.remote) : nullptr)
      return device;
  }
  return wiring.encoder;
}

std::optional<source::Setup> source_of(const timing::tree::Tree& tree, const Node& node) {
  for (const std::string& compatible : node.strings("compatible")) {
    auto source = source::source_with_compatible(compatible);
    if (!source) continue;
    const io::YamlNode* instead = source->devicetree.find("instead");
    const bool is_other = instead != nullptr && tree.root().is_compatible(instead->text("board"));
    return source::Setup{is_other ? source::find_source(instead->text("source")) : std::move(*source)};
  }
  return {};
}

}  // namespace

std::optional<source::Setup> setup_of(Review& review, timing::Mode& mode,
                                      std::span<const timing::ClockReport> reports) {
  const Node* node = source_node(review);
  auto setup = node != nullptr ? source_of(review.graph.tree(), *node) : std::nullopt;
  if (!setup && node != nullptr && node->has("compatible"))
    review.add(core::unchecked("source-clock", fmt::format("the limits of {} are not known",
                                                           core::quoted(node->word("compatible")))),
               *node);
  if (setup) read_assigned_clocks(review, mode, *setup);
  if (setup && setup->source.dsi) read_dsi_host(review, mode, *setup);

  if (!reports.empty() && !timing::set_real_clock(mode, reports)) {
    review.add(core::unused({reports[0].where.file}, "this shows no clock of this panel"), review.node());
  }
  if (setup && setup->pll_unknown && !mode.real_clock) {
    review.add(
        core::unchecked(
            "real-clock",
            "the tree does not settle the encoder's clock; give the board's clk_summary with --clocks"),
        *node);
  }
  return setup;
}

}  // namespace board
