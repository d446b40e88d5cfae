// Any device that another program can work: a switch, a supply, a sensor, a video source, a probe's stage.
#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "drivers/fields.h"
#include "drivers/meter.h"
#include "io/image/writer.h"
#include "timing/formats/modeline.h"
#include "transport/link.h"

namespace rig {
namespace {

class CommandDevice : public Device, Switch, Supply, Sensor, LightMeter, Display, Positioner {
 public:
  explicit CommandDevice(const DeviceSetup& setup)
      : programs_{setup,
                  setup.node.find("move") != nullptr || setup.node.find("light") != nullptr ? 60s : 5s},
        on_{Programs::read(setup, "on")},
        off_{Programs::read(setup, "off")},
        state_{Programs::read(setup, "state")},
        set_volts_{Programs::read(setup, "set-volts")},
        set_amps_{Programs::read(setup, "set-amps")},
        get_volts_{Programs::read(setup, "get-volts")},
        get_amps_{Programs::read(setup, "get-amps")},
        read_{Programs::read(setup, "read")},
        light_{Programs::read(setup, "light")},
        zero_{Programs::read(setup, "zero")},
        show_{Programs::read(setup, "show")},
        move_{Programs::read(setup, "move")},
        takes_{read_time(setup.node, "takes", 10ms)},
        mode_{setup.node.text("mode")} {
    require_whole_supply(setup.node);
    if (on_.empty() && read_.empty() && light_.empty() && show_.empty() && move_.empty()) {
      setup.node.fail("{} has nothing to run; give 'on' and 'off', 'read', 'light', 'show' or 'move'",
                      core::quoted(setup.name()));
    }
  }

  Roles roles() override {
    Roles roles;
    if (!on_.empty()) roles.output = this;
    if (!set_volts_.empty()) roles.supply = this;
    if (!read_.empty()) roles.sensor = this;
    if (!light_.empty()) roles.meter = this;
    if (!show_.empty()) roles.display = this;
    if (!move_.empty()) roles.positioner = this;
    return roles;
  }

  [[nodiscard]] bool answers() const override {
    return !state_.empty() || (channels().last == 0 && !read_.empty());
  }
  [[nodiscard]] Pace pace() const override {
    return {.command = takes_, .query = std::max(2 * takes_, 1.5 * reading_took_)};
  }

  [[nodiscard]] ChannelRange channels() const override {
    return {0, has_field(core::join(on_.empty() ? read_ : on_), "channel") ? 9999 : 0};
  }

  std::string identify() override {
    for (const auto* arguments : {&on_, &off_, &state_, &set_volts_, &set_amps_, &get_volts_, &get_amps_,
                                  &read_, &light_, &zero_, &show_, &move_})
      programs_.find(*arguments);
    if (channels().last == 0) get(0);
    if (channels().last == 0 && !read_.empty()) quantities(0);
    return "its programs are there";
  }

  void set(int channel, bool high) override {
    unread_.clear();
    run(high ? on_ : off_, supply_fields(channel));
  }

  std::optional<Level> get(int channel) override {
    if (state_.empty()) return std::nullopt;
    const std::string word = run(state_, supply_fields(channel));
    if (const auto on = parse_state(word)) return *on ? Level::high : Level::low;
    programs_.fail("'state' printed {}; make it print 1, 0, on or off", core::quoted(core::trim(word)));
  }

  SupplySetting adjust(int channel, std::optional<double> volts, std::optional<double> amps) override {
    if (set_amps_.empty()) amps.reset();
    const Fields fields = supply_fields(channel, volts, amps);
    if (amps) run(set_amps_, fields);
    if (volts) run(set_volts_, fields);
    if (!get_volts_.empty()) volts = figure(run(get_volts_, fields), "V").value;
    if (!get_amps_.empty()) amps = figure(run(get_amps_, fields), "A").value;
    return {volts, amps};
  }

  [[nodiscard]] bool names_its_readings() const override { return true; }
  std::vector<std::string> quantities(int channel) override {
    if (!names_.contains(channel)) {
      take_readings(channel);
      names_[channel] = core::names_of(unread_, &Fields::value_type::first);
    }
    return names_[channel];
  }

  // One run prints every quantity, and serves each of them once.
  Measured measure(int channel, const std::string& quantity) override {
    constexpr Millis kFresh = 50ms;
    if (!unread_.contains(quantity) || channel != read_channel_ ||
        programs_.clock().now() > read_at_ + kFresh)
      take_readings(channel);
    const auto entry = unread_.extract(quantity);
    if (entry.empty()) programs_.fail("'read' no longer prints {}; try it by hand", quantity);
    return figure(entry.mapped(), usual_unit(quantity));
  }

