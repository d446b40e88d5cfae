// The typed model of a panel spec. panel-spec(5) describes the file.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/yaml.h"
#include "spec/limit_table.h"
#include "spec/sections/backlight.h"
#include "spec/sections/connectors.h"
#include "spec/sections/driver.h"
#include "spec/sections/environment.h"
#include "spec/sections/labels.h"
#include "spec/sections/lvds.h"
#include "spec/sections/optics.h"
#include "spec/sections/power.h"

namespace spec {

struct Datasheet {
  std::string version;
  std::string status;
  std::string date;
  std::optional<int> first_issued;  ///< the year
};

struct Resolution {
  int width = 0;
  int height = 0;
  std::string section;
  core::Basis basis = core::Basis::stated;
  int page = 0;
};

/// A contradiction in the datasheet that the spec owns up to, under the id of the lint check that finds it.
struct Erratum {
  std::string id;
  std::string explanation;
};

struct Panel {
  std::string model;
  std::vector<std::string> compatible;  ///< its names in a devicetree, the most exact first
  std::string maker;
  std::string description;
  std::string file;
  Datasheet datasheet;
  Resolution resolution;
  bool normally_white = false;

  LimitTable general;
  LimitTable mechanical;
  LimitTable absolute;
  LimitTable electrical;
  LimitTable timing;  ///< horizontal figures and the clock are per link
  LimitTable packing;
  LimitTable cosmetic;  ///< the buyer's own limits
  LimitTable supplies;  ///< those besides Vcc and the backlight's, under the spec's own names, in V or mA
  LimitTable supplies_absolute;
  Environment environment;
  Backlight backlight;
  Lvds lvds;
  std::vector<Connector> connectors;
  PowerSequence power;
  Optics optics;
  Labels labels;
  std::optional<Driver> driver;  ///< where the spec was drafted from one
  std::vector<Erratum> errata;

  /// The file, merged over those that it extends, for showing. Limits are to be taken from the tables.
  io::YamlNode document;

  /// nullptr when the spec has no such row, which core::judge takes as `unchecked`.
  [[nodiscard]] const core::Limit* find(const Row& row) const { return table(row.table).find(row); }
  [[nodiscard]] std::optional<double> typ(const Row& row) const { return table(row.table).typ(row); }
  [[nodiscard]] const LimitTable& table(Table which) const;

  /// The table at a path such as "timing" or "optics.conditions", or nullptr.
  [[nodiscard]] const LimitTable* table(std::string_view path) const;
  /// The limit at a path that the user gave, such as "electrical.vcc", or nullptr.
  [[nodiscard]] const core::Limit* limit(std::string_view path) const;
  const core::Limit* limit(const char*) const = delete;
};

}  // namespace spec
