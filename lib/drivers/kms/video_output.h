// One connector of a Linux display device, driven through atomic mode setting.
#pragma once

#include <memory>
#include <string>

#include "io/image/image.h"
#include "timing/mode.h"

namespace rig {

/// Failures are core::HardwareFaults. Closing it stops the video only on some drivers.
class VideoOutput {
 public:
  virtual ~VideoOutput() = default;

  /// Changes nothing. `connector` is a name such as "LVDS-1", or empty for a card with only one.
  static std::unique_ptr<VideoOutput> open(const std::string& card, const std::string& connector);

  /// "LVDS-1 of i915".
  [[nodiscard]] virtual std::string name() const = 0;
  /// True when the kernel has a console on this card, which it lights again once the card is closed.
  [[nodiscard]] virtual bool has_console() const = 0;
  /// True when the connector is a built-in panel's, and the kernel knows that panel only with other timings.
  [[nodiscard]] virtual bool prefers_other_timing(const timing::Timing& timing) const = 0;
  [[nodiscard]] virtual bool is_on() const = 0;

  /// Makes a black picture, and has the kernel test the mode without setting it.
  virtual void prepare(const timing::Timing& timing) = 0;
  /// Replaces the picture that the next start() shows.
  virtual void draw(const io::Image& image) = 0;
  /// Starts the video, or turns to the new picture, and returns when that is being scanned out.
  virtual void start() = 0;
  virtual void stop() = 0;
};

}  // namespace rig
