// GPIO lines through the kernel's character device, version 2 (Linux 5.10). libgpiod 1 and 2 share no API.
#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include <map>

#include "core/list.h"
#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "transport/descriptor.h"

namespace rig {
namespace {

class Gpio : public Device, Switch, Endpoint {
 public:
  explicit Gpio(const DeviceSetup& setup) : Endpoint{setup}, path_{setup.node.at("chip").text()} {
    if (core::to_integer(path_)) path_ = "gpiochip" + path_;
    path_ = path_.starts_with("gpiochip") ? "/dev/" + path_ : setup.path(path_);
  }

  Roles roles() override { return {.output = this}; }
  [[nodiscard]] ChannelRange channels() const override { return {0, kFirstNamed - 1}; }
  [[nodiscard]] Pace pace() const override {
    return {.command = 1ms, .query = 1ms};
  }  // it may be an expander's
  [[nodiscard]] bool outlives_us() const override { return false; }

  std::optional<int> named_channel(const std::string& name) override {
    core::add_once(names_, name);
    return kFirstNamed + static_cast<int>(std::ranges::find(names_, name) - names_.begin());
  }

  std::string identify() override {
    const gpiochip_info chip = chip_info();
    return fmt::format("{} ({}), {} lines", path_, core::printable(&chip.label[0]), chip.lines);
  }

  // The line is taken with its first level, so that it shows no other.
  void set(int channel, bool high) override {
    trace('>', fmt::format("{}={:d}", label(channel), high));
    if (const auto held = held_.find(channel); held != held_.end()) {
      gpio_v2_line_values values{.bits = high ? 1U : 0U, .mask = 1};
      return control(held->second, GPIO_V2_LINE_SET_VALUES_IOCTL, &values,
                     "cannot set line " + label(channel));
    }
    gpio_v2_line_request request{.offsets = {free_line(channel)}, .consumer = "panel-rig", .num_lines = 1};
    request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
    request.config.num_attrs = 1;
    request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
    request.config.attrs[0].attr.values = high ? 1 : 0;
    request.config.attrs[0].mask = 1;
    control(chip_, GPIO_V2_GET_LINE_IOCTL, &request, "cannot take line " + label(channel));
    held_[channel] = Descriptor{request.fd};
  }

  // A line that we do not hold is not read: taking it and giving it back can change it.
  std::optional<Level> get(int channel) override {
    const auto held = held_.find(channel);
    if (held == held_.end()) {
      free_line(channel);
      return Level::floating;
    }
    gpio_v2_line_values values{.mask = 1};
    control(held->second, GPIO_V2_LINE_GET_VALUES_IOCTL, &values, "cannot read line " + label(channel));
    trace('<', fmt::format("{}={}", label(channel), values.bits & 1U));
    return (values.bits & 1U) != 0 ? Level::high : Level::low;
  }

 private:
  static constexpr int kFirstNamed = 1 << 16;  // the kernel counts a chip's lines in 16 bits

  [[nodiscard]] std::string label(int channel) const {
    return channel < kFirstNamed ? std::to_string(channel) : core::quoted(names_[channel - kFirstNamed]);
  }

  void control(const Descriptor& target, unsigned long request, void* argument,
               const std::string& what) const {
    if (::ioctl(target.get(), request, argument) == 0) return;
    named([&] { fail_with_errno(what, "check 'chip' against gpiodetect; it needs Linux 5.10 or later"); });
  }

  gpiochip_info chip_info() {
    if (!chip_) chip_ = named([&] { return Descriptor::open_device(path_, O_RDWR); });
    gpiochip_info chip{};
    control(chip_, GPIO_GET_CHIPINFO_IOCTL, &chip, path_ + " is no GPIO chip");
    return chip;
  }

  std::uint32_t free_line(int channel) {
    std::vector<gpio_v2_line_info> found;
    for (std::uint32_t offset = 0, lines = chip_info().lines; offset < lines; ++offset) {
      if (channel < kFirstNamed && std::cmp_not_equal(offset, channel)) continue;
      gpio_v2_line_info line{.offset = offset};
      control(chip_, GPIO_V2_GET_LINEINFO_IOCTL, &line, "cannot list the lines of " + path_);
      if (channel < kFirstNamed || names_[channel - kFirstNamed] == &line.name[0]) found.push_back(line);
    }
    if (found.size() != 1)
      fail("{} has {} line {}; see gpioinfo, and correct 'channel'", path_,
           found.empty() ? "no" : "more than one", label(channel));
    if ((found[0].flags & GPIO_V2_LINE_FLAG_USED) != 0)
      fail("line {} is in use by {}; free it, or choose another", label(channel),
           core::quoted(&found[0].consumer[0]));
    return found[0].offset;
  }

  std::string path_;
  std::vector<std::string> names_;
  Descriptor chip_;
  std::map<int, Descriptor> held_;
};

}  // namespace

std::unique_ptr<Device> drivers::gpio(const DeviceSetup& setup) { return std::make_unique<Gpio>(setup); }

}  // namespace rig
