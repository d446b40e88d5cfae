// The modes of a Linux or U-Boot driver: drm_display_mode, DRM_MODE(), display_timing, videomode and
// fb_videomode. Each is given once for every panel_desc that points to it, with what that says of it.
#include <algorithm>

#include "core/text.h"
#include "timing/draft_spec.h"
#include "timing/formats/formats.h"
#include "timing/formats/initialisers.h"
#include "timing/formats/tree/bindings.h"

namespace timing {
namespace {

using tree::Node;

constexpr tree::FigureNames kTimingFields{"pixelclock",   "hactive",     "hfront_porch",
                                          "hsync_len",    "hback_porch", "vactive",
                                          "vfront_porch", "vsync_len",   "vback_porch"};
// Under which the drivers' descriptors hold their modes.
constexpr std::array kModeFields{"modes", "timings", "mode", "timing", "display_mode", "display_modes"};
constexpr std::int64_t kLongestDelayMs = 3'600'000;

Mode read_drm_mode(const Node& node) {
  const auto axis = [&](const std::string& letter) {
    return Axis::from_edges(node.count(letter + "display"), node.count(letter + "sync_start"),
                            node.count(letter + "sync_end"), node.count(letter + "total"));
  };
  return {{std::clamp<std::int64_t>(node.number("clock"), 0, kMaxClockHz) * 1000, axis("h"), axis("v")}};
}

// Its left and upper margins are the back porches, its clock is a period, and a field left out is zero.
Mode read_fb_videomode(const Node& node, const tree::Source& source) {
  const auto count = [&](std::string_view field) { return node.has(field) ? node.count(field) : 0; };
  const auto has_bit = [&](std::string_view field, std::string_view name, int bit) {
    return (node.known(field).value_or(0) & bit) != 0 || node.word(field).find(name) != std::string::npos;
  };
  Mode mode{{.h = {count("xres"), count("right_margin"), count("hsync_len"), count("left_margin"),
                   positive_if(has_bit("sync", "hor_high_act", 1))},
             .v = {count("yres"), count("lower_margin"), count("vsync_len"), count("upper_margin"),
                   positive_if(has_bit("sync", "vert_high_act", 2))},
             .interlaced = has_bit("vmode", "vmode_interlaced", 1),
             .doublescan = has_bit("vmode", "vmode_double", 2)}};
  constexpr std::string_view kFromKilohertz = "khz2picos";
  const auto khz =
      node.word("pixclock").starts_with(kFromKilohertz)
          ? source.cell(node.find("pixclock")->cells.at(0).text.substr(kFromKilohertz.size())).value
          : node.known("pixclock_khz");
  if (khz > 0) {
    mode.clock_hz = std::min(*khz, kMaxClockHz) * 1000;
  } else if ((node.has("pixclock") && node.number("pixclock") != 0) || count("refresh") == 0) {
    mode.clock_hz = clock_of_period(node.number("pixclock"));
  } else {
    mode.clock_hz = mode.frame_clocks() * count("refresh");
    mode.notes.emplace_back("it has no pixclock, so the clock is that of its refresh rate");
  }
  return mode;
}

// A driver's code assigns to these fields too; only constants make a mode.
bool is_constant(const Node& node, std::string_view field) {
  return node.has(field) && node.word(field).find("->") == std::string::npos;
}

bool is_fb_videomode(const Node& node) {
  const tree::Property* width = node.find("xres");
  if (width == nullptr || width->cells.empty() || !is_constant(node, "left_margin")) return false;
  const tree::Cell& cell = width->cells[0];
  return cell.value ? *cell.value != 0 : cell.text == core::upper(cell.text);
}

// "HSYNC_LOW" for DISPLAY_FLAGS_HSYNC_LOW, and so for DRM_MODE_FLAG_ and DRM_BUS_FLAG_.
std::vector<std::string> flag_names(const Node& node, std::string_view field) {
  const std::string text = node.word(field);
  std::vector<std::string> names;
  for (const std::string_view flag : core::words(text, " \t\n|()")) {
    const size_t prefix_end = flag.find('_', flag.find("flag"));
    if (prefix_end != std::string_view::npos) names.push_back(core::upper(flag.substr(prefix_end + 1)));
  }
  return names;
}

void set_kernel_flags(Mode& mode, const std::vector<std::string>& flags) {
  for (const std::string& flag : flags) {
    set_flag(mode, flag);
    const Polarity level = positive_if(flag.ends_with("HIGH"));
    if (flag.starts_with("HSYNC_")) mode.h.polarity = level;
    if (flag.starts_with("VSYNC_")) mode.v.polarity = level;
    if (flag.starts_with("DE_")) mode.de = level;
    // Data that is driven on one edge is sampled on the other.
    if (flag.starts_with("PIXDATA_"))
      mode.clock_edge = positive_if(flag.ends_with("POSEDGE") != flag.starts_with("PIXDATA_SAMPLE"));
    if (flag == "DATA_LSB_TO_MSB" && mode.link) mode.link->mirrored = true;
  }
}

int millimetres(std::optional<std::int64_t> figure) {
  return static_cast<int>(std::clamp<std::int64_t>(figure.value_or(0), 0, kMaxCount));
}

/// A driver's descriptors, and its match tables.
class PanelTables {
 public:
  explicit PanelTables(const Initialisers& file) : file_{file} {
    for (const Node& node : file.nodes()) {
      for (const char* field : kModeFields) {
        if (const Node* modes = file.pointee(node, field)) descriptors_[modes].push_back(&node);
      }
      const std::string quoted = node.word("compatible");
      const auto name = core::words(quoted, "\"");
      if (const Node* data = file.pointee(node, "data"); data != nullptr && name.size() == 1)
        compatibles_[data].emplace_back(name[0]);
    }
  }

