#include "sequencer/rig_file.h"

#include <array>
#include <filesystem>
#include <map>

#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

constexpr int kRigFormat = 1;

/// Refuses a second use of something that only one entry may have.
class Claims {
 public:
  void claim(const std::string& what, const io::YamlNode& claimant, std::string_view cure) {
    const auto [place, is_new] = owners_.try_emplace(what, claimant.key);
    if (is_new) return;
    claimant.fail("{} and {} both use {}; {}", core::quoted(place->second), core::quoted(claimant.key),
                  core::printable(what), cure);
  }

 private:
  std::map<std::string, std::string> owners_;
};

// Where a device is, or "" for one that has no place.
std::string place_of(const io::YamlNode& node) {
  if (node.find("bus") != nullptr) {
    const std::string bus = node.text("bus");
    return fmt::format("0x{:02x} on {}{}", node.at("address").integer(0, 255),
                       core::to_integer(bus) ? "/dev/i2c-" : "", bus);
  }
  return node.find("host") != nullptr ? node.text("host") + ':' + node.text("port") : node.text("port");
}

void locate(Instrument& instrument, const DeviceSetup& setup) {
  const io::YamlNode& node = setup.node;
  instrument.host = node.text("host");
  if (node.find("bus") != nullptr) {
    instrument.path =
        core::to_integer(node.text("bus")) ? "/dev/i2c-" + node.text("bus") : setup.path(node.text("bus"));
    instrument.address = std::to_string(node.at("address").integer(0, 255));
  } else if (node.find("port") != nullptr) {
    if (instrument.host.empty()) instrument.path = setup.path(node.text("port"));
    instrument.address = (instrument.host.empty() ? "" : node.text("port")) + ' ' + node.text("address");
  } else if (node.find("on") != nullptr) {
    const auto words = Programs::read(setup, "on");
    if (words[0].find('/') != std::string::npos) instrument.path = words[0];
    instrument.address = core::join(std::span{words}.subspan(instrument.path.empty() ? 0 : 1), " ");
  } else {
    instrument.path = setup.path(node.text("card") + node.text("chip"));
    instrument.address = core::lower(node.text("connector"));
  }
}

void claim_roles(const Roles& roles, const io::YamlNode& node, Claims& claims) {
  const std::array<std::pair<bool, const char*>, 5> singles{{{roles.display != nullptr, "display"},
                                                             {roles.meter != nullptr, "light meter"},
                                                             {roles.positioner != nullptr, "positioner"},
                                                             {roles.vcom != nullptr, "Vcom chip"},
                                                             {roles.ddc != nullptr, "DDC bus"}}};
  for (const auto& [plays, role] : singles) {
    if (plays) claims.claim(fmt::format("the place of the {}", role), node, "a rig has one, so keep one");
  }
}

template <typename Role>
Channel read_channel(const io::YamlNode& node, Rig& rig, Role* Roles::* role, std::string_view job) {
  const io::YamlNode& name = node.is_scalar() ? node : node.at("device");
  const auto found = std::ranges::find(rig.instruments, io::yaml_key(name.text()), &Instrument::name);
  if (found == rig.instruments.end()) {
    name.fail("there is no device {}; {}", core::quoted(name.text()),
              rig.instruments.empty()
                  ? "list it under 'devices'"
                  : core::suggest(name.text(), core::names_of(rig.instruments, &Instrument::name)));
  }
  if (found->roles.*role == nullptr) {
    name.fail("{} ({}) cannot {}; name another device", core::quoted(found->name), found->driver, job);
  }
  const auto [first, last] = found->device->channels();
  const io::YamlNode* number = node.is_scalar() ? nullptr : node.find("channel");
  if (number == nullptr && first != last) {
    node.fail("{} has channels {} to {}; add 'channel'", core::quoted(found->name), first, last);
  }
  if (number != nullptr && !core::to_integer(number->text())) {
    if (const auto named = found->device->named_channel(number->text()))
      return {&*found, *named, number->text()};
  }
  return {&*found, number != nullptr ? static_cast<int>(number->integer(first, last)) : first};
}

template <typename Role>
Channel read_side_channel(const io::YamlNode* node, Rig& rig, Role* Roles::* role, std::string_view job) {
  if (node == nullptr) return {};
  std::vector<std::string> keys{"device", "channel"};
  if (std::is_same_v<Role, Sensor>) keys.emplace_back("only");
  if (!node->is_scalar()) node->allow(keys);
  return read_channel(*node, rig, role, job);
}

power::Device read_timing(const io::YamlNode& node) {
  const auto ramp_ms = [&](std::string_view key) {
    return node.find(key) != nullptr ? std::optional{read_time(node, key, 0ms).count()} : std::nullopt;
  };
  const Millis delay = read_time(node, "delay", 0ms);
  return {delay.count(), read_time(node, "off-delay", delay).count(), ramp_ms("rise"), ramp_ms("fall")};
}

