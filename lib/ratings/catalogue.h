// What can be read off a panel, and the limits that each reading is held against.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "spec/panel.h"

namespace ratings {

/// How bad a failed check is.
enum class Breach {
  none,
  specification,  ///< the panel is not as its sheet describes it: too wide, or too short-lived
  operating_range,
  absolute_maximum,
};

struct Rating {
  std::string id;
  std::string unit;
  std::string other_unit;  ///< of another kind: jitter is a time, or a share of the period
  std::string meaning;
  std::optional<core::Limit> operating;
  std::optional<core::Limit> absolute;
  bool absolute_only = false;  ///< no sheet gives it an operating range
  bool context = false;        ///< never judged; it only serves to work out others
  core::Measure measure = core::Measure::unstated;
  Breach breach = Breach::operating_range;  ///< what it is to be outside `operating`

  [[nodiscard]] bool has_limit() const {
    return (operating && operating->bounded()) || (absolute && absolute->bounded());
  }
};

/// The readings that are no row of a spec.
inline constexpr std::string_view kAnyCurrent = "current";
inline constexpr std::string_view kPressure = "pressure";
inline constexpr std::string_view kInverterVoltage = "inverter-voltage";

/// What an inverter must give to start a lamp. Sheets print it as the lamp's maximum or as the inverter's
/// minimum.
std::optional<core::Limit> starting_voltage(const core::Limit* printed);

class Catalogue {
 public:
  explicit Catalogue(const spec::Panel& panel);

  [[nodiscard]] const spec::Panel& panel() const { return panel_; }
  /// Every name that any spec may limit, whether this one does or not.
  [[nodiscard]] const std::vector<Rating>& all() const { return ratings_; }
  /// By id or by a usual other name, in any case; nullptr when it is neither.
  [[nodiscard]] const Rating* find(std::string_view name) const;
  /// As find, but throws, naming the one likely meant.
  [[nodiscard]] const Rating& at(std::string_view name) const;

 private:
  void add_table(spec::Table table);
  void add_absolutes();
  void add_supplies();
  void add_any_current();
  void add_inverter_voltage();

  const spec::Panel& panel_;
  std::vector<Rating> ratings_;
  std::map<std::string, size_t> by_key_;
};

}  // namespace ratings
