// Bench supplies that speak SCPI. The makers' spellings differ, so each is described as a `text` device is.
#include "core/text.h"
#include "drivers/drivers.h"
#include "drivers/text_device.h"

namespace rig {
namespace {

// Each dialect gives what differs from the first. The first one whose `matches` has a word of the reply to
// *IDN? is taken, and `alone` has the models that are known to switch each channel alone.
constexpr std::string_view kDialects = R"(
generic:
  select: INST:NSEL {channel}
  on: OUTP ON
  off: OUTP OFF
  state: OUTP?
  set-volts: VOLT {volts:.3f}
  set-amps: CURR {amps:.3f}
  get-volts: VOLT?
  get-amps: CURR?
  read: {volts: "MEAS:VOLT?", amps: "MEAS:CURR?"}
  channels: 4
rigol:
  matches: RIGOL
  alone: DP8
  select: ":INST:NSEL {channel}"
  on: ":OUTP ON"
  off: ":OUTP OFF"
  set-volts: ":SOUR:VOLT {volts:.3f}"
  set-amps: ":SOUR:CURR {amps:.3f}"
  get-volts: ":SOUR:VOLT?"
  get-amps: ":SOUR:CURR?"
  read: {volts: ":MEAS:VOLT?", amps: ":MEAS:CURR?"}
siglent:
  matches: SIGLENT
  alone: SPD3303
  gap: 20 ms
  select:
  on: OUTP CH{channel},ON
  off: OUTP CH{channel},OFF
  state: {send: "SYST:STAT?", bits: [4, 5]}
  set-volts: CH{channel}:VOLT {volts:.3f}
  set-amps: CH{channel}:CURR {amps:.3f}
  get-volts: CH{channel}:VOLT?
  get-amps: CH{channel}:CURR?
  read: {volts: "MEAS:VOLT? CH{channel}", amps: "MEAS:CURR? CH{channel}"}
keysight:
  matches: KEYSIGHT AGILENT HEWLETT
  alone: E36311 E36312 E36313
  start: SYST:REM
  finish: SYST:LOC
keithley:  # OUTP would switch every channel
  matches: 2220- 2220G 2220J 2230- 2230G 2230J 2231A
  alone: KEITHLEY
  start: SYST:REM
  finish: SYST:LOC
  on: CHAN:OUTP ON
  off: CHAN:OUTP OFF
  state: CHAN:OUTP?
hmc804x:  # the master switch also lights every channel that was left armed
  matches: HMC8042 HMC8043
  alone: HMC804
  start: SYST:REM
  finish: SYST:LOC
  on: [OUTP:CHAN ON, OUTP:MAST ON]
  off: OUTP:CHAN OFF
  state: ["OUTP:CHAN?", "OUTP:MAST?"]
  armed: OUTP:CHAN?
hmp:  # likewise, as part of OUTP ON
  matches: HMP
  alone: HMP
  start: SYST:REM
  finish: SYST:LOC
  armed: OUTP:SEL?
rohde-schwarz:
  matches: ROHDE HAMEG
  start: SYST:REM
  finish: SYST:LOC
)";

// On these, OUTP switches every output at once.
constexpr std::string_view kOneSwitchModels = "E3631A E3646A E3647A E3648A E3649A";

const io::YamlNode& dialects() {
  static const io::YamlNode all = [] {
    io::Input text = io::Input::from_memory("the SCPI dialects", std::string{kDialects});
    return io::read_yaml(text, "dialects");
  }();
  return all;
}

Protocol protocol_of(io::YamlNode dialect, int channels) {
  for (const io::YamlNode& usual : dialects().at("generic").entries()) {
    if (std::ranges::count(dialect.children, usual.key, &io::YamlNode::key) == 0)
      dialect.children.push_back(usual);
  }
  Protocol protocol = Protocol::from(dialect);
  protocol.channels.last = channels;
  if (channels == 1) protocol.select.clear();  // such a supply does not know the command
  return protocol;
}

class ScpiPsu : public TextDevice {
 public:
  explicit ScpiPsu(const DeviceSetup& setup)
      : TextDevice{setup, protocol_of(dialects().at("generic"), setup.node.integer("channels", 1, 4, 4))},
        may_need_crlf_{setup.node.find("terminator") == nullptr && link_.is_serial()} {
    if (const auto* name = setup.node.find("dialect"))
      adopt(dialects().entries().at(name->choice(core::names_of(dialects().entries(), &io::YamlNode::key))));
  }

  std::string identify() override {
    if (!identity_.empty()) return identity_;
    if (dialect_ != nullptr) TextDevice::begin();
    asked_identity_ = true;
    identity_ = ask_identity();
    // 'rohde-schwarz' stands for all of that maker's.
    if (dialect_ == nullptr || dialect_->key == "rohde-schwarz") {
      const auto& all = dialects().entries();
      const auto found =
          std::ranges::find_if(all, [&](const auto& each) { return is_any(each.text("matches")); });
      if (found != all.end() && (dialect_ == nullptr || found->key.starts_with("hm"))) adopt(*found);
      if (dialect_ == nullptr) adopt(all[0]);
    }
    TextDevice::begin();
    return identity_;
  }

