// The wires themselves, as a value change dump.
#include <cmath>

#include "core/quantity.h"
#include "io/vcd_reader.h"
#include "io/vcd_writer.h"
#include "lvds/formats/formats.h"
#include "lvds/serial/recording.h"

namespace lvds {
namespace {

// A wider bus is parallel data, not lanes.
int widest_lane_bus(const Link& link) { return std::max(link.count(), 2) * (kMaxLanes + 1); }

io::VcdWriter::Header vcd_header(const Link& link, double clock_hz) {
  io::VcdWriter::Header header{
      fmt::format("lvds-words 1: {}, {}", link.str(), core::format_quantity(clock_hz / 1e6, "MHz")), "1 ps",
      "lvds"};
  const std::vector<std::string> lanes = link.lane_names();
  for (size_t i = 0; i < lanes.size(); ++i) {
    if (i % link.lanes() == 0) header.wires.push_back(lanes[i].substr(0, lanes[i].find("lane")) + "clk");
    header.wires.push_back(lanes[i]);
  }
  return header;
}

class VcdSink : public WordSink {
 public:
  VcdSink(io::Output& output, const Link& link, double clock_hz)
      : writer_{output, vcd_header(link, clock_hz)}, link_{link}, bit_ps_{1e12 / (kSlots * clock_hz)} {
    // The end of an idle word gives the first real word its rising edge.
    send(std::vector<std::uint8_t>(link.clock_bytes()), kClockRiseSlot - 1);
  }

  void write(Bytes words) override {
    for (; !words.empty(); words = words.subspan(link_.clock_bytes())) send(words, 0);
  }
  void finish() override { writer_.finish(now_ps()); }

 private:
  // Each edge is rounded on its own, so that the error does not build up.
  [[nodiscard]] std::uint64_t now_ps() const { return std::llround(static_cast<double>(bits_) * bit_ps_); }

  void send(Bytes clock, int first_slot) {
    for (int slot = first_slot; slot < kSlots; ++slot, ++bits_) {
      const std::uint64_t now = now_ps();
      size_t wire = 0;
      for (int link = 0; link < link_.count(); ++link) {
        writer_.set(now, wire++, (kClockWord & slot_mask(slot)) != 0);
        for (const std::uint8_t lane : clock.subspan(link * link_.lanes(), link_.lanes())) {
          writer_.set(now, wire++, (lane & slot_mask(slot)) != 0);
        }
      }
    }
  }

  io::VcdWriter writer_;
  Link link_;
  double bit_ps_;
  std::uint64_t bits_ = 0;
};

/// Each bit of each narrow variable is a net.
class VcdRecording : public Recording {
 public:
  VcdRecording(io::Input& input, int widest_bus) : reader_{input}, buses_(reader_.signal_count()) {
    unit_s = reader_.tick_s();
    for (const io::VcdVariable& variable : reader_.variables()) {
      if (variable.real || variable.width > widest_bus) continue;
      Bus& bus = buses_[variable.signal];
      if (bus.width == 0) bus = {std::exchange(nets, nets + variable.width), variable.width};
      const int step = variable.left_index < variable.right_index ? -1 : 1;
      for (int bit = 0; bit < bus.width; ++bit) {
        const std::string index =
            bus.width > 1 ? fmt::format("[{}]", variable.right_index + (step * bit)) : "";
        wires.push_back({variable.scope, variable.name + index, bus.first_net + bit});
      }
    }
  }

  std::optional<Change> next() override {
    while (bits_left_ == 0) {
      const auto change = reader_.next();
      if (!change) return std::nullopt;
      change_ = *change;
      bits_left_ = buses_[change_.signal].width;
    }
    const char bit = change_.bit(--bits_left_);
    return Change{static_cast<double>(change_.tick),
                  static_cast<std::uint32_t>(buses_[change_.signal].first_net + bits_left_),
                  bit == 'x' ? Level::unknown : static_cast<Level>(bit - '0')};
  }

  [[nodiscard]] double time() const override { return static_cast<double>(reader_.tick()); }

 private:
  struct Bus {
    size_t first_net = 0;
    int width = 0;
  };

  io::VcdReader reader_;
  std::vector<Bus> buses_;
  io::VcdChange change_;
  int bits_left_ = 0;
};

}  // namespace

bool is_vcd(std::string_view start) {
  io::Input input = io::Input::from_memory("", std::string{start});
  return io::looks_like_vcd(input);
}

std::unique_ptr<WordSink> vcd_sink(io::Output& output, const SinkOptions& options) {
  if (!options.clock_hz) throw core::Error{"a VCD needs the bit time; give -p, --mode or --clock"};
  if (*options.clock_hz < 1e3 || *options.clock_hz > 1e10) {
    throw core::Error{"a link cannot be clocked at {}; give --clock a pixel clock such as 74.25MHz",
                      core::format_quantity(*options.clock_hz, "Hz")};
  }
  return std::make_unique<VcdSink>(output, options.link, *options.clock_hz);
}

std::unique_ptr<WordSource> vcd_source(io::Input& input, const SourceOptions& options) {
  return deserialise(input, std::make_unique<VcdRecording>(input, widest_lane_bus(options.link)), options);
}

}  // namespace lvds
