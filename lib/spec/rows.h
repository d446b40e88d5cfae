// The rows of spec/rows.inc as constants: `panel.find(spec::row::timing::clock)`.
#pragma once

#include "spec/row.h"

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names
#define ROW(table, name, unit, measure, judge, ...)                                                        \
  namespace spec::row::table {                                                                             \
  inline constexpr Row name{Table::table, #name, unit, core::Measure::measure, Judge::judge, __VA_ARGS__}; \
  }
// NOLINTEND(bugprone-macro-parentheses)
#include "spec/rows.inc"
#undef ROW

namespace spec {

/// The rows for one direction of the raster.
struct AxisRows {
  char letter;
  const Row& total;
  const Row& blank;
  const Row& front;
  const Row& sync;
  const Row& back;
};
inline constexpr AxisRows kHorizontalRows{'h',
                                          row::timing::htotal,
                                          row::timing::hblank,
                                          row::timing::hfront,
                                          row::timing::hsync,
                                          row::timing::hback};
inline constexpr AxisRows kVerticalRows{'v',
                                        row::timing::vtotal,
                                        row::timing::vblank,
                                        row::timing::vfront,
                                        row::timing::vsync,
                                        row::timing::vback};

/// The rows for the chromaticity of one colour.
struct ColourRows {
  std::string_view name;
  const Row& x;
  const Row& y;
};
inline constexpr std::array kColourRows{ColourRows{"red", row::optics::red_x, row::optics::red_y},
                                        ColourRows{"green", row::optics::green_x, row::optics::green_y},
                                        ColourRows{"blue", row::optics::blue_x, row::optics::blue_y},
                                        ColourRows{"white", row::optics::white_x, row::optics::white_y}};

/// The rows for the supply under one test pattern.
struct PatternRows {
  std::string_view name;
  const Row& current;
  const Row& power;
};
inline constexpr std::array kPatternRows{
    PatternRows{"white", row::electrical::current_white, row::electrical::power_white},
    PatternRows{"black", row::electrical::current_black, row::electrical::power_black},
    PatternRows{"vstripe", row::electrical::current_vstripe, row::electrical::power_vstripe},
    PatternRows{"hstripe", row::electrical::current_hstripe, row::electrical::power_hstripe}};

}  // namespace spec
