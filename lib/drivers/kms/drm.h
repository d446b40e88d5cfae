// libdrm's objects, each with one owner.
#pragma once

#include <xf86drm.h>
#include <xf86drmMode.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "io/image/image.h"
#include "timing/mode.h"

namespace rig::drm {

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

[[noreturn]] void fail_to_read();

/// Takes what a drmModeGet call returned, and throws if that is nothing.
template <typename T>
Owned<T> own(T* object, void (*free)(T*)) {
  if (object == nullptr) fail_to_read();
  return {object, free};
}

/// A connector, a CRTC or a plane.
struct Object {
  int card = -1;
  std::uint32_t id = 0;

  /// Nothing when it has no such property.
  [[nodiscard]] std::optional<std::uint64_t> get(std::string_view property) const;
};

/// Changes that take effect together.
class Commit {
 public:
  /// A property that the object does not have is passed over.
  void set(Object object, std::string_view property, std::uint64_t value);
  /// The same for a property with named values.
  void choose(Object object, std::string_view property, std::string_view value);
  /// Waits for the hardware. Throws a fault that starts with `what`.
  void apply(int card, std::uint32_t flags, std::string_view what) const;

 private:
  Owned<drmModeAtomicReq> request_ = own(drmModeAtomicAlloc(), drmModeAtomicFree);
};

/// An XRGB8888 picture that the card can scan out; black at first. Closing the card frees the card's side of
/// it.
class Framebuffer {
 public:
  Framebuffer(int card, io::Size size);
  Framebuffer(const Framebuffer&) = delete;
  Framebuffer& operator=(const Framebuffer&) = delete;
  ~Framebuffer();

  [[nodiscard]] std::uint32_t id() const { return id_; }
  /// The image has 8 bits a colour, and the framebuffer's size.
  void draw(const io::Image& image);

 private:
  std::uint32_t id_ = 0;
  size_t pitch_ = 0;
  std::span<std::uint8_t> memory_;
};

drmModeModeInfo mode_info(const timing::Timing& timing);

}  // namespace rig::drm
