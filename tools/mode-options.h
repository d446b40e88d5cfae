// The options that the three mode tools share.
#pragma once

#include <cmath>

#include "cli/tool.h"
#include "core/text.h"
#include "source/source.h"
#include "timing/check.h"
#include "timing/formats/formats.h"
#include "timing/modes.h"

/// A bare number is in MHz, as in a modeline; one of a million or more is in Hz, as in a devicetree.
inline std::int64_t parse_clock(std::string_view text) {
  const auto hz = core::to_integer(core::trim(text));
  const double mhz = hz >= 1'000'000 ? static_cast<double>(*hz) / 1e6 : core::parse_quantity(text, "MHz");
  if (mhz < 1e-6 || mhz > 5000)
    throw core::Error{"{} is no pixel clock; give its unit, as in 148.5MHz", core::quoted(text)};
  return std::llround(mhz * 1e6);
}

/// The video source and how the board has set it up, and what else it takes to read a mode.
class SourceOptions {
 public:
  explicit SourceOptions(cli::Tool& tool)
      : name_{tool.text("--source", "NAME|FILE", "The encoder or bridge that sends the mode")},
        pll_{tool.parsed("--pll", "CLOCK", parse_clock, "The rate at which the source's PLL is fixed")},
        lanes_{tool.integer("--dsi-lanes", "N", 1, 8, "The DSI lanes into a bridge")},
        dsi_{tool.parsed("--dsi-clock", "CLOCK", parse_clock, "The rate at which the DSI clock is fixed")},
        reference_{
            tool.parsed("--reference-clock", "CLOCK", parse_clock, "A bridge's external reference clock")},
        folders_{tool.texts("-I,--include", "DIR", "A folder of devicetree includes")} {}

  [[nodiscard]] timing::ReadContext context() const { return {folders_, reference_}; }

  [[nodiscard]] std::optional<source::Setup> get(cli::Session& session) const {
    if (!name_ && (pll_ || lanes_ || dsi_))
      throw core::Error{"--pll, --dsi-lanes and --dsi-clock need --source"};
    if (!name_) return std::nullopt;
    source::Setup setup{
        .source = core::at({"--source"}, [&] { return source::find_source(*name_, session.warner()); }),
        .pll_hz = pll_,
        .dsi_lanes = lanes_ ? std::optional{static_cast<int>(*lanes_)} : std::nullopt,
        .dsi_hz = dsi_,
        .reference_hz = reference_};
    setup.validate();
    return setup;
  }

 private:
  const std::optional<std::string>& name_;
  const std::optional<std::int64_t>& pll_;
  const std::optional<long>& lanes_;
  const std::optional<std::int64_t>& dsi_;
  const std::optional<std::int64_t>& reference_;
  const std::vector<std::string>& folders_;
};

/// --i2c-address, for a tool that writes a bridge's script.
class BridgeAddress {
 public:
  explicit BridgeAddress(cli::Tool& tool)
      : address_{tool.choice("--i2c-address", "ADDRESS", {"0x2c", "0x2d"}, "0x2c",
                             "The bridge's, for --to i2cset")} {}

  void apply(std::optional<source::Setup>& setup) const {
    if (setup) setup->i2c_address = static_cast<int>(*core::to_integer(address_));
  }

 private:
  const std::string& address_;
};

/// Where the modes come from, and which of them to take.
class ModeInputs {
 public:
  explicit ModeInputs(cli::Tool& tool)
      : named_{tool.texts("--mode", "MODE", "A mode in place of a file: vic:16, dmt:0x56 or a modeline")},
        from_{tool.choice("--from", "FORMAT", timing::readable_formats(), "",
                          "The input's form, if it is not to be detected")},
        preferred_{tool.flag("--preferred", "Take only each input's preferred mode, else its first")},
        select_{tool.text("--select", "MODE", "Take only the mode with this name, size or number")},
        files_{tool.input_files()} {}

  /// Calls `take` with the modes of each input.
  void each(cli::Session& session, const timing::ReadContext& context,
            const std::function<void(std::vector<timing::Mode>)>& take) const {
    for (const std::string& text : named_) take({timing::named_mode(text, session.warner(), context)});
    if (files_.empty() && !named_.empty()) return;
    session.each_input(files_, [&](io::Input& input) {
      auto modes =
          timing::read_modes(input, from_, [&](const core::Error& fault) { session.report(fault); }, context);
      if (select_) modes = timing::select_modes(modes, *select_);
      if (preferred_) timing::drop_disabled_modes(modes, session.warner());
      take(preferred_ ? timing::preferred_modes(std::move(modes)) : modes);
    });
  }

 private:
  const std::vector<std::string>& named_;
  const std::string& from_;
  const bool& preferred_;
  const std::optional<std::string>& select_;
  const std::vector<std::string>& files_;
};

/// What is known of the bench beyond the mode.
class ConditionOptions {
 public:
  explicit ConditionOptions(cli::Tool& tool)
      : ssc_{tool.quantity("--ssc", "PERCENT", "%", core::Bare::accept,
                           "The spread of the source's clock, each way")},
        lamp_{tool.quantity("--lamp-frequency", "FREQUENCY", "kHz", core::Bare::accept,
                            "The frequency of the lamps (default unit: kHz)")},
        distance_{tool.quantity("--lamp-distance", "FREQUENCY", "Hz", core::Bare::refuse,
                                "The least between that and a harmonic of the line rate")} {}

  [[nodiscard]] timing::Conditions get(cli::Session& session,
                                       const std::optional<source::Setup>& setup) const {
    if (ssc_ >= 50)
      throw core::Error{core::Location{"--ssc"}, "no clock is spread so far; give a percentage such as 1.5"};
    if (distance_ && (!lamp_ || *distance_ <= 0))
      throw core::Error{"--lamp-distance must be above 0, and needs --lamp-frequency"};
    if (lamp_ && (*lamp_ < 0.01 || *lamp_ > 1000))
      throw core::Error{core::Location{"--lamp-frequency"},
                        "no lamp runs at that; give it with its unit, as in 55kHz"};
    return {.straps = session.straps(),
            .ssc_pct = ssc_,
            .lamp_hz = lamp_ ? std::optional{*lamp_ * 1000} : std::nullopt,
            .lamp_distance_hz = distance_,
            .source = setup ? &*setup : nullptr};
  }

 private:
  const std::optional<double>& ssc_;
  const std::optional<double>& lamp_;
  const std::optional<double>& distance_;
};
