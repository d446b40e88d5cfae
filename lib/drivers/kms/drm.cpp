#include "drivers/kms/drm.h"

#include <drm_fourcc.h>
#include <sys/mman.h>

#include <cerrno>
#include <cmath>

#include "core/text.h"
#include "transport/descriptor.h"

namespace rig::drm {
namespace {

struct Property {
  Owned<drmModePropertyRes> kind;
  std::uint64_t value;
};

std::optional<Property> find_property(Object object, std::string_view name) {
  const auto all = own(drmModeObjectGetProperties(object.card, object.id, DRM_MODE_OBJECT_ANY),
                       drmModeFreeObjectProperties);
  for (std::uint32_t i = 0; i < all->count_props; ++i) {
    auto kind = own(drmModeGetProperty(object.card, all->props[i]), drmModeFreeProperty);
    if (name == kind->name) return Property{std::move(kind), all->prop_values[i]};
  }
  return std::nullopt;
}

}  // namespace

void fail_to_read() {
  fail_with_errno("cannot read the card's outputs", "name a display device, such as /dev/dri/card0");
}

std::optional<std::uint64_t> Object::get(std::string_view property) const {
  const auto found = find_property(*this, property);
  return found ? std::optional{found->value} : std::nullopt;
}

void Commit::set(Object object, std::string_view property, std::uint64_t value) {
  const auto found = find_property(object, property);
  if (!found || (found->kind->flags & DRM_MODE_PROP_IMMUTABLE) != 0) return;
  if (drmModeAtomicAddProperty(request_.get(), object.id, found->kind->prop_id, value) < 0)
    throw std::bad_alloc{};
}

void Commit::choose(Object object, std::string_view property, std::string_view value) {
  const auto found = find_property(object, property);
  for (int i = 0; found && i < found->kind->count_enums; ++i) {
    if (core::iequals(value, found->kind->enums[i].name)) set(object, property, found->kind->enums[i].value);
  }
}

void Commit::apply(int card, std::uint32_t flags, std::string_view what) const {
  const int result =
      drmModeAtomicCommit(card, request_.get(), flags | DRM_MODE_ATOMIC_ALLOW_MODESET, nullptr);
  if (result == 0) return;
  errno = -result;
  fail_with_errno(what,
                  errno == EACCES
                      ? "stop the desktop or other program that is using the card"
                      : "the kernel's log says why, after 'echo 0x14 >/sys/module/drm/parameters/debug'");
}

Framebuffer::Framebuffer(int card, io::Size size) {
  const auto require = [&](bool done) {
    if (!done)
      fail_with_errno(fmt::format("cannot make a {} picture", size.str()),
                      "the card may have too little memory for two");
  };
  drm_mode_create_dumb buffer{.height = static_cast<std::uint32_t>(size.height),
                              .width = static_cast<std::uint32_t>(size.width),
                              .bpp = 32};
  require(drmIoctl(card, DRM_IOCTL_MODE_CREATE_DUMB, &buffer) == 0);
  const std::array<std::uint32_t, 4> handles{buffer.handle};
  const std::array<std::uint32_t, 4> pitches{buffer.pitch};
  const std::array<std::uint32_t, 4> offsets{};
  require(drmModeAddFB2(card, buffer.width, buffer.height, DRM_FORMAT_XRGB8888, handles.data(),
                        pitches.data(), offsets.data(), &id_, 0) == 0);
  drm_mode_map_dumb place{.handle = buffer.handle};
  require(drmIoctl(card, DRM_IOCTL_MODE_MAP_DUMB, &place) == 0);
  void* memory = ::mmap(nullptr, buffer.size, PROT_READ | PROT_WRITE, MAP_SHARED, card,
                        static_cast<off_t>(place.offset));
  require(memory != MAP_FAILED);
  memory_ = {static_cast<std::uint8_t*>(memory), static_cast<size_t>(buffer.size)};
  pitch_ = buffer.pitch;
  std::ranges::fill(memory_, 0);
}

Framebuffer::~Framebuffer() { ::munmap(memory_.data(), memory_.size()); }

void Framebuffer::draw(const io::Image& image) {
  // Video memory is slow to touch byte by byte, so each row is made beside it. The format is little-endian.
  std::vector<std::uint8_t> row(4 * static_cast<size_t>(image.size.width));
  for (int y = 0; y < image.size.height; ++y) {
    const std::uint8_t* rgb = image.row(y).data();
    for (size_t at = 0; at < row.size(); at += 4, rgb += 3) std::reverse_copy(rgb, rgb + 3, &row[at]);
    std::ranges::copy(row, &memory_[y * pitch_]);
  }
}

drmModeModeInfo mode_info(const timing::Timing& timing) {
  const auto count = [](int value) { return static_cast<std::uint16_t>(value); };
  const auto flag = [](timing::Polarity polarity, std::uint32_t positive, std::uint32_t negative) {
    return polarity == timing::Polarity::negative ? negative : positive;
  };
  const timing::Axis& h = timing.h;
  const timing::Axis& v = timing.v;
  drmModeModeInfo info{.clock = static_cast<std::uint32_t>((timing.clock_hz + 500) / 1000),
                       .hdisplay = count(h.active),
                       .hsync_start = count(h.sync_start()),
                       .hsync_end = count(h.sync_end()),
                       .htotal = count(h.total()),
                       .vdisplay = count(v.active),
                       .vsync_start = count(v.sync_start()),
                       .vsync_end = count(v.sync_end()),
                       .vtotal = count(v.total()),
                       .vrefresh = static_cast<std::uint32_t>(std::lround(timing.refresh_hz())),
                       .flags = flag(h.polarity, DRM_MODE_FLAG_PHSYNC, DRM_MODE_FLAG_NHSYNC) |
                                flag(v.polarity, DRM_MODE_FLAG_PVSYNC, DRM_MODE_FLAG_NVSYNC),
                       .type = DRM_MODE_TYPE_USERDEF};
  timing.str().copy(info.name, sizeof info.name - 1);
  return info;
}

}  // namespace rig::drm
