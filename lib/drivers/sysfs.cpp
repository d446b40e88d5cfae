// Sensors that the kernel drives, through their files. The units are those of Linux's
// Documentation/ABI/testing/sysfs-class-hwmon and sysfs-bus-iio.
#include <array>
#include <filesystem>

#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "drivers/fields.h"

namespace rig {
namespace {

struct ChannelType {
  std::string_view prefix;
  double scale;
  std::string_view unit;
};

constexpr auto kHwmonTypes = std::to_array<ChannelType>({{"temp", 1e-3, "C"},
                                                         {"in", 1e-3, "V"},
                                                         {"curr", 1e-3, "A"},
                                                         {"power", 1e-6, "W"},
                                                         {"humidity", 1e-3, "%"}});
constexpr auto kIioTypes = std::to_array<ChannelType>({{"in_temp", 1e-3, "C"},
                                                       {"in_voltage", 1e-3, "V"},
                                                       {"in_current", 1e-3, "A"},
                                                       {"in_power", 1e-3, "W"},
                                                       {"in_humidityrelative", 1e-3, "%"},
                                                       {"in_pressure", 10, "hPa"}});

class SysfsSensor : public Device, Sensor, Endpoint {
 public:
  SysfsSensor(const DeviceSetup& setup, std::string_view chips, std::span<const ChannelType> types)
      : Endpoint{setup}, chips_{chips}, chip_{setup.node.at("chip").text()} {
    if (chip_.find('/') != std::string::npos) folder_ = setup.path(chip_);
    for (const io::YamlNode& entry : setup.node.at("read").entries())
      inputs_.push_back(read_input(entry, types));
    if (inputs_.empty())
      setup.node.fail("'read' is empty; name what to read, like {{ambient: {}1}}", types[0].prefix);
  }

  Roles roles() override { return {.sensor = this}; }
  [[nodiscard]] Pace pace() const override { return {.query = 2ms}; }

  std::string identify() override {
    for (const Input& input : inputs_) measure(0, input.name);
    return folder();
  }

  [[nodiscard]] bool names_its_readings() const override { return true; }
  std::vector<std::string> quantities(int /*channel*/) override {
    return core::names_of(inputs_, &Input::name);
  }

  Measured measure(int /*channel*/, const std::string& quantity) override {
    const Input& input = *std::ranges::find(inputs_, quantity, &Input::name);
    if (number(input.channel + "_fault").value_or(0) != 0)
      fail("{} reports a fault; check its wiring", input.channel);
    auto value = number(input.channel + "_input");
    if (!value) {
      const auto raw = number(input.channel + "_raw");
      const auto scale = attribute(input, "_scale");
      if (!raw || !scale)
        fail("{0} has no {1}_input, nor {1}_raw with a scale; correct 'read'", folder(), input.channel);
      value = (*raw + attribute(input, "_offset").value_or(0)) * *scale;
    }
    return {*value * input.type.scale * input.scale, std::string{input.type.unit}};
  }

 private:
  struct Input {
    std::string name;
    std::string channel;  // "temp1", "in_voltage0"
    ChannelType type;
    double scale = 1;  // of a divider or a shunt in front of it
  };

  static Input read_input(const io::YamlNode& entry, std::span<const ChannelType> types) {
    if (entry.is_map()) entry.allow({"channel", "scale"});
    Input input{quantity_key(entry), entry.is_map() ? entry.at("channel").text() : entry.text()};
    if (input.channel.ends_with("_input") || input.channel.ends_with("_raw"))
      input.channel.erase(input.channel.rfind('_'));
    const auto type = std::ranges::find_if(types, [&](const ChannelType& each) {
      return input.channel.starts_with(each.prefix) && !core::is_alpha(input.channel[each.prefix.size()]);
    });
    if (type == types.end() || input.channel.find('/') != std::string::npos) {
      entry.fail("the unit of {} is not known; name a channel that starts with one of: {}",
                 core::quoted(input.channel), core::join(core::names_of(types, &ChannelType::prefix)));
    }
    input.type = *type;
    if (entry.is_map()) input.scale = read_positive(entry, "scale", "").value_or(1);
    return input;
  }

  // The kernel numbers its chips as they come, so the name is what stays.
  const std::string& folder() {
    if (!folder_.empty()) return folder_;
    std::vector<std::string> found;
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator{chips_, absent}) {
      if (text_in(entry.path() / "name") == chip_) found.push_back(entry.path());
    }
    if (found.size() != 1) {
      fail("{} chip in {} is named {}; load its driver, or give its folder as 'chip'",
           found.empty() ? "no" : "more than one", chips_, core::quoted(chip_));
    }
    return folder_ = found[0];
  }

  [[nodiscard]] std::optional<std::string> text_in(const std::string& path) const {
    std::error_code absent;
    if (!std::filesystem::is_regular_file(path, absent)) return std::nullopt;
    try {
      return std::string{core::trim(io::Input::open(path).read_all(4096, "a reading"))};
    } catch (const core::Error& error) {
      fail("{}", error.str());
    }
  }

  std::optional<double> number(const std::string& file) {
    const auto text = text_in(folder() + '/' + file);
    if (!text) return std::nullopt;
    trace('<', file + ' ' + *text);
    if (const auto value = core::to_double(*text)) return value;
    fail("{} holds {}, which is no number; check 'chip'", file, core::quoted(*text));
  }

  // IIO gives it for the channel, or once for all of its type.
  std::optional<double> attribute(const Input& input, const std::string& suffix) {
    const auto own = number(input.channel + suffix);
    return own ? own : number(std::string{input.type.prefix} + suffix);
  }

  std::string_view chips_;
  std::string chip_;
  std::string folder_;
  std::vector<Input> inputs_;
};

}  // namespace

std::unique_ptr<Device> drivers::hwmon(const DeviceSetup& setup) {
  return std::make_unique<SysfsSensor>(setup, "/sys/class/hwmon", kHwmonTypes);
}

std::unique_ptr<Device> drivers::iio(const DeviceSetup& setup) {
  return std::make_unique<SysfsSensor>(setup, "/sys/bus/iio/devices", kIioTypes);
}

}  // namespace rig