  /// Those that point to this mode, or to the array that it is in.
  [[nodiscard]] std::vector<const Node*> descriptors_of(const Node& mode) const {
    return held_for(descriptors_, mode);
  }

  void describe(Mode& mode, const Node& desc) const {
    Descriptor& about = *mode.descriptor;
    about.name = desc.name;
    about.compatible = held_for(compatibles_, desc);
    mode.model = about.compatible.empty() ? core::upper(desc.name) : model_of_compatible(about.compatible[0]);
    const std::string connector = desc.word("connector_type");
    if (connector.starts_with("drm_mode_connector_"))
      about.connector = connector.substr(connector.rfind('_') + 1);
    if (std::string mapping = tree::mapping_of_bus_format(desc.word("bus_format")); !mapping.empty()) {
      mode.link = Link{std::move(mapping)};
    } else if (desc.has("bus_format") && desc.known("bus_format") != 0) {
      mode.unused.push_back(
          fmt::format("bus_format {}, which is no LVDS mapping", core::upper(desc.word("bus_format"))));
    }
    mode.bpc = static_cast<int>(std::clamp<std::int64_t>(desc.known("bpc").value_or(0), 0, 16));
    set_kernel_flags(mode, flag_names(desc, "bus_flags"));

    const auto side = [&](int& mm, std::string_view field, size_t index) {
      const auto given = file_.inner(desc, "size", field, index);
      if (const int figure = millimetres(given ? given : desc.known(fmt::format("{}_mm", field))))
        mm = figure;
    };
    side(mode.width_mm, "width", 0);
    side(mode.height_mm, "height", 1);
    size_t index = 0;
    for (const auto& [field, delay] : {std::pair{"prepare", &about.prepare_ms},
                                       {"enable", &about.enable_ms},
                                       {"disable", &about.disable_ms},
                                       {"unprepare", &about.unprepare_ms}}) {
      if (const auto ms = file_.inner(desc, "delay", field, index++); ms > 0)
        *delay = static_cast<int>(std::min(*ms, kLongestDelayMs));
    }
  }

 private:
  // What is held for a node, or else for the array or struct that it stands in.
  template <typename Item>
  static std::vector<Item> held_for(const std::map<const Node*, std::vector<Item>>& table, const Node& node) {
    const auto found = table.find(table.contains(&node) ? &node : node.parent);
    return found != table.end() ? found->second : std::vector<Item>{};
  }

  const Initialisers& file_;
  std::map<const Node*, std::vector<const Node*>> descriptors_;
  std::map<const Node*, std::vector<std::string>> compatibles_;
};

Mode read_driver_mode(const Node& node, const tree::Source& source) {
  const bool is_drm = node.has("hsync_start");
  const bool is_timing = !is_drm && node.has("hfront_porch");
  Mode mode = is_drm      ? read_drm_mode(node)
              : is_timing ? tree::read_figures(node, kTimingFields)
                          : read_fb_videomode(node, source);
  const std::string name = node.word("name");
  const bool has_own_name = !is_drm && !is_timing && name.size() > 2 && name.starts_with('"');
  mode.name = has_own_name ? node.find("name")->cells[0].text.substr(1, name.size() - 2) : node.name;
  mode.where = node.where;
  mode.doubts = source.doubts();
  mode.preferred = node.word("type").find("preferred") != std::string::npos;
  mode.width_mm = millimetres(node.known("width_mm"));
  mode.height_mm = millimetres(node.known("height_mm"));
  mode.descriptor = Descriptor{.fixed = !is_timing};
  mode.descriptor->flags = flag_names(node, "flags");
  set_kernel_flags(mode, mode.descriptor->flags);
  return mode;
}

}  // namespace

void read_kernel_source(Reading& reading) {
  const bool has_videomodes = reading.mentions({"fb_vmode_"});
  if (!has_videomodes && !reading.mentions({".hsync_start", ".hfront_porch", "drm_mode(", ".left_margin",
                                            "fb_videomode", "display_info_t"}))
    return;
  tree::Source source{reading.text(), reading.input()};
  const Initialisers file{source, reading.input().where(1), has_videomodes};
  const PanelTables tables{file};
  for (const Node& node : file.nodes()) {
    if (!is_constant(node, "hsync_start") && !is_constant(node, "hfront_porch") && !is_fb_videomode(node))
      continue;
    reading.attempt(node.where, [&] {
      const Mode mode = read_driver_mode(node, source);
      const std::vector<const Node*> descriptors = tables.descriptors_of(node);
      if (descriptors.empty()) reading.add(mode, 0);
      for (const Node* desc : descriptors) {
        Mode described = mode;
        tables.describe(described, *desc);
        if (descriptors.size() > 1) described.notes.push_back(fmt::format("as {} uses it", desc->name));
        reading.add(std::move(described), 0);
      }
    });
  }
}

}  // namespace timing
