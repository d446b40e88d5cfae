// Readings as they come from files, gathered unit by unit.
#pragma once

#include <compare>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/error.h"
#include "optics/colour.h"
#include "optics/figure.h"

namespace optics {

inline constexpr size_t kMaxUnits = 1'000'000;
inline constexpr int kMaxPoint = 999;

/// What was on the screen.
struct Pattern {
  enum class Kind { grey, red, green, blue, cross_talk_grey, cross_talk_box, backlight };

  Kind kind = Kind::grey;
  float level = 255;  ///< of a grey; black and white are its ends

  /// Reads "white", "R", "grey-128", "L0" and the like. Nothing for a pattern that no limit uses.
  static std::optional<Pattern> parse(std::string_view name);
  /// From drive levels of 0 to 255. Nothing for a mixture or a dimmed primary.
  static std::optional<Pattern> from_rgb(double red, double green, double blue);
  /// The primary that a colour is near, else white.
  static Pattern from_colour(Chromaticity colour);

  [[nodiscard]] std::string name() const;
  /// White and the primaries: the colour of the others is not used, and a meter's is often noise.
  [[nodiscard]] bool has_colour() const { return kind <= Kind::blue && level == 255; }
  auto operator<=>(const Pattern&) const = default;
};

inline constexpr Pattern kWhite;
inline constexpr Pattern kBlack{Pattern::Kind::grey, 0};
inline constexpr Pattern kRed{Pattern::Kind::red};
inline constexpr Pattern kGreen{Pattern::Kind::green};
inline constexpr Pattern kBlue{Pattern::Kind::blue};
inline constexpr Pattern kBacklight{Pattern::Kind::backlight};

/// "5", "P5" or "L5"; 0 for "centre" or nothing. Throws for other text.
int parse_point(std::string_view text);

struct Reading {
  Pattern pattern;
  int point = 0;  ///< 0 is the centre
  int line = 0;
  std::optional<double> luminance;
  std::optional<Chromaticity> colour;
  double time_s = 0;  ///< since 1970; 0 when not known
};

/// What a luminance is measured in.
enum class Scale {
  absolute,  ///< cd/m2
  relative,  ///< good for ratios only
  unstated,  ///< a tristimulus Y: taken as cd/m2 unless white is exactly 1 or 100
};

/// The range over which one of the sheet's test conditions was read.
struct Condition {
  const spec::Row* row = nullptr;
  double least = 0;
  double most = 0;
};

struct Unit {
  std::string name;
  core::Location where;  ///< of its first reading
  bool has_serial = false;
  bool simulated = false;
  bool under_illuminant_c = true;  ///< every colour says so
  std::optional<Scale> scale;
  std::optional<double> warm_up_s;  ///< the shortest
  std::vector<Reading> readings;
  Figures given;  ///< worked out elsewhere
  std::vector<std::string> notes;
  std::vector<std::string> faults;  ///< that an earlier check found in its readings
  std::vector<Condition> conditions;
  std::vector<std::string> unused;  ///< columns and patterns that had figures, and could not be placed

  /// Throws for an impossible colour or luminance, or when relative luminances would be mixed with others.
  void add(Reading reading, Scale luminance_scale, bool illuminant_c = false);
  void note(std::string_view text);
  void add_condition(const spec::Row& row, double value);
  void name_unused(std::string_view what);
};

/// The units in the order of their first readings. Those of one unit may be spread over rows and files.
class Lot {
 public:
  /// `serial` is for readings that have none.
  explicit Lot(std::string serial = "") : serial_{std::move(serial)} {}

  /// The unit with that serial, in any letter case. Without one, each file is a unit.
  Unit& unit(std::string_view serial, const core::Location& where);
  /// The same for a calculator's record. Without a serial, it belongs to the only unit.
  Unit& unit_for_record(std::string_view serial, const core::Location& where);

  /// Gives an ISO 8601 time to what the unit last asked for has gained since. Other text is no time.
  void set_time(std::string_view text);

  [[nodiscard]] const std::deque<Unit>& units() const { return units_; }

 private:
  Unit& select(Unit& unit);

  std::string serial_;
  std::deque<Unit> units_;
  std::unordered_map<std::string, Unit*> by_name_;
  Unit* last_ = nullptr;
  size_t earlier_readings_ = 0;  // these two are what it held when it was asked for
  size_t earlier_figures_ = 0;
};

}  // namespace optics
