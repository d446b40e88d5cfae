// Bench supplies that speak SCPI. The makers' spellings differ, so each is a row of kDialects.
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "drivers/drivers.h"
#include "transport/link.h"

namespace rig {
namespace {

// In each command {0} is the channel and {1} the value.
struct Dialect {
  std::string_view name;
  std::string_view makers;  // words in the reply to *IDN?
  std::string_view select = "INST:NSEL {0}";
  std::string_view volts = "VOLT";
  std::string_view amps = "CURR";
  std::string_view output = "OUTP {1}";
  std::string_view measure = "MEAS:{1}?";
  bool state_in_status_word = false;  // it has no OUTP?
  bool needs_remote = false;
  Millis gap{};
};

constexpr Millis kSiglentGap = 20ms;

constexpr auto kDialects = std::to_array<Dialect>({
    {.name = "generic"},
    {"rigol", "RIGOL", ":INST:NSEL {0}", ":SOUR:VOLT", ":SOUR:CURR", ":OUTP {1}", ":MEAS:{1}?"},
    {"siglent", "SIGLENT", "", "CH{0}:VOLT", "CH{0}:CURR", "OUTP CH{0},{1}", "MEAS:{1}? CH{0}", true, false,
     kSiglentGap},
    {.name = "keysight", .makers = "KEYSIGHT AGILENT HEWLETT", .needs_remote = true},
    {.name = "rohde-schwarz", .makers = "ROHDE HAMEG", .needs_remote = true},
});

// On these, OUTP switches every output at once.
constexpr std::string_view kOneSwitchModels = "E3631A E3646A E3647A E3648A E3649A";

bool mentions_any(std::string_view text, std::string_view words) {
  return std::ranges::any_of(core::words(words),
                             [&](std::string_view word) { return core::ifind(text, word) != text.npos; });
}

class ScpiPsu : public Device, Switch, Supply, CurrentSensor {
 public:
  explicit ScpiPsu(const DeviceSetup& setup)
      : link_{setup, {.terminator = "\n", .timeout = 2s}},
        channels_{read_integer(setup.node, "channels", 1, 4, 4)} {
    if (const auto* name = setup.node.find("dialect")) {
      adopt(kDialects.at(name->choice(core::names_of(kDialects, &Dialect::name))));
    }
  }

  Roles roles() override { return {.output = this, .supply = this, .sensor = this}; }
  [[nodiscard]] ChannelRange channels() const override { return {1, channels_}; }

  [[nodiscard]] Pace pace() const override {
    constexpr size_t kSwitchBytes = 21;  // "INST:NSEL 1\nOUTP OFF\n"
    constexpr size_t kQueryBytes = 40;
    constexpr Millis kThinking = 20ms;
    return {link_.time_for(kSwitchBytes), link_.gap(),
            link_.time_for(kQueryBytes) + kThinking + 2 * link_.gap()};
  }

  std::string identify() override {
    if (!identity_.empty()) return identity_;
    if (dialect_ != nullptr) enter_remote();
    asked_identity_ = true;
    link_.send("*IDN?");
    if (dialect_ == nullptr) link_.clock().sleep(kSiglentGap);  // it may be one
    identity_ = link_.line();
    if (dialect_ == nullptr) {
      const auto* found = std::ranges::find_if(
          kDialects, [&](const Dialect& each) { return mentions_any(identity_, each.makers); });
      adopt(found != kDialects.end() ? *found : kDialects[0]);
      enter_remote();
    }
    return identity_;
  }

  void release() override {
    if (std::exchange(remote_, false)) link_.send("SYST:LOC");
    link_.rest();
  }

  void set(int channel, bool high) override {
    if (!high && dialect_ == nullptr && asked_identity_) return switch_off_unheard(channel);
    select(channel);
    link_.send(spell(dialect_->output, channel, high ? "ON" : "OFF"));
  }

  std::optional<Level> get(int channel) override {
    select(channel);
    if (dialect_->state_in_status_word) return level_in_status_word(channel);
    if (ask_state("OUTP?")) return Level::high;
    // An HMP's OUTP ON also closes its master switch, and with it every channel that was left selected.
    return mentions_any(identity_, "HMP") && ask_state("OUTP:SEL?") ? Level::floating : Level::low;
  }

