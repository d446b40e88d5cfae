#include "core/text.h"
#include "sheet/fields/fields.h"
#include "sheet/text/value.h"

namespace sheet {
namespace {

namespace environment = spec::row::environment;

constexpr std::string_view kOperating = "operating|operation|operational|top|topr|topa|topf";
constexpr std::string_view kStorage = "storage|non operating|non operation|tst|tstg";

void draft_climate_row(const Row& row, Draft& draft) {
  const Words& label = row.own;
  const bool stored = label.has(kStorage);
  if (!row.band.max || (row.table > 0 && label.has("lc|liquid crystal|led|lamp|junction"))) return;
  if (label.has("rear")) return;  // the surface limit is the front's
  if (label.has("humid*|hop|hst")) {
    if (label.has(kOperating) && !stored) draft.offer(draft.figure(row, environment::humidity, 0, 100));
  } else if ((label.has("temp*|top|topr|tst|tstg") || row.unit == "C") && (stored || label.has(kOperating)) &&
             (row.band.min || !row.doubt.empty())) {
    const bool surface =
        row.wide.has("surface|glass") || Words{row.remark}.has("surface") || label.has("panel temp*");
    auto figure = draft.figure(
        row, stored ? environment::storage : (surface ? environment::surface : environment::ambient), -60,
        125);
    // A lost minus sign would turn -20 into 20.
    if (figure && (figure->band.min > 10 || figure->band.max < 35))
      return draft.leave_out(figure->slot, row.line, "no panel has such a figure");
    if (figure) figure->rank = row.line->topics.absolute ? 1 : 0;
    draft.offer(figure);
  }
}

// The notes under the table: "90 %RH Max." and "Wet-bulb temperature should be 39 C Max."
void draft_climate_note(const Line& line, Draft& draft) {
  const size_t bulb = core::ifind(line.text, "bulb");
  for (const Number& number : numbers_in(line.text)) {
    const std::string_view rest = std::string_view{line.text}.substr(number.end);
    if (number.value >= 60 && number.value <= 100 && core::trim(rest).starts_with('%') &&
        Words{rest}.find("rh max") == 0)
      draft.offer(Figure{environment::humidity, {.max = number.value}, &line, -1});
    if (bulb < number.start && number.start - bulb < 32 && number.value >= 25 && number.value <= 70 &&
        line.words.has("max*")) {
      draft.offer(Figure{environment::wet_bulb, {.max = number.value}, &line});
      break;
    }
  }
}

}  // namespace

void draft_climate(const Lines& lines, const std::vector<Row>& rows, Draft& draft) {
  for (const Row& row : rows) {
    if (!row.line->topics.backlight && !row.line->topics.optics) draft_climate_row(row, draft);
  }
  for (const Line& line : lines) {
    if (line.topics.absolute && !line.topics.aside && !line.words.has("storage"))
      draft_climate_note(line, draft);
  }
}

}  // namespace sheet