  [[nodiscard]] bool needs_cover() const override { return !zero_.empty(); }
  void zero() override {
    if (!zero_.empty()) programs_.run(zero_, {}, true);
  }

  Light light() override {
    Fields read = named_values(programs_.run(light_, {}, true));
    if (!read.contains("luminance") || read.contains("x") != read.contains("y"))
      programs_.fail("'light' must print luminance=, and both x= and y= or neither; try it by hand");
    std::optional<optics::Chromaticity> colour;
    if (read.contains("x")) colour = {figure(read["x"], "").value, figure(read["y"], "").value};
    return light_of(programs_, figure(read["luminance"], "cd/m2").value, colour);
  }

  [[nodiscard]] std::string wanted_mode() const override { return mode_; }
  void prepare(const timing::Mode& mode) override { fields_["modeline"] = timing::modeline_figures(mode); }

  void show(const io::Image& image) override {
    io::Output ppm = io::Output::memory();
    io::write_image(ppm, image);
    programs_.run(words(show_), ppm.str(), true);
  }

  void move(const Target& target) override {
    fields_["point"] = std::to_string(target.point);
    fields_["x"] = core::format_number(target.place.x);
    fields_["y"] = core::format_number(target.place.y);
    if (target.x_mm) fields_["x-mm"] = core::format_number(*target.x_mm, 2);
    if (target.y_mm) fields_["y-mm"] = core::format_number(*target.y_mm, 2);
    const Programs::Arguments arguments = words(move_);
    if (core::join(arguments).find("-mm}") != std::string::npos) {
      throw core::Error{"the spec gives no active area in mm; add it, or use {{x}} and {{y}} in 'move'"};
    }
    programs_.run(arguments, {}, true);
  }

 private:
  [[nodiscard]] Programs::Arguments words(Programs::Arguments arguments, Fields fields = {}) const {
    fields.insert(fields_.begin(), fields_.end());
    for (std::string& word : arguments) word = filled(word, fields);
    return arguments;
  }

  std::string run(const Programs::Arguments& arguments, const Fields& fields) {
    fields_["channel"] = fields.at("channel");  // `show` takes it too
    return programs_.run(words(arguments, fields));
  }

  [[nodiscard]] Measured figure(std::string_view text, std::string_view unit) const {
    if (auto read = parse_measured(text, unit)) return std::move(*read);
    programs_.fail("{} is no reading{}; try the program by hand", core::quoted(core::trim(text)),
                   unit.empty() ? "" : " in " + std::string{unit});
  }

  [[nodiscard]] Fields named_values(std::string_view output) const {
    Fields values;
    for (const std::string_view line : core::words(output, "\r\n")) {
      const std::string_view text = core::trim(line.substr(0, line.find('#')));
      if (text.empty()) continue;
      // A line holds one reading, which may have spaces in it, or several that have none.
      for (const std::string_view item :
           std::ranges::count(text, '=') > 1 ? core::words(text) : std::vector{text}) {
        const size_t equals = item.find('=');
        const auto name =
            equals == std::string_view::npos ? std::nullopt : quantity_name(item.substr(0, equals));
        if (!name || !values.try_emplace(*name, item.substr(equals + 1)).second)
          programs_.fail("it printed {}; make it print each reading once, like ambient=23.5C",
                         core::quoted(item));
      }
    }
    if (values.empty()) programs_.fail("it printed no reading; make it print lines like ambient=23.5C");
    return values;
  }

  void take_readings(int channel) {
    const Millis started = programs_.clock().now();
    unread_ = named_values(run(read_, supply_fields(channel)));
    read_channel_ = channel;
    read_at_ = programs_.clock().now();
    reading_took_ = read_at_ - started;
  }

  Programs programs_;
  Programs::Arguments on_, off_, state_, set_volts_, set_amps_, get_volts_, get_amps_, read_, light_, zero_,
      show_, move_;
  Millis takes_;
  std::string mode_;
  Fields fields_;
  std::map<int, std::vector<std::string>> names_;
  Fields unread_;
  int read_channel_ = 0;
  Millis read_at_{};
  Millis reading_took_{};
};

}  // namespace

std::unique_ptr<Device> drivers::command(const DeviceSetup& setup) {
  return std::make_unique<CommandDevice>(setup);
}

}  // namespace rig
