// Any instrument that ArgyllCMS knows, through one run of its spotread for each reading.
#include "optics/formats/spotread.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "drivers/meter.h"
#include "transport/link.h"

namespace rig {
namespace {

class Spotread : public Device, LightMeter {
 public:
  explicit Spotread(const DeviceSetup& setup)
      : programs_{setup, 60s}, program_{Programs::read(setup, "run")} {
    if (program_.empty()) program_ = {"spotread"};
  }

  Roles roles() override { return {.meter = this}; }
  [[nodiscard]] bool answers() const override { return false; }
  [[nodiscard]] bool needs_cover() const override { return true; }

  std::string identify() override {
    programs_.find(program_);
    return program_[0] + " is there";
  }

  // -e is emissive and absolute. -O does one calibration, or one reading if none is needed, and exits.
  void zero() override { programs_.run(with({"-e", "-O"}), {}, true); }

  // -N keeps the calibration.
  Light light() override {
    const Programs::Arguments arguments = with({"-e", "-O", "-N"});
    const io::Completion completion = programs_.try_run(arguments, {}, true);
    if (completion.status != 0) programs_.fail_run(arguments, completion);
    if (const auto xyz = result_in(completion.output))
      return light_of(programs_, xyz->y, "cd/m2", optics::to_xy(*xyz));
    programs_.fail("spotread gave no reading; calibrate the instrument, and try it by hand");
  }

 private:
  [[nodiscard]] Programs::Arguments with(std::initializer_list<const char*> options) const {
    Programs::Arguments arguments = program_;
    arguments.insert(arguments.end(), options.begin(), options.end());
    return arguments;
  }

  [[nodiscard]] std::optional<optics::Xyz> result_in(std::string_view output) const {
    std::optional<optics::Xyz> result;
    try {
      for (const std::string_view line : core::words(output, "\r\n")) {
        if (const auto xyz = optics::parse_spotread_line(line)) result = xyz;
      }
    } catch (const core::Error& error) {
      programs_.fail("{}", error.what());
    }
    return result;
  }

  Programs programs_;
  Programs::Arguments program_;
};

}  // namespace

std::unique_ptr<Device> drivers::spotread(const DeviceSetup& setup) {
  return std::make_unique<Spotread>(setup);
}

}  // namespace rig
