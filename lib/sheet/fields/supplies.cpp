#include <algorithm>
#include <array>

#include "sheet/fields/fields.h"
#include "sheet/text/value.h"

namespace sheet {
namespace {

namespace electrical = spec::row::electrical;

constexpr std::string_view kSupplySymbols =
    "vcc|vdd|vccs|vlcd|dvdd|dvcc|lcdvcc|lcdvdd|vddlcd|vcclcd|vdd1|vcc1|vddin|vddd";
constexpr std::string_view kSupplyWords =
    "supply voltage|power voltage|power supply|power input|drive voltage|driving voltage|supply input|logic "
    "voltage|"
    "digital voltage|operating voltage|input power|lcd voltage|supply for logic|lcd input|"
    "lcd supply|panel input|panel supply|module supply";
constexpr std::string_view kOtherSupplies =
    "led*|vled|backlight*|bl|b "
    "l|blu|vbl|lamp|inverter|converter|touch*|tp|ctp|analog*|avdd|vdda|gate|vgh|vgl|vcom|"
    "edid|vedid|iovcc|vddio|tft on|tft off|pwm|hvdd|usb|vl|vf|vinv|forward|i o|eeprom";
constexpr std::string_view kNoSupply =
    "ripple|noise|rush|inrush|dip|drop|high|low|threshold|differential|common|vih|vil|current|reset";

// clang-format off
constexpr auto kElectricalRules = std::to_array<RowRule>({
    {electrical::ripple, 10, 2000, "ripple|vddrp|vccrp", ""},
    {electrical::inrush, 0.05, 20, "rush|inrush|irush", ""},
    {electrical::lvds_common_mode, 0.1, 2.6, "common mode|common input|common voltage", "offset|noise|deviation|threshold"},
    {electrical::lvds_swing, 50, 1000, "vid|differential input voltage|differential voltage|input differential voltage", "high|low|threshold|common|vth|vtl"},
    });
struct NamedSupply {
  std::string_view name;
  std::string_view symbols;
  double low;
  double high;
};
constexpr auto kNamedSupplies = std::to_array<NamedSupply>({
    {"avdd", "avdd", 4, 20}, {"vgh", "vgh", 8, 45}, {"vgl", "vgl", -20, -3}, {"edid", "vedid", 2, 6}});
constexpr auto kPatterns = std::to_array<std::pair<const spec::Row*, std::string_view>>({
    {&electrical::current_white, "white"}, {&electrical::current_vstripe, "vertical stripe|v stripe"},
    {&electrical::current_black, "black"}, {&electrical::current_hstripe, "horizontal stripe|h stripe"}});
// clang-format on

// 0 for a row that is not the logic's supply; the more for one that says so by both its name and its symbol.
int supply_rank(const Row& row) {
  const Words& label = row.label();
  const bool symbol =
      row.has_symbol(kSupplySymbols) || (row.labels.size() > 3 && row.own.has(kSupplySymbols));
  if (row.line->topics.backlight || row.own.has(kOtherSupplies) || row.own.has(kNoSupply) ||
      (label.has(kOtherSupplies) && !label.has("lcd|logic|digital|panel")))
    return 0;
  const bool input =
      (row.own.has("logic input|input logic|signal") && !(symbol && (row.band.typ || label.has("supply")))) ||
      (row.has_symbol("vi|vin") && label.has("logic supply"));
  return input
             ? 0
             : (symbol ? 2 : 0) + (label.has(kSupplyWords) || (symbol && label.has("voltage|power")) ? 1 : 0);
}

// The pin table often repeats the voltage, which tells the logic's supply from another with the same symbol.
std::vector<double> voltages_on_pins(const Pinout& pinout) {
  std::vector<double> voltages;
  for (const PinRow& pin : pinout.pins) {
    if (!Words{pin.name}.is(kSupplySymbols) || Words{pin.description}.has(kOtherSupplies)) continue;
    for (const Number& number : numbers_in(pin.description)) {
      if (Words{pin.description.substr(number.end)}.find("v|vdc|volt*") == 0)
        voltages.push_back(number.value);
    }
  }
  return voltages;
}

void draft_absolute(const Row& row, Draft& draft) {
  if (row.band.typ || row.band.min > 0.5 || !row.band.max) return;
  if (const int rank = supply_rank(row); rank > 0) {
    auto figure = draft.figure(row, spec::row::absolute::vcc, -1, 30);
    if (figure) figure->rank = rank;
    draft.offer(figure);
  } else if (!row.line->topics.backlight && !row.own.has(kOtherSupplies) &&
             row.own.has("logic input|input signal|signal input|input logic|logic signal")) {
    draft.offer(draft.figure(row, spec::row::absolute::logic, -1, 15));
  }
}

std::optional<Figure> vcc_of(const Row& row, int rank, const Pinout& pinout, Draft& draft) {
  const core::Band& band = row.band;
  // An absolute rating whose heading was not seen starts at or below zero, or has only a maximum.
  if (row.doubt.empty() && (band.min ? *band.min < 1 : !band.typ)) return std::nullopt;
  auto figure = draft.figure(row, electrical::vcc, 1.6, 20);
  if (!figure) return figure;
  if (!lies_within(figure->band, figure->usual() * 0.7, figure->usual() * 1.45)) {
    draft.leave_out(figure->slot, row.line, "its range is too wide for the logic's supply");
    return std::nullopt;
  }
  const std::vector<double> on_pins = voltages_on_pins(pinout);
  const auto fits = [&](double volts) { return is_near(volts, figure->usual(), 0.2); };
  if (!on_pins.empty() && std::ranges::none_of(on_pins, fits)) {
    draft.leave_out(figure->slot, row.line, "the table of pins gives another voltage");
    return std::nullopt;
  }
  figure->rank = 2 * rank + (band.min && band.max ? 1 : 0) -
                 (row.line->topics.absolute || row.line->topics.optics ? 4 : 0);
  return figure;
}

// A backlight's supply may have the logic's name and symbol, under a heading that was not seen.
void draft_vcc(const std::vector<Row>& rows, const Pinout& pinout, Draft& draft) {
  double lowest = 1e9;
  for (const Row& row : rows) {
    const int rank = supply_rank(row);
    const auto figure = rank > 0 && (!row.line->topics.absolute || row.band.typ)
                            ? vcc_of(row, rank, pinout, draft)
                            : std::nullopt;
    if (figure && figure->usual() > 3) lowest = std::min(lowest, figure->usual());
    draft.offer(figure);
  }
  const auto vcc = draft.take(electrical::vcc);
  const auto absolute = draft.take(spec::row::absolute::vcc);
  if (vcc && absolute && vcc->usual() > *absolute->band.max) {
    for (const Figure& figure : {*vcc, *absolute})
      draft.leave_out(figure.slot, figure.line, "the supply would be above its absolute maximum");
    return;
  }
  draft.offer(absolute);
  if (vcc && vcc->usual() > 9 && lowest < 6)
    return draft.leave_out(vcc->slot, vcc->line, "it may be the backlight's");
  draft.offer(vcc);
}

}  // namespace

void draft_supplies(const std::vector<Row>& rows, const Pinout& pinout, Draft& draft) {
  for (const Row& row : rows) {
    if (row.line->topics.absolute) draft_absolute(row, draft);
  }
  draft_vcc(rows, pinout, draft);
  for (const Row& row : rows) {
    const Topics& topics = row.line->topics;
    if (topics.absolute || topics.backlight || topics.optics || row.table == 0) continue;
    for (const RowRule& rule : kElectricalRules) {
      if (rule.fits(row.label()) && !row.label().has(kOtherSupplies))
        draft.offer(draft.figure(row, rule.row, rule.low, rule.high));
    }
    for (const NamedSupply& supply : kNamedSupplies) {
      if (row.has_symbol(supply.symbols))
        draft.offer(
            draft.figure(row, {"supplies." + std::string{supply.name}, "V"}, supply.low, supply.high));
    }
    for (const auto& [current, words] : kPatterns) {
      if (row.own.has(words) && (row.unit == "A" || row.unit == "mA"))
        draft.offer(draft.figure(row, *current, 0.01, 10));
    }
  }
}

}  // namespace sheet
