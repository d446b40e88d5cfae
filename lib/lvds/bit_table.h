// Which bit rides in which slot of which lane. Every packer, unpacker and diagnosis works from these tables.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace lvds {

inline constexpr int kSlots = 7;
inline constexpr int kMaxLanes = 5;

/// The mask of a slot in a lane's byte. Slot 0, the first on the wire, is bit 6.
constexpr std::uint8_t slot_mask(int slot) { return static_cast<std::uint8_t>(0x40U >> slot); }

/// The clock lane's byte. It rises at the start of slot 5.
inline constexpr std::uint8_t kClockWord = 0b1100011;
inline constexpr int kClockRiseSlot = 5;

struct Signal {
  enum Kind : std::uint8_t { red, green, blue, de, hsync, vsync, reserved };

  Kind kind = reserved;
  std::uint8_t bit = 0;  ///< of a colour; 0 is the least significant

  [[nodiscard]] constexpr bool is_colour() const { return kind <= blue; }
  /// "R0", "DE".
  [[nodiscard]] std::string str() const;

  bool operator==(const Signal&) const = default;
};

struct BitTable {
  std::string_view name;
  int lanes = 0;
  int bits = 0;  ///< a colour
  std::array<std::array<Signal, kSlots>, kMaxLanes> slots{};

  /// From one row of text for each lane, slot 0 first.
  constexpr BitTable(std::string_view mapping, std::initializer_list<std::string_view> rows) : name{mapping} {
    for (const std::string_view row : rows) {
      for (int slot = 0; slot < kSlots; ++slot) {
        Signal& signal = slots[lanes][slot];
        signal.kind = static_cast<Signal::Kind>(std::string_view{"RGBDHV-"}.find(row[3 * slot]));
        if (signal.is_colour()) signal.bit = static_cast<std::uint8_t>(row[(3 * slot) + 1] - '0');
        bits = std::max(bits, signal.bit + 1);
      }
      ++lanes;
    }
  }

  /// The bits of a sample in the pictures that it carries. A 6-bit mapping takes the top six of eight.
  [[nodiscard]] constexpr int sample_bits() const { return std::max(bits, 8); }
  /// Which bit of such a sample a colour signal is.
  [[nodiscard]] constexpr int sample_bit(Signal signal) const { return signal.bit + sample_bits() - bits; }
  [[nodiscard]] constexpr int pixel_bytes() const { return bits > 8 ? 6 : 3; }
  /// Which of them holds a colour signal. A sample of two has its high byte first.
  [[nodiscard]] constexpr int pixel_byte(Signal signal) const {
    return bits > 8 ? (2 * signal.kind) + (signal.bit < 8 ? 1 : 0) : signal.kind;
  }

  /// With slots 6 to 0, as devicetree's data-mirror asks.
  [[nodiscard]] constexpr BitTable mirrored() const {
    BitTable table = *this;
    for (auto& lane : table.slots) std::ranges::reverse(lane);
    return table;
  }
};

// As in Linux's Documentation/devicetree/bindings/display/lvds-data-mapping.yaml.
// clang-format off
inline constexpr std::array kBitTables{
    BitTable{"jeida-18", {"G0 R5 R4 R3 R2 R1 R0",
                          "B1 B0 G5 G4 G3 G2 G1",
                          "DE VS HS B5 B4 B3 B2"}},
    BitTable{"jeida-24", {"G2 R7 R6 R5 R4 R3 R2",
                          "B3 B2 G7 G6 G5 G4 G3",
                          "DE VS HS B7 B6 B5 B4",
                          "-- B1 B0 G1 G0 R1 R0"}},
    BitTable{"jeida-30", {"G4 R9 R8 R7 R6 R5 R4",
                          "B5 B4 G9 G8 G7 G6 G5",
                          "DE VS HS B9 B8 B7 B6",
                          "-- B3 B2 G3 G2 R3 R2",
                          "-- B1 B0 G1 G0 R1 R0"}},
    BitTable{"vesa-24",  {"G0 R5 R4 R3 R2 R1 R0",
                          "B1 B0 G5 G4 G3 G2 G1",
                          "DE VS HS B5 B4 B3 B2",
                          "-- B7 B6 G7 G6 R7 R6"}},
    BitTable{"vesa-30",  {"G0 R5 R4 R3 R2 R1 R0",
                          "B1 B0 G5 G4 G3 G2 G1",
                          "DE VS HS B5 B4 B3 B2",
                          "-- B7 B6 G7 G6 R7 R6",
                          "-- B9 B8 G9 G8 R9 R8"}},
};
// clang-format on

}  // namespace lvds