  [[nodiscard]] bool names_its_readings() const override { return false; }

  bool switches_alone() override {
    identify();
    if (!is_any(kOneSwitchModels)) return is_any(dialect_->text("alone"));
    throw core::Error{"{} switches all its outputs together; use only one of them", core::quoted(identity_)};
  }

  void set(int channel, bool high) override {
    if (high || !asked_identity_) begin();
    if (high || !identity_.empty() || !asked_identity_) return TextDevice::set(channel, high);
    // A supply that did not say what it is may still be listening, so it gets the command in each spelling.
    for (const char* terminator : {"\n", "\r\n"}) {
      if (may_need_crlf_) link_.set_terminator(terminator);
      if (terminator[0] == '\r' && may_need_crlf_) link_.send("");
      switch_off_unheard(channel);
      if (!may_need_crlf_) return;
    }
  }

  SupplySetting adjust(int channel, std::optional<double> volts, std::optional<double> amps) override {
    identify();
    for (int stale = 0; stale < 32 && next_error();) ++stale;
    select(channel);
    if (!has_error_queue_) confirm_selection(channel);
    send_setting(channel, volts, amps);
    // This also catches a channel that the supply lacks, which would leave another one selected.
    if (const auto error = next_error()) {
      link_.fail("it refused the settings of channel {} with {}; check 'channel', 'volts' and 'amps'",
                 channel, core::quoted(*error));
    }
    return ask_setting(channel, volts, amps);
  }

 private:
  void begin() override {
    if (dialect_ == nullptr) identify();
  }

  // Only the maker and the model: a serial number could hold any word.
  [[nodiscard]] bool is_any(std::string_view words) const {
    const std::string_view model =
        std::string_view{identity_}.substr(0, identity_.find(',', identity_.find(',') + 1));
    return std::ranges::any_of(core::words(words),
                               [&](std::string_view word) { return core::ifind(model, word) != model.npos; });
  }

  void adopt(const io::YamlNode& dialect) {
    dialect_ = &dialect;
    protocol_ = protocol_of(dialect, protocol_.channels.last);
    link_.widen_gap(read_time(dialect, "gap", 0ms));
  }

  // On RS-232 a DP800 is said to act on nothing before CR LF, while others take only LF.
  std::string ask_identity() {
    if (may_need_crlf_) link_.set_terminator("\n");
    link_.send("*IDN?");
    if (dialect_ == nullptr)
      link_.clock().sleep(read_time(dialects().at("siglent"), "gap", 0ms));  // it may be one
    if (!may_need_crlf_) return link_.line();
    if (auto reply = link_.try_line(link_.timeout())) return std::move(*reply);
    link_.set_terminator("\r\n");
    link_.send("");  // ends what it has heard so far
    link_.try_line(200ms);
    return link_.ask("*IDN?");
  }

  void switch_off_unheard(int channel) {
    for (const io::YamlNode* dialect :
         {dialect_ != nullptr ? dialect_ : &dialects().at("generic"), &dialects().at("siglent")}) {
      const Protocol protocol = protocol_of(*dialect, protocol_.channels.last);
      link_.clock().sleep(read_time(*dialect, "gap", 0ms));
      send(protocol.select, supply_fields(channel));
      send(protocol.off, supply_fields(channel));
      if (dialect_ != nullptr) return;
    }
  }

  // Were the selection ignored, the settings and their read-back would both be another channel's.
  void confirm_selection(int channel) {
    if (protocol_.select.empty()) return;
    link_.send("INST:NSEL?");
    if (const auto reply = link_.try_line(link_.timeout()); reply && link_.number(*reply) == channel) return;
    link_.fail("it does not confirm that channel {} is selected; if it has only one, write 'channels: 1'",
               channel);
  }

  // SCPI-99 volume 2, 21.8. Only a supply of an unknown make may lack the queue.
  std::optional<std::string> next_error() {
    if (!has_error_queue_) return std::nullopt;
    link_.send("SYST:ERR?");
    auto reply = dialect_->key == "generic" ? link_.try_line(link_.timeout()) : link_.line();
    has_error_queue_ = reply.has_value();
    if (!reply || link_.number(reply->substr(0, reply->find_first_of(", "))) == 0) return std::nullopt;
    return reply;
  }

  const io::YamlNode* dialect_ = nullptr;
  bool may_need_crlf_;
  bool asked_identity_ = false;
  bool has_error_queue_ = true;
};

}  // namespace

std::unique_ptr<Device> drivers::scpi_psu(const DeviceSetup& setup) {
  return std::make_unique<ScpiPsu>(setup);
}

}  // namespace rig
