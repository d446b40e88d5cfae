// The registers of an SN65DSI83 or 84, as a script of i2cset commands leaves them.
#include <algorithm>
#include <map>

#include "core/text.h"
#include "timing/formats/bridge/decode.h"
#include "timing/formats/bridge/registers.h"
#include "timing/formats/bridge/shell.h"
#include "timing/formats/formats.h"
#include "timing/formats/tree/expression.h"

namespace timing {
namespace {

constexpr size_t kMaxScriptChips = 256;

/// i2cset [-f] [-y] [-m MASK] [-r] [-a] BUS CHIP REGISTER VALUE... [MODE]
struct I2cset {
  std::vector<std::string_view> operands;
  std::optional<std::string_view> mask;
  char mode = 'b';

  static I2cset parse(std::span<const std::string> words) {
    I2cset call;
    for (size_t i = 0; i < words.size() && words[i].find_first_of("<>") != 0; ++i) {
      const std::string_view word = words[i];
      if (word.starts_with("1>") || word.starts_with("2>")) break;
      if (!word.starts_with('-')) {
        call.operands.push_back(word);
      } else if (const size_t m = word.find('m'); m != std::string_view::npos) {
        call.mask = m + 1 == word.size() && i + 1 < words.size() ? words[++i] : word.substr(m + 1);
      }
    }
    if (call.operands.size() > 3 && core::is_one_of(call.operands.back(), "b bp w wp i s sp c cp")) {
      call.mode = core::lower(call.operands.back()[0]);
      call.operands.pop_back();
    }
    return call;
  }
};

// In C's notation, as i2cset takes it, so 010 is 8.
int i2cset_number(std::string_view word, int most) {
  const auto number = tree::evaluate(word);
  if (number && *number >= 0 && *number <= most) return static_cast<int>(*number);
  throw core::Error{"{} is no number from 0 to {:#x}; write it out, or give an i2cdump of the running bridge",
                    core::quoted(word), most};
}

/// What a script does to one chip on one bus.
class ScriptedChip {
 public:
  explicit ScriptedChip(long line) : line_{line} {}

  void take(const I2cset& call, const bridge::Command& command, const io::Input& input) {
    try {
      write(call, command);
    } catch (const core::Error& error) {
      if (!fault_) fault_ = core::Error{input.where(command.line), "{}", error.what()};
    }
  }

  // Other chips answer at the bridge's addresses too.
  [[nodiscard]] bool is_bridge() const {
    return std::ranges::all_of(
        std::array{bridge::kLinkClockRange, bridge::kDsiClockRange, bridge::kOneLink, bridge::kWidth},
        [&](const bridge::Field& field) { return registers_.at(field.address).has_value(); });
  }

  [[nodiscard]] long line() const { return line_; }

  [[nodiscard]] Mode mode(const ReadContext& context) const {
    if (fault_) throw core::Error{*fault_};
    bridge::Registers registers = registers_;
    for (auto& byte : registers) byte = byte.value_or(0);
    Mode mode = bridge::mode_of(registers, context.reference_hz);
    if (branch_line_ != 0) {
      mode.doubts.push_back(fmt::format(
          "line {} sets a register anew inside a branch or a function, which is taken to run", branch_line_));
    }
    return mode;
  }

 private:
  // The others start the bridge or report on it.
  static bool shapes_mode(int address) {
    return address > bridge::kSoftReset.address && address <= bridge::kTestPattern.address &&
           address != bridge::kPllEnable.address;
  }

  void write(const I2cset& call, const bridge::Command& command) {
    const int first = i2cset_number(call.operands[2], 0xff);
    const auto values = std::span{call.operands}.subspan(3);
    if (call.mode == 'b' && !shapes_mode(first)) return;
    const bridge::Registers before = registers_;
    // Even a write that cannot be worked out tells what chip this is.
    registers_.at(first) = before.at(first).value_or(0);
    if (call.mode != 'i' && (values.size() > 1 || (call.mode != 'b' && call.mode != 'w')))
      throw core::Error{"this form of i2cset is not read; write one byte a command"};

    std::vector<int> bytes;
    const int most = call.mode == 'w' ? 0xffff : 0xff;
    for (const std::string_view value : values) bytes.push_back(i2cset_number(value, most));
    if (call.mode == 'w') bytes.push_back(bytes[0] >> 8);
    const int masks = call.mask ? i2cset_number(*call.mask, most) : most;
    for (int i = 0; i < std::ssize(bytes) && first + i <= 0xff; ++i) {
      const int mask = (call.mode == 'w' ? masks >> (8 * i) : masks) & 0xff;
      const auto old = before.at(first + i);
      if (mask != 0xff && !old) {
        throw core::Error{
            "the mask keeps bits of register {:#04x} that the script has not set; write it whole", first + i};
      }
      const auto byte = static_cast<std::uint8_t>((old.value_or(0) & ~mask) | (bytes[i] & mask));
      if (command.conditional && old && old != byte && branch_line_ == 0) branch_line_ = command.line;
      registers_.at(first + i) = byte;
    }
  }

  long line_;
  long branch_line_ = 0;
  bridge::Registers registers_{};
  std::optional<core::Error> fault_;
};

}  // namespace

void read_i2cset(Reading& reading) {
  if (!reading.mentions({"i2cset"})) return;
  std::map<std::string, ScriptedChip> chips;
  bridge::each_command(reading.lines(), [&](const bridge::Command& command) {
    const auto name = std::ranges::find_if(
        command.words, [](const std::string& word) { return core::lower(word).ends_with("i2cset"); });
    if (name == command.words.end()) return;
    const I2cset call = I2cset::parse({name + 1, command.words.end()});
    if (call.operands.size() < 4) return;
    const auto address = tree::evaluate(call.operands[1]);
    if (address != 0x2c && address != 0x2d && !call.operands[1].starts_with('$')) return;
    const std::string chip =
        fmt::format("{} {}", call.operands[0], address ? std::to_string(*address) : call.operands[1]);
    chips.try_emplace(chip, command.line).first->second.take(call, command, reading.input());
    if (chips.size() > kMaxScriptChips)
      throw core::Error{"i2cset writes to more than {} chips; give only the bridge's part", kMaxScriptChips};
  });
  for (const auto& entry : chips) {
    const ScriptedChip& chip = entry.second;
    if (chip.is_bridge()) {
      reading.attempt(reading.input().where(chip.line()),
                      [&] { reading.add(chip.mode(reading.context()), chip.line()); });
    } else if (std::ranges::any_of(chips, [](const auto& other) { return other.second.is_bridge(); })) {
      reading.pass_over(fmt::format("the i2cset at line {}, which names another bus or chip", chip.line()));
    }
  }
}

}  // namespace timing
