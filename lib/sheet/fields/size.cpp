#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "core/text.h"
#include "sheet/fields/fields.h"
#include "sheet/text/value.h"

namespace sheet {
namespace {

namespace general = spec::row::general;
namespace mechanical = spec::row::mechanical;

struct Area {
  double width;
  double height;
  const Line* line;
};

Figure typical(const spec::Row& row, double value, const Line* line) { return {row, {.typ = value}, line}; }

// Each product on a line with one of these labels.
template <typename Take>
void each_product(const Lines& lines, std::string_view labels, Take take) {
  for (const Line& line : lines) {
    if (line.topics.aside || line.text.size() > 160 || !line.words.has(labels)) continue;
    for (const auto& factors : products_in(line.text)) take(factors, line);
  }
}

// Pixels are square, or within a tenth of it.
bool has_shape(double width, double height, const Resolution& size) {
  return width > 20 && width < 3000 && height > 20 && width != size.width &&
         is_near(width / height, static_cast<double>(size.width) / size.height, 0.1);
}

std::optional<Area> read_active_area(const Lines& lines, const std::vector<Row>& rows,
                                     const Resolution& size) {
  std::optional<Area> area;
  each_product(lines, "active area|display area|active display|active size|effective area|active screen",
               [&](const std::vector<double>& factors, const Line& line) {
                 if (!area && has_shape(factors[0], factors[1], size)) area = {factors[0], factors[1], &line};
               });
  for (size_t i = 0; !area && i + 1 < rows.size(); ++i) {
    if (rows[i].unit == "mm" && rows[i].wide.has("active area") && !rows[i].wide.has("bezel") &&
        rows[i].band.typ && rows[i + 1].band.typ && has_shape(*rows[i].band.typ, *rows[i + 1].band.typ, size))
      area = {*rows[i].band.typ, *rows[i + 1].band.typ, rows[i].line};
  }
  return area;
}

void draft_pitch(const Lines& lines, const Resolution& size, const Area& area, Draft& draft) {
  each_product(lines, "pitch", [&](std::vector<double> factors, const Line& line) {
    if (line.words.has("um")) {
      for (double& factor : factors) factor = core::tidy(factor / 1000);
    }
    const bool whole = is_near(factors[0] * size.width, area.width, 0.01);
    if ((!whole && !is_near(3 * factors[0] * size.width, area.width, 0.01)) ||
        !is_near(factors[1] * size.height, area.height, 0.01))
      return draft.leave_out(general::pixel_width, &line, "it does not give the active area in millimetres");
    draft.offer(typical(whole ? general::pixel_width : general::subpixel_width, factors[0], &line));
    draft.offer(typical(general::pixel_height, factors[1], &line));
  });
}

// Sheets disagree on what "length" and "width" are. The outline is the largest size of its table in each
// direction, a little larger than the picture.
void draft_outline_rows(const std::vector<Row>& rows, const Area& area, Draft& draft) {
  const Row* across = nullptr;
  const Row* down = nullptr;
  for (const Row& row : rows) {
    const bool sized =
        row.unit == "mm" ||
        (row.unit.empty() && row.own.has("length|width|height|thickness|depth|horizontal|vertical"));
    if (!sized || row.table == 0 || !row.doubt.empty() || row.line->topics.optics) continue;
    if (row.own.has("depth|thickness") && !row.own.has("glass") && lies_within(row.band, 0.5, 150))
      draft.offer(Figure{mechanical::depth, row.band, row.line, 1, row.tentative});
    if (row.wide.has("bezel|active|opening|display|viewing|period|total")) continue;
    const double over_width = row.usual() - area.width;
    const double over_height = row.usual() - area.height;
    if (over_width > 1 && over_width < 70 && across == nullptr) {
      across = &row;
    } else if (over_height > 1 && over_height < 70 && across == &row - 1) {
      down = &row;
    }
  }
  if (down == nullptr) return;
  draft.offer(Figure{mechanical::width, across->band, across->line, 1, across->tentative});
  draft.offer(Figure{mechanical::height, down->band, down->line, 1, down->tentative});
}

void draft_outline(const Lines& lines, const Area& area, Draft& draft) {
  each_product(lines, "outline|physical size|module size|overall dimension*|module dimension*",
               [&](const std::vector<double>& factors, const Line& line) {
                 const size_t most = core::ifind(line.text, "max");
                 const bool all_maxima = most != std::string::npos && !line.words.has("typ") &&
                                         line.text.find("±") == std::string::npos;
                 if (all_maxima || factors[0] <= area.width || factors[0] > area.width + 70 ||
                     factors[1] <= area.height || factors[1] > area.height + 70)
                   return;
                 draft.offer(typical(mechanical::width, factors[0], &line));
                 draft.offer(typical(mechanical::height, factors[1], &line));
                 if (factors.size() == 3 && most == std::string::npos && factors[2] < 150)
                   draft.offer(typical(mechanical::depth, factors[2], &line));
               });
}

void draft_weight(const Lines& lines, const std::vector<Row>& rows, Draft& draft) {
  for (const Row& row : rows) {
    if (!row.own.has("weight|mass") || row.unit.empty()) continue;
    auto figure = draft.figure(row, mechanical::weight, 10, 100000);
    if (figure) figure->rank = 1;
    draft.offer(figure);
  }
  for (const Line& line : lines) {
    if (line.topics.aside || line.words.find("weight|mass|module weight") != 0 || !line.words.has("g|gram*"))
      continue;
    const auto numbers = numbers_in(line.text);
    if (numbers.size() != 1 || numbers[0].value < 10 || line.words.has("max") == line.words.has("typ"))
      continue;
    Figure figure{mechanical::weight, {}, &line};
    (line.words.has("max") ? figure.band.max : figure.band.typ) = numbers[0].value;
    draft.offer(figure);
  }
}

}  // namespace

void draft_size(const Lines& lines, const std::vector<Row>& rows, const Resolution& resolution,
                Draft& draft) {
  if (const auto area = read_active_area(lines, rows, resolution)) {
    draft.offer(typical(general::active_width, area->width, area->line));
    draft.offer(typical(general::active_height, area->height, area->line));
    draft_pitch(lines, resolution, *area, draft);
    draft_outline_rows(rows, *area, draft);
    draft_outline(lines, *area, draft);
  }
  draft_weight(lines, rows, draft);
}

}  // namespace sheet