// A setting that nothing would act on gives a false sense of safety.
void refuse_idle_settings(const io::YamlNode& node, const Binding& binding, const Rig& rig) {
  const auto need = [&](std::initializer_list<std::string_view> keys, bool met, std::string_view cure) {
    for (const std::string_view key : keys) {
      if (!met && node.find(key) != nullptr) node.at(key).fail("nothing here can apply '{}'; {}", key, cure);
    }
  };
  need({"volts", "amps"}, static_cast<bool>(binding.supply()),
       "name the 'supply' behind the switch, or remove it");
  // A sensor that names what it reads needs no binding, and is looked for when the devices are opened.
  const auto names_readings = [](const Instrument& each) {
    return each.roles.sensor != nullptr && each.roles.sensor->names_its_readings();
  };
  need({"trip"}, binding.sense || binding.supply() || std::ranges::any_of(rig.instruments, names_readings),
       "name a current sensor as 'sense', or remove it");
  need({"frequency", "duty"}, binding.output->pwm != nullptr, "use a PWM device, or remove it");
  need({"supply"}, binding.output->supply == nullptr, "the device is a supply itself, so remove it");
  const bool can_invert = binding.output->supply == nullptr && binding.output->display == nullptr;
  need({"active"}, can_invert || !binding.active_low,
       "a supply or a display is on when it is on, so remove it");
}

bool has_dummy_load(const io::YamlNode& node, bool otherwise) {
  return node.find("load") != nullptr ? node.at("load").choice({"panel", "dummy"}) == 1 : otherwise;
}

Binding read_binding(const io::YamlNode& node, Rig& rig, bool dummy_load) {
  Binding binding{io::yaml_key(node.key), node.where};
  if (node.is_scalar() && core::iequals(node.text(), "unswitched")) return binding;
  if (!node.is_map())
    node.fail("write a signal like '{}: {{device: relay, channel: 1}}'", core::printable(node.key));
  node.allow({"device", "channel", "active", "verify", "delay", "off-delay", "rise", "fall", "supply",
              "volts", "amps", "sense", "trip", "frequency", "duty", "load", "note"});
  binding.output = read_channel(node, rig, &Roles::output, "switch");
  binding.feed = read_side_channel(node.find("supply"), rig, &Roles::supply, "supply power");
  binding.sense = read_side_channel(node.find("sense"), rig, &Roles::sensor, "measure current or voltage");
  if (const auto* only = node["sense"].is_map() ? node["sense"].find("only") : nullptr)
    binding.sense_only = only->choice({"volts", "amps"}) == 0 ? "volts" : "amps";
  binding.dummy_load = has_dummy_load(node, dummy_load);
  if (const auto* active = node.find("active")) binding.active_low = active->choice({"high", "low"}) == 1;
  if (const auto* verify = node.find("verify")) binding.verify = verify->boolean();
  binding.timing = read_timing(node);
  binding.volts = read_positive(node, "volts", "V");
  binding.amps = read_positive(node, "amps", "A");
  binding.trip_a = read_positive(node, "trip", "A");
  binding.frequency_hz = read_positive(node, "frequency", "Hz");
  binding.duty_pct = read_positive(node, "duty", "%", core::Bare::refuse);
  if (binding.duty_pct > 100) node.at("duty").fail("a duty cannot be over 100%; correct it");
  refuse_idle_settings(node, binding, rig);
  return binding;
}

}  // namespace

std::string Channel::str() const {
  const auto [first, last] = instrument->device->channels();
  if (!name.empty()) return fmt::format("{} channel {}", instrument->name, core::printable(name));
  return first == last ? instrument->name : fmt::format("{} channel {}", instrument->name, number);
}

std::string Channel::hardware() const {
  std::error_code ignored;
  return fmt::format("{}{} {} {}", std::filesystem::weakly_canonical(instrument->path, ignored).string(),
                     instrument->host.empty() ? "" : numeric_host(instrument->host), instrument->address,
                     name.empty() ? std::to_string(number) : name);
}

Rig read_rig(io::Input& input, const std::string& folder, Context& context) {
  const io::YamlNode document = io::read_yaml(input, "a rig file");
  document.allow_format(kRigFormat, {"format", "note", "load", "devices", "signals"});
  Rig rig{input.name()};
  Claims claims;
  for (const io::YamlNode& node : document.at("devices").entries()) {
    const DeviceSetup setup{node, folder, context};
    auto device = make_device(setup);
    const Roles roles = device->roles();
    rig.instruments.push_back({setup.name(), core::lower(node.text("driver")), std::move(device), roles});
    locate(rig.instruments.back(), setup);
    if (const std::string place = place_of(node); !place.empty()) claims.claim(place, node, "correct one");
    claim_roles(roles, node, claims);
  }
  Claims channels;
  const bool dummy_load = has_dummy_load(document, false);
  for (const io::YamlNode& node : document["signals"].entries()) {
    const Binding& binding = rig.bindings.emplace_back(read_binding(node, rig, dummy_load));
    for (const Channel& channel : {binding.output, binding.feed}) {
      if (channel) channels.claim(channel.str(), node, "give each signal its own");
    }
  }
  return rig;
}

}  // namespace rig
