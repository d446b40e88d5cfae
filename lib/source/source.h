// A video source: the encoder or bridge that drives a panel. panel-source(5) describes the file.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/limit.h"
#include "io/yaml.h"
#include "source/clock_tree.h"

namespace source {

/// DSI carries 24 bits a pixel, on both edges of its clock.
inline constexpr int kDsiClocksPerPixel = 12;

/// The input of a bridge from MIPI DSI.
struct DsiInput {
  int max_lanes = 4;
  core::Limit clock;                     ///< of the clock lane, in MHz
  std::optional<core::Limit> reference;  ///< of an external reference clock, in MHz, where it takes one
  int max_multiplier = 1;                ///< from that to the clock of a link
};

struct Source {
  std::string name;
  std::string description;
  std::vector<std::string> compatibles;  ///< of its devicetree node
  std::string reference;                 ///< the driver or manual that its links and mappings come from
  core::Basis basis = core::Basis::stated;

  std::vector<int> links;             ///< the counts that it can drive; empty when a transmitter decides
  std::vector<std::string> mappings;  ///< likewise
  bool swaps_links = false;           ///< can put the leftmost pixel on the second link

  std::optional<core::Limit> link_clock;   ///< in MHz
  std::optional<core::Limit> pixel_clock;  ///< of all links together, in MHz
  /// What its registers hold, by the id of the count ("htotal"), in full pixels or in clocks of a link.
  std::map<std::string, core::Limit> counts;
  std::map<std::string, core::Limit> link_counts;
  int h_align = 1;  ///< of the total, in full pixels
  int v_align = 1;
  int width_align = 1;  ///< the driver widens the picture to a multiple of this
  std::string align_reference;

  std::optional<ClockTree> tree;  ///< nothing when it is not known how the clock is made
  std::optional<DsiInput> dsi;
  std::string registers;    ///< the family of its register map, for a script; empty when we know none
  io::YamlNode devicetree;  ///< the labels and clock names that an overlay for it uses
};

/// A source as one board has it.
struct Setup {
  Source source;
  std::optional<std::int64_t> pll_hz;  ///< where the PLL's rate is fixed, as by assigned-clock-rates
  bool pll_unknown = false;            ///< it is fixed, at a rate that is not known
  std::optional<int> dsi_lanes;
  std::optional<std::int64_t> dsi_hz;        ///< where the DSI host's clock is fixed
  std::optional<std::int64_t> reference_hz;  ///< a bridge's external reference clock
  int i2c_address = 0x2c;                    ///< of a bridge, for its register script

  /// What comes out when a mode asks for `pixel_hz`. Nothing when the source's clock tree is not known.
  [[nodiscard]] std::optional<Clock> clock_for(std::int64_t pixel_hz, int links) const;
  /// Every pixel clock that can come out, rising. Nothing when any can, or when that is not known.
  [[nodiscard]] std::optional<std::vector<std::int64_t>> clocks(int links) const;
  /// The lanes given, else all that the bridge has.
  [[nodiscard]] int lanes() const { return dsi_lanes.value_or(source.dsi ? source.dsi->max_lanes : 0); }
  /// The least DSI clock that carries `pixel_hz`. Needs a source with a DSI input.
  [[nodiscard]] std::int64_t dsi_clock_hz(std::int64_t pixel_hz) const;
  /// Throws for a setting that the source does not have.
  void validate() const;
};

Source read_source(const io::YamlNode& root);

/// The built-in sources, by name.
std::vector<Source> built_in_sources();
/// The source that `name` means: a file, or a built-in one by its name, a unique prefix or a compatible.
Source find_source(std::string_view name, const core::Warn& warn = {});
/// The built-in source that has this devicetree compatible.
std::optional<Source> source_with_compatible(std::string_view compatible);

}  // namespace source
