// The control and status registers of TI's SN65DSI83 and SN65DSI84, as Linux's ti-sn65dsi83.c uses them.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace timing::bridge {

/// Bits of one register. A count of more than eight bits runs on into the next.
struct Field {
  int address;
  int shift;
  int bits;

  [[nodiscard]] constexpr int most() const { return (1 << bits) - 1; }
  [[nodiscard]] constexpr int bytes() const { return (shift + bits + 7) / 8; }
};

inline constexpr std::string_view kId = "58ISD";  ///< from address 0

inline constexpr Field kSoftReset{0x09, 0, 1};
inline constexpr Field kClockFromDsi{0x0a, 0, 1};  ///< else from the REFCLK pin
inline constexpr Field kLinkClockRange{0x0a, 1, 3};
inline constexpr Field kPllRunning{0x0a, 7, 1};
inline constexpr Field kReferenceMultiplier{0x0b, 0, 2};  ///< less one
inline constexpr Field kDsiDivider{0x0b, 3, 5};           ///< less one
inline constexpr Field kPllEnable{0x0d, 0, 1};
inline constexpr Field kSpareDsiLanes{0x10, 3, 2};  ///< four less the lanes in use
inline constexpr Field kDsiClockRange{0x12, 0, 8};
inline constexpr Field kJeidaB{0x18, 0, 1};
inline constexpr Field kJeidaA{0x18, 1, 1};
inline constexpr Field kFourLanesB{0x18, 2, 1};
inline constexpr Field kFourLanesA{0x18, 3, 1};
inline constexpr Field kOneLink{0x18, 4, 1};
inline constexpr Field kVsyncNegative{0x18, 5, 1};
inline constexpr Field kHsyncNegative{0x18, 6, 1};
inline constexpr Field kDeNegative{0x18, 7, 1};
inline constexpr Field kReversedPins{0x1a, 4, 2};
inline constexpr Field kSwapLinks{0x1a, 6, 1};
inline constexpr Field kWidth{0x20, 0, 12};
inline constexpr Field kSyncDelay{0x28, 0, 12};
inline constexpr Field kHsync{0x2c, 0, 10};  ///< the horizontal syncs and porches count clocks of a link
inline constexpr Field kVsync{0x30, 0, 10};
inline constexpr Field kHback{0x34, 0, 8};
inline constexpr Field kErrors{0xe5, 0, 8};  ///< each bit stays set until 1 is written to it

// Only the test pattern uses these. Real video takes them from the DSI host.
inline constexpr Field kHeight{0x24, 0, 12};
inline constexpr Field kVback{0x36, 0, 8};
inline constexpr Field kHfront{0x38, 0, 8};
inline constexpr Field kVfront{0x3a, 0, 8};
inline constexpr Field kTestPattern{0x3c, 4, 1};

inline constexpr int kLeastSyncDelay = 32;
inline constexpr std::int64_t kDsiRangeStepHz = 5'000'000;
/// Range n of a link's clock runs from entry n to entry n + 1.
inline constexpr std::array<std::int64_t, 7> kLinkRangeEdgesHz{
    25'000'000, 37'500'000, 62'500'000, 87'500'000, 112'500'000, 137'500'000, 154'000'000};

}  // namespace timing::bridge
