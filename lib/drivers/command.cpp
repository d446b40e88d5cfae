// Any device that another program can work: a GPIO line, a video source, a stage that moves the probe.
#include <map>

#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "io/image/writer.h"
#include "timing/formats/modeline.h"
#include "transport/link.h"

namespace rig {
namespace {

class CommandDevice : public Device, Switch, Display, Positioner {
 public:
  explicit CommandDevice(const DeviceSetup& setup)
      : programs_{setup, setup.node.find("move") != nullptr ? 60s : 5s},
        on_{Programs::read(setup, "on")},
        off_{Programs::read(setup, "off")},
        state_{Programs::read(setup, "state")},
        show_{Programs::read(setup, "show")},
        move_{Programs::read(setup, "move")},
        takes_{read_time(setup.node, "takes", 10ms)},
        mode_{setup.node.text("mode")} {
    if (on_.empty() != off_.empty()) setup.node.fail("'on' and 'off' go together; give both");
    if (on_.empty() && show_.empty() && move_.empty()) {
      setup.node.fail("{} has nothing to run; give 'on' and 'off', 'show' or 'move'",
                      core::quoted(setup.name()));
    }
  }

  Roles roles() override {
    Roles roles;
    if (!on_.empty()) roles.output = this;
    if (!show_.empty()) roles.display = this;
    if (!move_.empty()) roles.positioner = this;
    return roles;
  }

  [[nodiscard]] bool answers() const override { return !state_.empty(); }
  [[nodiscard]] Pace pace() const override { return {.command = takes_, .query = 2 * takes_}; }

  [[nodiscard]] ChannelRange channels() const override {
    const auto has_channel = [](const std::string& word) { return word.find("{channel}") != word.npos; };
    return {0, std::ranges::any_of(on_, has_channel) ? 9999 : 0};
  }

  std::string identify() override {
    for (const auto* arguments : {&on_, &off_, &state_, &show_, &move_}) programs_.find(*arguments);
    if (channels().last == 0) get(0);
    return "its programs are there";
  }

  void set(int channel, bool high) override {
    fields_["{channel}"] = std::to_string(channel);
    programs_.run(filled(high ? on_ : off_));
  }

  std::optional<Level> get(int channel) override {
    if (state_.empty()) return std::nullopt;
    fields_["{channel}"] = std::to_string(channel);
    const std::string word = core::lower(core::trim(programs_.run(filled(state_))));
    if (word == "1" || word == "on" || word == "active") return Level::high;
    if (word == "0" || word == "off" || word == "inactive") return Level::low;
    programs_.fail("'state' printed {}; make it print 1, 0, on or off", core::quoted(word));
  }

  [[nodiscard]] std::string wanted_mode() const override { return mode_; }
  void prepare(const timing::Mode& mode) override { fields_["{modeline}"] = timing::modeline_figures(mode); }

  void show(const io::Image& image) override {
    io::Output ppm = io::Output::memory();
    io::write_image(ppm, image);
    programs_.run(filled(show_), ppm.str(), true);
  }

  void move(const Target& target) override {
    fields_["{point}"] = std::to_string(target.point);
    fields_["{x}"] = core::format_number(target.place.x);
    fields_["{y}"] = core::format_number(target.place.y);
    if (target.x_mm) fields_["{x-mm}"] = core::format_number(*target.x_mm, 2);
    if (target.y_mm) fields_["{y-mm}"] = core::format_number(*target.y_mm, 2);
    const Programs::Arguments arguments = filled(move_);
    if (core::join(arguments).find("-mm}") != std::string::npos) {
      throw core::Error{"the spec gives no active area in mm; add it, or use {{x}} and {{y}} in 'move'"};
    }
    programs_.run(arguments, {}, true);
  }

 private:
  [[nodiscard]] Programs::Arguments filled(Programs::Arguments arguments) const {
    for (std::string& word : arguments) {
      for (const auto& [field, value] : fields_) {
        for (size_t at = 0; (at = word.find(field, at)) != std::string::npos; at += value.size()) {
          word.replace(at, field.size(), value);
        }
      }
    }
    return arguments;
  }

  Programs programs_;
  Programs::Arguments on_;
  Programs::Arguments off_;
  Programs::Arguments state_;
  Programs::Arguments show_;
  Programs::Arguments move_;
  Millis takes_;
  std::string mode_;
  std::map<std::string, std::string> fields_;
};

}  // namespace

std::unique_ptr<Device> drivers::command(const DeviceSetup& setup) {
  return std::make_unique<CommandDevice>(setup);
}

}  // namespace rig
