// The link, and the strap pins that configure it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/limit.h"
#include "io/yaml.h"

namespace spec {

/// Which colour bit rides in which slot, by the name in Linux's lvds-data-mapping.yaml.
struct Mapping {
  std::string_view name;
  int bits;   ///< a colour
  int lanes;  ///< data lanes of one link

  bool operator==(const Mapping&) const = default;
};

std::vector<std::string> mapping_names();
/// Takes "vesa-24", "VESA 24" and "spwg-24" alike. Throws for anything else.
Mapping parse_mapping(std::string_view name);

enum class Syncs {
  ignored,  ///< DE only
  low,      ///< DE only, and HSYNC and VSYNC must be held low
  used,
};

enum class Level { open, low, high };
std::string_view to_string(Level level);

/// What one level of a strap selects.
struct StrapEffect {
  std::optional<Mapping> mapping;
  std::optional<double> refresh_hz;  ///< the frame rate that it suits
  std::string meaning;

  [[nodiscard]] std::string str() const;
};

struct Strap {
  std::string name;
  std::string section;
  StrapEffect low;
  StrapEffect high;
  std::optional<Level> open_means;  ///< nothing when the pin must be driven

  /// nullptr when the pin is open and the sheet does not say what that does.
  [[nodiscard]] const StrapEffect* effect(Level level) const;
};

/// How the straps are wired, by name. One that is not here is open.
using StrapLevels = std::map<std::string, Level>;
Level level_of(const StrapLevels& levels, const std::string& strap);

struct Lvds {
  int links = 1;
  std::optional<int> printed_links;  ///< what the sheet says, where that was corrected
  std::optional<Mapping> mapping;    ///< with the straps open; nothing when it is not known
  Syncs syncs = Syncs::ignored;
  std::string section;
  std::vector<Strap> straps;
  core::Basis links_basis = core::Basis::stated;
  core::Basis mapping_basis = core::Basis::stated;
  int links_page = 0;
  int mapping_page = 0;
  std::optional<int> bits;  ///< of a colour, where that is given beside the mapping
  /// Low or high, where the spec says. The pixel clock is high where data is driven on its rising edge.
  std::optional<Level> hsync_active;
  std::optional<Level> vsync_active;
  std::optional<Level> de_active;
  std::optional<Level> pixelclk_active;
  bool mirrored = false;  ///< it takes slot 6 first

  /// The first strap that chooses the mapping, or nullptr.
  [[nodiscard]] const Strap* mapping_strap() const;
  /// The mapping that the panel expects with its straps so wired. Throws when they ask for two.
  [[nodiscard]] std::optional<Mapping> mapping_with(const StrapLevels& levels) const;
  /// The least wiring of the straps that selects a mapping; nothing when none does.
  [[nodiscard]] std::optional<StrapLevels> levels_for(const Mapping& wanted) const;
  /// The straps that choose the mapping, as wired: "SELB open and FMT high". Empty when there is none.
  [[nodiscard]] std::string wiring(const StrapLevels& levels) const;
};

/// Reads settings such as "SELLVDS=low". Throws for a strap that is not among `straps`.
StrapLevels parse_strap_levels(const std::vector<std::string>& settings, const std::vector<Strap>& straps);

Lvds read_lvds(const io::YamlNode& node, const io::YamlNode& straps);

}  // namespace spec
