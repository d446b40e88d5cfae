#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/limit.h"
#include "io/yaml.h"

namespace spec {

/// One wire of an LVDS pair.
struct LvdsWire {
  int link;  ///< 0 carries the leftmost pixel
  int lane;  ///< or kClock
  bool positive;

  static constexpr int kClock = -1;
  auto operator<=>(const LvdsWire&) const = default;
};

/// What Pin::function() gives for the pins that every panel has.
inline constexpr std::string_view kGround = "ground";
inline constexpr std::string_view kSupply = "supply";
inline constexpr std::string_view kNotConnected = "not connected";

struct Pin {
  int number = 0;
  std::string name;
  std::string note;

  /// From names such as RX0-, RXCLK+, RXO2+, RXEC-, RXIN1P, RXB2+, CH3[0]- and R1AN; nothing for other pins.
  [[nodiscard]] std::optional<LvdsWire> wire() const;
  /// What the pin does, in words that do not depend on the sheet's spelling: "link 1 lane 0 -", "ground".
  [[nodiscard]] std::string function() const;
};

struct Connector {
  std::string name;  ///< "lvds" is the panel's signal connector
  std::string section;
  std::vector<std::string> parts;
  std::vector<std::string> mates;
  std::string note;
  std::vector<Pin> pins;  ///< by number
  core::Basis basis = core::Basis::stated;
  int page = 0;
};

const Connector* find_connector(const std::vector<Connector>& connectors, std::string_view name);

std::vector<Connector> read_connectors(const io::YamlNode& node);

}  // namespace spec
