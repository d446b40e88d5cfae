#include "drivers/kms/video_output.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include <filesystem>

#include "core/text.h"
#include "drivers/kms/drm.h"
#include "transport/descriptor.h"

namespace rig {
namespace {

using Connector = drm::Owned<drmModeConnector>;

std::string connector_name(const drmModeConnector& connector) {
  const char* type = drmModeGetConnectorTypeName(connector.connector_type);
  return fmt::format("{}-{}", type != nullptr ? type : "Unknown", connector.connector_type_id);
}

class DrmOutput : public VideoOutput {
 public:
  DrmOutput(const std::string& card, const std::string& connector)
      : card_{Descriptor::open_device(card, O_RDWR)},
        resources_{drm::own(drmModeGetResources(card_.get()), drmModeFreeResources)} {
    if (drmSetClientCap(card_.get(), DRM_CLIENT_CAP_ATOMIC, 1) != 0) {
      throw core::HardwareFault{"{} has no atomic mode setting; use a 'command' device with another program",
                                card};
    }
    connector_ = object(find_connector(connector));
  }

  [[nodiscard]] std::string name() const override {
    return fmt::format("{} of {}", connector_name(*read_connector(connector_.id)),
                       drm::own(drmGetVersion(card_.get()), drmFreeVersion)->name);
  }

  [[nodiscard]] bool has_console() const override {
    struct stat node{};
    std::error_code absent;
    ::fstat(card_.get(), &node);
    return std::filesystem::exists(
        fmt::format("/sys/dev/char/{}:{}/device/graphics", major(node.st_rdev), minor(node.st_rdev)), absent);
  }

  [[nodiscard]] bool prefers_other_timing(const timing::Timing& timing) const override {
    constexpr std::array<std::uint32_t, 4> kBuiltIn{DRM_MODE_CONNECTOR_LVDS, DRM_MODE_CONNECTOR_eDP,
                                                    DRM_MODE_CONNECTOR_DSI, DRM_MODE_CONNECTOR_DPI};
    if (std::ranges::count(kBuiltIn, read_connector(connector_.id)->connector_type) == 0) return false;
    // This probes, but here the kernel's own panel driver answers.
    const Connector connector =
        drm::own(drmModeGetConnector(card_.get(), connector_.id), drmModeFreeConnector);
    const drmModeModeInfo ours = drm::mode_info(timing);
    const auto is_ours = [&](const drmModeModeInfo& mode) {
      return mode.clock == ours.clock && mode.htotal == ours.htotal && mode.vtotal == ours.vtotal;
    };
    return connector->count_modes > 0 &&
           std::none_of(connector->modes, connector->modes + connector->count_modes, is_ours);
  }

  [[nodiscard]] bool is_on() const override {
    const drm::Object crtc = crtc_of(connector_);
    return crtc.id != 0 && crtc.get("ACTIVE") == 1U;
  }

  void prepare(const timing::Timing& timing) override {
    size_ = {timing.h.active, timing.v.active};
    choose_pipeline();
    for (auto& framebuffer : framebuffers_) framebuffer.emplace(card_.get(), size_);
    const drmModeModeInfo mode = drm::mode_info(timing);
    if (drmModeCreatePropertyBlob(card_.get(), &mode, sizeof mode, &mode_blob_) != 0) drm::fail_to_read();
    lighting().apply(card_.get(), DRM_MODE_ATOMIC_TEST_ONLY,
                     fmt::format("{} refuses {}", name(), timing.str()));
  }

  void draw(const io::Image& image) override {
    // Into the one that is not being scanned out, so that no frame is part old and part new.
    next_ = 1 - shown_;
    framebuffers_[next_]->draw(image);
  }

  void start() override {
    lighting().apply(card_.get(), 0, "cannot start the video");
    shown_ = next_;
  }

  void stop() override {
    if (!is_on()) return;
    drm::Commit commit;
    commit.set(crtc_of(connector_), "ACTIVE", 0);
    commit.apply(card_.get(), 0, "cannot stop the video");
  }

 private:
  [[nodiscard]] drm::Object object(std::uint64_t id) const {
    return {card_.get(), static_cast<std::uint32_t>(id)};
  }
  [[nodiscard]] drm::Object crtc_of(drm::Object user) const {
    return object(user.get("CRTC_ID").value_or(0));
  }
  [[nodiscard]] std::span<const std::uint32_t> connector_ids() const {
    return {resources_->connectors, static_cast<size_t>(resources_->count_connectors)};
  }

  // Without probing, which could talk to a panel that has no power.
  [[nodiscard]] Connector read_connector(std::uint32_t id) const {
    return drm::own(drmModeGetConnectorCurrent(card_.get(), id), drmModeFreeConnector);
  }

