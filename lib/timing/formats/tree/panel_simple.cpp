#include "timing/formats/tree/panel_simple.h"

#include <algorithm>
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "spec/loader.h"
#include "spec/rows.h"

namespace timing::tree {
namespace {

struct FlagProperty {
  std::string_view name;
  const char* when_clear;
  const char* when_set;
};

// of_display_timing.c
constexpr auto kFlagProperties = std::to_array<FlagProperty>({
    {"hsync-active", "HSYNC_LOW", "HSYNC_HIGH"},
    {"vsync-active", "VSYNC_LOW", "VSYNC_HIGH"},
    {"de-active", "DE_LOW", "DE_HIGH"},
    {"pixelclk-active", "PIXDATA_NEGEDGE", "PIXDATA_POSEDGE"},
    {"syncclk-active", "SYNC_NEGEDGE", "SYNC_POSEDGE"},
});

std::string listed_flags(const TimingFlags& flags) { return flags.empty() ? "none" : core::join(flags, " "); }

}  // namespace

KnownPanels::KnownPanels() : compatibles_{"panel-lvds"} {
  for (const spec::SpecFile& file : spec::known_specs()) {
    for (const std::string_view compatible : core::words(file.compatible))
      compatibles_.insert(core::lower(compatible));
  }
}

bool KnownPanels::has(const Node& node) const {
  return std::ranges::any_of(node.strings("compatible"), [&](const std::string& each) {
    return compatibles_.contains(core::lower(each));
  });
}

std::optional<spec::Panel> driver_entry(std::span<const std::string> compatibles) {
  for (const std::string& compatible : compatibles) {
    if (const auto file = spec::find_driver_spec(compatible)) return spec::load(*file);
  }
  return {};
}

TimingFlags flags_of(const Node& timing) {
  TimingFlags flags;
  for (const FlagProperty& property : kFlagProperties) {
    auto value = timing.known(property.name);
    if (!value && property.name == "syncclk-active") value = timing.known("pixelclk-active");
    if (value) flags.insert(*value != 0 ? property.when_set : property.when_clear);
  }
  for (const char* flag : {"interlaced", "doublescan", "doubleclk"}) {
    if (timing.has(flag)) flags.insert(core::upper(flag));
  }
  return flags;
}

std::optional<std::string> flag_properties(const TimingFlags& flags) {
  Node node;
  std::string text;
  for (const FlagProperty& property : kFlagProperties) {
    const int value = flags.contains(property.when_set) ? 1 : 0;
    if (value == 0 && !flags.contains(property.when_clear)) continue;
    node.properties[std::string{property.name}] = {.cells = {{value}}};
    text += fmt::format("{} = <{}>;\n", property.name, value);
  }
  return flags_of(node) == flags ? std::optional{text} : std::nullopt;
}

std::string why_rejected(const Timing& timing, const TimingFlags& flags, const spec::Panel& entry) {
  namespace row = spec::row::timing;
  if (entry.driver->fixed_mode) return "its entry for this panel is a fixed mode";
  if (timing.h.active != entry.resolution.width || timing.v.active != entry.resolution.height)
    return fmt::format("the size is not {}x{}", entry.resolution.width, entry.resolution.height);

  struct Part {
    const spec::Row& row;
    int count;
    int links;
  };
  const int links = entry.lvds.links;
  for (const Part& part : {Part{row::hfront, timing.h.front, links}, Part{row::hsync, timing.h.sync, links},
                           Part{row::hback, timing.h.back, links}, Part{row::vfront, timing.v.front, 1},
                           Part{row::vsync, timing.v.sync, 1}, Part{row::vback, timing.v.back, 1}}) {
    const core::Limit* limit = entry.find(part.row);
    const double typical = limit != nullptr ? limit->typ().value_or(0) : 0;
    const double least = (limit != nullptr ? limit->min().value_or(typical) : 0) * part.links;
    const double most = (limit != nullptr ? limit->max().value_or(typical) : 0) * part.links;
    if (part.count < least || part.count > most) {
      return fmt::format("{} is {}, outside its {}..{}", part.row.id(), part.count,
                         core::format_number(least), core::format_number(most));
    }
  }
  const TimingFlags wanted{entry.driver->flags.begin(), entry.driver->flags.end()};
  return flags == wanted
             ? ""
             : fmt::format("the flags are {}, and must be {}", listed_flags(flags), listed_flags(wanted));
}

}  // namespace timing::tree
