#include <algorithm>
#include <array>
#include <cmath>

#include "core/number.h"
#include "core/text.h"
#include "optics/formats/columns.h"
#include "optics/formats/measurements.h"
#include "optics/luminance.h"

namespace optics {
namespace {

struct Direction {
  std::array<std::string_view, 4> names;  // the last is a conoscope's azimuth
  std::vector<SweepPoint> Sweep::* axis;
  double sign;
};

constexpr std::array kDirections{
    Direction{{"horizontal", "h", "x", ""}, &Sweep::horizontal, 1},
    Direction{{"vertical", "v", "y", "y"}, &Sweep::vertical, 1},
    Direction{{"right", "r", "x+", "0"}, &Sweep::horizontal, 1},
    Direction{{"up", "u", "y+", "90"}, &Sweep::vertical, 1},
    Direction{{"left", "l", "x-", "180"}, &Sweep::horizontal, -1},
    Direction{{"down", "d", "y-", "270"}, &Sweep::vertical, -1},
};

// nullptr for an azimuth off the two axes.
const Direction* direction_named(std::string_view text) {
  const auto azimuth = core::try_number(text);
  const std::string name = azimuth ? core::format_number(std::fmod(*azimuth + 360, 360)) : core::lower(text);
  for (const Direction& direction : kDirections) {
    if (std::ranges::count(direction.names, name) > 0) return &direction;
  }
  if (azimuth) return nullptr;
  throw core::Error{"{} is not a direction; use horizontal, vertical, left, right, up or down",
                    core::quoted(text)};
}

void add_point(Sweep& sweep, const Direction& direction, double angle_deg, double contrast) {
  if (std::abs(angle_deg) > 90) {
    throw core::Error{
        "{} is not an angle from the normal; give -90 to 90, and see that no columns are swapped",
        core::format_number(angle_deg)};
  }
  if (contrast <= 0)
    throw core::Error{"a contrast of {} is not possible; remove it", core::format_number(contrast)};
  (sweep.*direction.axis).push_back({direction.sign < 0 ? -std::abs(angle_deg) : angle_deg, contrast});
}

Sweep sorted(Sweep sweep) {
  if (sweep.horizontal.empty() && sweep.vertical.empty())
    throw core::Error{"it holds no sweep; add rows under the header"};
  for (auto* axis : {&sweep.horizontal, &sweep.vertical}) {
    std::ranges::sort(*axis, {}, &SweepPoint::angle_deg);
    const auto twice = std::ranges::adjacent_find(
        *axis, [](SweepPoint a, SweepPoint b) { return a.angle_deg == b.angle_deg && a.angle_deg != 0; });
    if (twice != axis->end()) {
      throw core::Error{"the angle {} is given twice; add a column 'direction' to tell the sweeps apart",
                        core::format_number(twice->angle_deg)};
    }
  }
  return sweep;
}

struct SweepColumns {
  std::optional<Column> angle;
  std::optional<Column> direction;
  std::optional<Column> contrast;
  std::optional<Column> white;
  std::optional<Column> black;
  std::vector<std::pair<const Direction*, Column>> by_direction;

  explicit SweepColumns(const io::Header& header)
      : angle{find_column(header, "angle theta θ polar deg")},
        direction{find_column(header, "direction axis phi φ azimuth")},
        contrast{find_column(header, "contrast cr contrast-ratio")},
        white{find_column(header, "white l255")},
        black{find_column(header, "black l0")} {
    for (const Direction& each : kDirections) {
      if (const auto column = find_column(header, each.names[0])) by_direction.emplace_back(&each, *column);
    }
    if (header.empty()) std::tie(angle, contrast) = std::pair{Column{0}, Column{1}};
  }

  [[nodiscard]] bool complete() const {
    return angle && (contrast || (white && black) || !by_direction.empty());
  }

  std::optional<double> row_contrast(io::Table& table) const {
    if (contrast) return table.number(contrast->index);
    const auto bright = white ? read_cell(table, *white, "cd/m2") : std::nullopt;
    const auto dark = black ? read_cell(table, *black, "cd/m2") : std::nullopt;
    if (!bright || !dark) return std::nullopt;
    const Figure ratio = optics::contrast(*bright, *dark);
    if (!ratio.value) throw core::Error{"{}", ratio.remark};
    return ratio.value;
  }
};

}  // namespace

Sweep read_sweep(io::Input& input) {
  io::Table table{input,
                  {.is_header = [](const io::Header& header) { return SweepColumns{header}.complete(); },
                   .cure = "name the columns angle and contrast, or angle, horizontal and vertical",
                   .headerless_columns = 2}};
  const SweepColumns columns{table.header()};
  Sweep sweep;
  while (table.next()) {
    core::at(table.where(), [&] {
      if (table.header().empty() && !table.cell(2).empty())
        throw core::Error{"it is not clear what these columns are; name them"};
      const auto angle_deg = read_cell(table, *columns.angle, "deg");
      if (!angle_deg) throw core::Error{"the angle is empty; fill it in, or remove the row"};
      for (const auto& [direction, column] : columns.by_direction) {
        if (const auto ratio = table.number(column.index)) add_point(sweep, *direction, *angle_deg, *ratio);
      }
      const Direction* direction =
          direction_named(columns.direction ? table.cell(columns.direction->index) : "");
      if (const auto ratio = columns.row_contrast(table); ratio && direction != nullptr)
        add_point(sweep, *direction, *angle_deg, *ratio);
      if (sweep.horizontal.size() + sweep.vertical.size() > kMaxCurveValues)
        throw core::Error{"more than {} angles; give fewer", kMaxCurveValues};
    });
  }
  return sorted(std::move(sweep));
}

Sweep horizontal_sweep(const std::vector<double>& pairs) {
  Sweep sweep;
  for (size_t i = 0; i + 1 < pairs.size(); i += 2) add_point(sweep, kDirections[0], pairs[i], pairs[i + 1]);
  return sorted(std::move(sweep));
}

}  // namespace optics
