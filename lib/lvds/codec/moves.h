// Turns a bit table, at compile time, into the shifts and masks that the vector code applies.
//
// That code holds each byte of a pixel, and each lane, in a plane of its own. Bits that go from one plane to
// another by the same shift move together: vesa-24's 24 bits take 8 moves.
#pragma once

#include "lvds/bit_table.h"

namespace lvds {

enum class Direction { pack, unpack };

struct Move {
  int from = 0;  ///< a plane
  int to = 0;
  int left = 0;       ///< negative to the right
  unsigned mask = 0;  ///< of the bits, once moved
};

struct Moves {
  size_t count = 0;
  std::array<Move, 30> moves{};

  constexpr Moves(const BitTable& table, Direction direction) {
    for (int lane = 0; lane < table.lanes; ++lane) {
      for (int slot = 0; slot < kSlots; ++slot) {
        const Signal signal = table.slots[lane][slot];
        if (!signal.is_colour()) continue;
        const int byte = table.pixel_byte(signal);
        const int in_byte = table.sample_bit(signal) % 8;
        const int in_lane = kSlots - 1 - slot;
        if (direction == Direction::pack) add({byte, lane, in_lane - in_byte, 1U << in_lane});
        if (direction == Direction::unpack) add({lane, byte, in_byte - in_lane, 1U << in_byte});
      }
    }
  }

 private:
  constexpr void add(Move move) {
    size_t i = 0;
    while (i < count && (moves[i].from != move.from || moves[i].to != move.to || moves[i].left != move.left))
      ++i;
    move.mask |= moves[i].mask;
    moves[i] = move;
    count = std::max(count, i + 1);
  }
};

}  // namespace lvds