  // An unpowered panel looks disconnected, so "the connected one" could be someone's monitor.
  [[nodiscard]] std::uint32_t find_connector(const std::string& wanted) const {
    std::vector<std::string> names;
    for (const std::uint32_t id : connector_ids()) {
      names.push_back(connector_name(*read_connector(id)));
      if (wanted.empty() ? connector_ids().size() == 1 : core::iequals(names.back(), wanted)) return id;
    }
    throw core::HardwareFault{
        "{}; set 'connector' to one of: {}",
        wanted.empty() ? "the card has several outputs" : "the card has no output " + core::quoted(wanted),
        core::join(names)};
  }

  // The CRTC that the connector has, else a free one that can reach it.
  [[nodiscard]] int choose_crtc() const {
    const Connector connector = read_connector(connector_.id);
    const std::uint32_t reachable = drmModeConnectorGetPossibleCrtcs(card_.get(), connector.get());
    const std::uint32_t current = crtc_of(connector_).id;
    for (int i = 0; i < resources_->count_crtcs; ++i) {
      const std::uint32_t id = resources_->crtcs[i];
      const auto uses_it = [&](std::uint32_t other) {
        return other != connector_.id && crtc_of(object(other)).id == id;
      };
      if ((current == 0 || current == id) && ((reachable >> i) & 1U) != 0 &&
          std::ranges::none_of(connector_ids(), uses_it))
        return i;
    }
    throw core::HardwareFault{
        "{} cannot have a display pipeline to itself; switch the card's other outputs off", name()};
  }

  void choose_pipeline() {
    const int index = choose_crtc();
    crtc_ = object(resources_->crtcs[index]);
    plane_ = {};
    other_planes_.clear();
    const auto planes = drm::own(drmModeGetPlaneResources(card_.get()), drmModeFreePlaneResources);
    for (const std::uint32_t id : std::span{planes->planes, planes->count_planes}) {
      const auto plane = drm::own(drmModeGetPlane(card_.get(), id), drmModeFreePlane);
      const bool usable =
          ((plane->possible_crtcs >> index) & 1U) != 0 && (plane->crtc_id == 0 || plane->crtc_id == crtc_.id);
      if (plane_.id == 0 && usable && object(id).get("type") == unsigned{DRM_PLANE_TYPE_PRIMARY}) {
        plane_ = object(id);
      } else if (plane->crtc_id == crtc_.id) {
        other_planes_.push_back(object(id));
      }
    }
    if (plane_.id == 0)
      throw core::HardwareFault{"{} has no free primary plane; switch the card's other outputs off", name()};
  }

  [[nodiscard]] drm::Commit lighting() const {
    drm::Commit commit;
    commit.set(connector_, "CRTC_ID", crtc_.id);
    commit.set(crtc_, "MODE_ID", mode_blob_);
    commit.set(crtc_, "ACTIVE", 1);
    commit.set(plane_, "CRTC_ID", crtc_.id);
    commit.set(plane_, "FB_ID", framebuffers_[next_]->id());
    for (const char* corner : {"SRC_X", "SRC_Y", "CRTC_X", "CRTC_Y"}) commit.set(plane_, corner, 0);
    for (const auto& [side, pixels] :
         {std::pair<std::string, std::uint64_t>{"W", size_.width}, {"H", size_.height}}) {
      commit.set(plane_, "SRC_" + side, pixels << 16U);  // in 16.16 fixed point
      commit.set(plane_, "CRTC_" + side, pixels);
    }
    keep_pixels_unchanged(commit);
    return commit;
  }

  // Undoes whatever an earlier program left between the framebuffer and the wire.
  void keep_pixels_unchanged(drm::Commit& commit) const {
    for (const drm::Object& plane : other_planes_) {
      commit.set(plane, "CRTC_ID", 0);
      commit.set(plane, "FB_ID", 0);
    }
    for (const char* table : {"DEGAMMA_LUT", "CTM", "GAMMA_LUT"}) commit.set(crtc_, table, 0);
    commit.set(plane_, "rotation", DRM_MODE_ROTATE_0);
    commit.set(plane_, "alpha", 0xFFFF);
    commit.choose(connector_, "Broadcast RGB", "Full");
    for (const char* feature : {"dither", "dithering mode", "underscan"})
      commit.choose(connector_, feature, "off");
  }

  Descriptor card_;
  drm::Owned<drmModeRes> resources_;
  drm::Object connector_;
  drm::Object crtc_;
  drm::Object plane_;
  std::vector<drm::Object> other_planes_;
  io::Size size_;
  std::uint32_t mode_blob_ = 0;
  std::array<std::optional<drm::Framebuffer>, 2> framebuffers_;
  size_t shown_ = 0;
  size_t next_ = 0;
};

}  // namespace

std::unique_ptr<VideoOutput> VideoOutput::open(const std::string& card, const std::string& connector) {
  return std::make_unique<DrmOutput>(card, connector);
}

}  // namespace rig