  SupplySetting adjust(int channel, std::optional<double> volts, std::optional<double> amps) override {
    identify();
    if (mentions_any(identity_, kOneSwitchModels) && adjusted_channel_.value_or(channel) != channel) {
      throw core::Error{"{} switches all its outputs together; use only one of them",
                        core::quoted(identity_)};
    }
    adjusted_channel_ = channel;
    for (int stale = 0; stale < 32 && next_error();) ++stale;
    select(channel);
    if (!has_error_queue_) confirm_selection(channel);
    const std::string volts_header = spell(dialect_->volts, channel);
    const std::string amps_header = spell(dialect_->amps, channel);
    if (amps) link_.send(fmt::format("{} {:.3f}", amps_header, *amps));
    if (volts) link_.send(fmt::format("{} {:.3f}", volts_header, *volts));
    // This also catches a channel that the supply lacks, which would leave another one selected.
    if (const auto error = next_error()) {
      link_.fail("it refused the settings of channel {} with {}; check 'channel', 'volts' and 'amps'",
                 channel, core::quoted(*error));
    }
    return {ask_number(volts_header + '?'), ask_number(amps_header + '?')};
  }

  double volts(int channel) override { return measure(channel, "VOLT"); }
  double amps(int channel) override { return measure(channel, "CURR"); }

 private:
  static std::string spell(std::string_view pattern, int channel, std::string_view value = "") {
    return fmt::format(fmt::runtime(pattern), channel, value);
  }

  void adopt(const Dialect& dialect) {
    dialect_ = &dialect;
    link_.widen_gap(dialect.gap);
  }

  void enter_remote() {
    if (dialect_->needs_remote) link_.send("SYST:REM");
    remote_ = dialect_->needs_remote;
  }

  // Every time, since a key on the front panel can change the selection.
  void select(int channel) {
    if (dialect_ == nullptr) identify();
    if (channels_ > 1 && !dialect_->select.empty()) link_.send(spell(dialect_->select, channel));
  }

  // Were the selection ignored, the settings and their read-back would both be another channel's.
  void confirm_selection(int channel) {
    if (channels_ == 1) return;
    link_.send("INST:NSEL?");
    if (const auto reply = link_.try_line(link_.timeout()); reply && link_.number(*reply) == channel) return;
    link_.fail("it does not confirm that channel {} is selected; if it has only one, write 'channels: 1'",
               channel);
  }

  // A supply that did not say what it is may still be listening, so it gets the command in both spellings.
  void switch_off_unheard(int channel) {
    for (const Dialect& dialect : {kDialects[0], kDialects[2]}) {
      if (channels_ > 1 && !dialect.select.empty()) link_.send(spell(dialect.select, channel));
      link_.clock().sleep(dialect.gap);
      link_.send(spell(dialect.output, channel, "OFF"));
    }
  }

  // Only a boolean will do: any other number is a late reply to something else.
  bool ask_state(std::string_view query) {
    const std::string reply = core::upper(link_.ask(query));
    if (reply == "1" || reply == "+1" || reply == "ON") return true;
    if (reply == "0" || reply == "+0" || reply == "OFF") return false;
    link_.fail_reply(reply);
  }

  // SCPI-99 volume 2, 21.8. Only a supply of an unknown make may lack the queue.
  std::optional<std::string> next_error() {
    if (!has_error_queue_) return std::nullopt;
    link_.send("SYST:ERR?");
    auto reply = dialect_->makers.empty() ? link_.try_line(link_.timeout()) : link_.line();
    has_error_queue_ = reply.has_value();
    if (!reply || link_.number(reply->substr(0, reply->find_first_of(", "))) == 0) return std::nullopt;
    return reply;
  }

  std::optional<Level> level_in_status_word(int channel) {
    if (channel > 2) return std::nullopt;
    const std::string reply = link_.ask("SYST:STAT?");
    const auto word = core::to_integer(core::ifind(reply, "0x") == 0 ? reply : "0x" + reply);
    if (!word) link_.fail_reply(reply);
    return ((*word >> (3 + channel)) & 1) != 0 ? Level::high : Level::low;  // bits 4 and 5
  }

  double measure(int channel, std::string_view quantity) {
    select(channel);
    return ask_number(spell(dialect_->measure, channel, quantity));
  }

  double ask_number(const std::string& query) {
    std::string reply = link_.ask(query);
    if (reply.ends_with('V') || reply.ends_with('A')) reply.pop_back();
    const double value = link_.number(reply);
    if (std::abs(value) > 9e37) link_.fail_reply(reply);  // SCPI's infinity and not-a-number
    return value;
  }

  Link link_;
  int channels_;
  const Dialect* dialect_ = nullptr;
  std::string identity_;
  std::optional<int> adjusted_channel_;
  bool asked_identity_ = false;
  bool remote_ = false;
  bool has_error_queue_ = true;
};

}  // namespace

std::unique_ptr<Device> drivers::scpi_psu(const DeviceSetup& setup) {
  return std::make_unique<ScpiPsu>(setup);
}

}  // namespace rig
