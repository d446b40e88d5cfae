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
  void zero() override { run(with({"-e", "-O"}), false); }

  // -N keeps the calibration.
  Light light() override {
    if (const auto xyz = result_in(run(with({"-e", "-O", "-N"}), true)))
      return light_of(programs_, xyz->y, "cd/m2", optics::to_xy(*xyz));
    programs_.fail("spotread gave no reading; calibrate the instrument, and try it by hand");
  }

 private:
  // After a failure spotread waits for a key, takes the end of its input for one and tries again, or exits
  // with 0. So its words decide. While it faces the panel, it must not start a calibration either.
  std::string run(const Programs::Arguments& arguments, bool uncovered) {
    const auto inspect = [&](std::string_view output) {
      for (const std::string_view line : core::words(output, "\r\n")) {
        const auto says = [&](std::string_view words) {
          return core::ifind(line, words) != std::string_view::npos;
        };
        if (says("calibration failed") || says("read failed") || says("read stopped") ||
            says("abort or error"))
          programs_.fail("spotread says {}; check the probe's place, and try it by hand",
                         core::quoted(core::trim(line)));
        if (uncovered && (says("needs a calibration") || says("need a calibration")))
          programs_.fail(
              "the instrument needs a calibration; run this at a terminal without --no-zero, or 'spotread "
              "-O' first");
      }
    };
    const io::Completion completion = programs_.try_run(arguments, {}, true, inspect);
    inspect(completion.output);
    inspect(completion.errors);
    if (completion.status != 0) programs_.fail_run(arguments, completion);
    return completion.output;
  }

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
