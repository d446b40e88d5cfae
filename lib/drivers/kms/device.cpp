// A Linux display output, as the rig's display and as the switch of its video.
#include "drivers/drivers.h"
#include "drivers/kms/video_output.h"

namespace rig {
namespace {

class Kms : public Device, Switch, Display, Endpoint {
 public:
  explicit Kms(const DeviceSetup& setup)
      : Endpoint{setup},
        card_{setup.path(setup.node.at("card").text())},
        connector_{setup.node.text("connector")},
        mode_{setup.node.text("mode")},
        takes_{read_time(setup.node, "takes", 20ms)} {
    if (const auto* console = setup.node.find("console"))
      allows_console_ = console->choice({"refuse", "allow"}) == 1;
  }

  Roles roles() override { return {.output = this, .display = this}; }
  [[nodiscard]] Pace pace() const override { return {.command = takes_, .query = 1ms}; }
  [[nodiscard]] bool outlives_us() const override { return false; }
  [[nodiscard]] std::string wanted_mode() const override { return mode_; }

  std::string identify() override {
    return named([&] { return output().name(); });
  }

  // Some drivers would go on sending a blank picture after we have gone.
  void release() override {
    if (std::exchange(running_, false)) output().stop();
  }

  void prepare(const timing::Mode& mode) override {
    named([&] {
      if (has_unwanted_console()) {
        throw core::Error{
            "the kernel's console would send video to the unpowered panel as soon as this command ends; "
            "boot with drm_kms_helper.fbdev_emulation=0, or set 'console: allow'"};
      }
      if (output().prefers_other_timing(mode)) {
        warn(
            "the kernel has other timings for this panel, and may send those instead; put the mode in its "
            "devicetree or EDID");
      }
      output().prepare(mode);
    });
    mode_set_ = mode;
  }

  void set(int /*channel*/, bool high) override {
    is_signal_ = true;
    if (high && !mode_set_) fail("it has no mode yet; give the panel with -p");
    trace('>', high ? "start " + mode_set_->str() : "stop");
    named([&] { high ? output().start() : output().stop(); });
    running_ = high;
    if (!high && !mode_set_ && has_unwanted_console())
      warn("the kernel's console will start the video again when this command ends");
  }

  std::optional<Level> get(int /*channel*/) override {
    is_signal_ = true;
    return named([&] { return output().is_on(); }) ? Level::high : Level::low;
  }

  void show(const io::Image& image) override {
    if (is_signal_ && !running_)
      fail("its video is off, and only the power sequence may start it; use 'panel-rig with'");
    trace('>', "show");
    named([&] {
      // Setting the mode comes first, since some cards clear their memory as they do it.
      if (!std::exchange(running_, true)) output().start();
      output().draw(image);
      output().start();
    });
    // The last line leaves a frame after the first.
    clock().sleep(1000ms / mode_set_->refresh_hz());
  }

 private:
  bool has_unwanted_console() { return is_signal_ && !allows_console_ && output().has_console(); }

  VideoOutput& output() {
    if (!output_) output_ = VideoOutput::open(card_, connector_);
    return *output_;
  }

  std::string card_;
  std::string connector_;
  std::string mode_;
  Millis takes_;
  bool allows_console_ = false;
  bool is_signal_ = false;  // a bench asks each of its signals for its state before anything else
  bool running_ = false;
  std::optional<timing::Timing> mode_set_;
  std::unique_ptr<VideoOutput> output_;
};

}  // namespace

std::unique_ptr<Device> drivers::kms(const DeviceSetup& setup) { return std::make_unique<Kms>(setup); }

}  // namespace rig
