// The options that lvds-pack and lvds-unpack share.
#pragma once

#include "cli/tool.h"
#include "lvds/link.h"

class LinkOptions {
 public:
  explicit LinkOptions(cli::Tool& tool)
      : mapping_{tool.parsed(
            "--mapping", "NAME", spec::parse_mapping,
            "The mapping: jeida-18, jeida-24, jeida-30, vesa-24 or vesa-30, in place of the panel's")},
        links_{tool.integer("--links", "N", 1, spec::kMaxLinks, "1, 2 or 4, in place of the panel's")},
        mirror_{tool.flag("--mirror", "Slots 6 to 0, as with data-mirror")},
        swap_{tool.flag("--swap-links", "The second link carries the leftmost pixel")},
        active_only_{tool.flag("--active-only", "A stream without blanking")},
        clock_hz_{tool.parsed("--clock", "FREQUENCY", parse_clock_hz,
                              "The pixel clock, counting all links (default unit: MHz)")} {}

  [[nodiscard]] bool active_only() const { return active_only_; }
  [[nodiscard]] std::optional<double> clock_hz() const { return clock_hz_; }

  /// What the options say, else the panel with its straps.
  [[nodiscard]] lvds::Link link(cli::Session& session) const {
    const spec::Panel* panel = session.optional_panel();
    const spec::StrapLevels straps = session.straps();
    if (!mapping_ && panel == nullptr) throw core::Error{"no mapping given; use -p MODEL or --mapping NAME"};
    spec::Layout layout = panel != nullptr ? spec::layout_of(panel->lvds, straps) : spec::Layout{};
    if (mapping_) layout.mapping = mapping_->name;
    if (layout.mapping.empty())
      throw core::Error{"the spec of {} leaves its mapping open; give --mapping or --strap", panel->model};
    if (links_ == 3) throw core::Error{core::Location{"--links"}, "no panel has three; give 1, 2 or 4"};
    if (links_) layout.links = static_cast<int>(*links_);
    if (swap_ && layout.links != 2) throw core::Error{"--swap-links needs two links; give --links 2"};
    layout.mirrored |= mirror_;
    layout.swapped = swap_;
    return lvds::Link::of(layout);
  }

 private:
  static double parse_clock_hz(const std::string& text) {
    const double mhz = core::parse_quantity(text, "MHz", core::Bare::accept);
    if (mhz < 0.1 || mhz > 10'000)
      throw core::Error{"no pixel clock runs at that; give one such as 148.5MHz"};
    return mhz * 1e6;
  }

  const std::optional<spec::Mapping>& mapping_;
  const std::optional<long>& links_;
  const bool& mirror_;
  const bool& swap_;
  const bool& active_only_;
  const std::optional<double>& clock_hz_;
};

/// --size, else the panel's.
inline std::optional<io::Size> size_or_panel(cli::Session& session, std::optional<io::Size> size) {
  const spec::Panel* panel = session.optional_panel();
  if (size || panel == nullptr) return size;
  return io::Size::checked(panel->resolution.width, panel->resolution.height);
}
