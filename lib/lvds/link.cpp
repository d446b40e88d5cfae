#include "lvds/link.h"

#include "core/error.h"
#include "io/columns.h"

namespace lvds {
namespace {

// V236H1-L01 version 2.0 §5.2, slot 0 first. The chip's order is fixed; the board's wiring makes the mapping.
constexpr std::array<std::array<int, kSlots>, 4> kTxInPins{{{7, 6, 4, 3, 2, 1, 0},
                                                            {18, 15, 14, 13, 12, 9, 8},
                                                            {26, 25, 24, 22, 21, 20, 19},
                                                            {23, 17, 16, 11, 10, 5, 27}}};

template <typename Cell>
std::vector<std::string> slot_row(std::string title, Cell cell) {
  std::vector<std::string> row{std::move(title)};
  for (int slot = 0; slot < kSlots; ++slot) row.push_back(fmt::to_string(cell(slot)));
  return row;
}

}  // namespace

std::string Signal::str() const {
  constexpr std::array kNames{"R", "G", "B", "DE", "HS", "VS", "res"};
  return kNames.at(kind) + (is_colour() ? std::to_string(bit) : "");
}

Link Link::of(spec::Layout layout) {
  layout.mapping = spec::parse_mapping(layout.mapping).name;
  layout.links = layout.links.value_or(1);
  const auto* table = std::ranges::find(kBitTables, layout.mapping, &BitTable::name);
  if (table == kBitTables.end()) throw core::Error{"there is no bit table for {}", layout.mapping};
  return {std::move(layout), static_cast<size_t>(table - kBitTables.begin())};
}

std::uint64_t Link::control_word(Control control) const {
  const std::array levels{false, false, false, control.de, control.hsync, control.vsync, control.reserved};
  const BitTable wire = table();
  std::uint64_t word = 0;
  for (int lane = 0; lane < wire.lanes; ++lane) {
    for (int slot = 0; slot < kSlots; ++slot) {
      if (levels[wire.slots[lane][slot].kind]) word |= std::uint64_t{slot_mask(slot)} << (8 * lane);
    }
  }
  return word;
}

int Link::clocks(int pixels, std::string_view what) const {
  if (pixels % count() != 0) {
    throw core::Error{"{} links cannot share {} of {} pixels; make it {}, or use --links 1",
                      count() == 2 ? "two" : "four", what, pixels, count() == 2 ? "even" : "a multiple of 4"};
  }
  return pixels / count();
}

std::vector<std::string> Link::lane_names() const {
  std::vector<std::string> names;
  for (int link = 0; link < count(); ++link) {
    const std::string prefix = count() > 1 ? fmt::format("link{}_", link) : "";
    for (int lane = 0; lane < lanes(); ++lane) names.push_back(fmt::format("{}lane{}", prefix, lane));
  }
  return names;
}

std::string describe_slots(const Link& link) {
  const BitTable table = link.table();
  io::Rows rows{slot_row("slot", [](int slot) { return slot; }),
                slot_row("clock", [](int slot) { return (kClockWord & slot_mask(slot)) != 0 ? 1 : 0; })};
  for (int lane = 0; lane < table.lanes; ++lane) {
    rows.push_back(
        slot_row(fmt::format("lane {}", lane), [&](int slot) { return table.slots[lane][slot].str(); }));
    if (table.lanes > std::ssize(kTxInPins)) continue;
    rows.push_back(slot_row("", [&](int slot) { return fmt::format("TxIN{}", kTxInPins[lane][slot]); }));
  }
  std::string text = fmt::format("{}; slot 0 is sent first\n{}", link.str(), io::format_columns(rows));
  if (link.count() > 1)
    text += fmt::format("{} links are alike. Link {} carries the leftmost pixel.\n",
                        link.count() == 2 ? "Both" : "All", link.swapped ? 1 : 0);
  if (table.lanes > std::ssize(kTxInPins))
    text += "Five lanes need a 35-bit transmitter, whose pins have no common names.\n";
  return text;
}

}  // namespace lvds
