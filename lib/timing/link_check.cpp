#include "timing/link_check.h"

#include <cmath>

#include "core/quantity.h"
#include "core/text.h"

namespace timing {
namespace {

using spec::Level;

std::optional<spec::Mapping> known_mapping(std::string_view name) {
  try {
    return spec::parse_mapping(name);
  } catch (const core::Error&) {
    return std::nullopt;
  }
}

std::string_view symptom(const std::optional<spec::Mapping>& sent, const spec::Mapping& expected) {
  if (!sent) return "that is no LVDS mapping";
  const bool msb_first = expected.name.starts_with("jeida");
  if (sent->bits < expected.bits && !msb_first)
    return "the top bits would stay dark, so white would look dark grey";
  if (sent->bits != expected.bits && msb_first && (sent->name.starts_with("jeida")))
    return "the lowest bits would be lost, so gradients would band";
  return "colours would be wrong, with false contours in gradients";
}

// " with SELLVDS open".
std::string as_strapped(const spec::Lvds& lvds, const spec::StrapLevels& straps) {
  const spec::Strap* strap = lvds.mapping_strap();
  return strap == nullptr ? ""
                          : fmt::format(" with {} {}", strap->name, to_string(level_of(straps, strap->name)));
}

core::Check check_mapping(const Link& link, const spec::Lvds& lvds, const spec::StrapLevels& straps) {
  const auto sent = known_mapping(link.mapping);
  const auto expected = lvds.mapping_with(straps);
  const std::string found =
      (sent ? std::string{sent->name} : link.mapping) + (link.mirrored && sent ? " mirrored" : "");
  core::Check check = core::match("mapping", found, expected ? std::string{expected->name} : "",
                                  {lvds.section, lvds.mapping_basis});
  if (!expected) {
    check.hint = "the panel's mapping is not known; give it in the spec, or with --strap";
    return check;
  }
  const std::string wanted = fmt::format("the panel expects {}{}", expected->name, as_strapped(lvds, straps));
  if (found.empty()) {
    check.hint = "the source names no mapping; " + wanted;
  } else if (check.verdict != core::Verdict::fail) {
    if (lvds.mapping_strap() != nullptr) check.worsen(check.verdict, wanted);
  } else if (sent == expected) {
    check.hint = "the panel takes slot 0 first; remove data-mirror";
  } else {
    check.hint =
        fmt::format("{}, and with {} {}; send {}", wanted, found, symptom(sent, *expected), expected->name);
    for (const Level level : {Level::low, Level::high}) {
      const spec::Strap* strap = lvds.mapping_strap();
      if (strap != nullptr && strap->effect(level)->mapping == sent)
        check.hint += fmt::format(", or tie {} {}", strap->name, to_string(level));
    }
  }
  return check;
}

core::Check check_link_count(const Link& link, const spec::Lvds& lvds) {
  core::Limit limit = core::Limit::between(lvds.links, lvds.links);
  limit.section = lvds.section;
  limit.basis = lvds.links_basis;
  // Without a mark for a second link, every driver uses one.
  const std::optional<int> links = !link.links && lvds.links == 1 && !link.mapping.empty() ? 1 : link.links;
  core::Check check = core::judge("links", links, limit);
  if (!links) check.hint = "the source does not show how many links it drives";
  if (check.outside()) {
    check.hint = lvds.links == 1 ? "the panel has one link and would get every other pixel; remove the second"
                                 : "the panel has two links; give it two ports, with dual-lvds-odd-pixels "
                                   "and dual-lvds-even-pixels "
                                   "(fsl,dual-channel on i.MX)";
  }
  return check;
}

// A strap such as ODSEL picks an overdrive table. The wrong one smears motion and does no harm.
core::Check check_rate_strap(const spec::Strap& strap, Level wired, double refresh_hz) {
  const auto off_by = [&](const spec::StrapEffect& effect) {
    return std::abs(*effect.refresh_hz - refresh_hz);
  };
  const Level best = off_by(strap.low) <= off_by(strap.high) ? Level::low : Level::high;
  const spec::StrapEffect* effect = strap.effect(wired);
  const bool suits = effect == strap.effect(best);
  core::Check check = core::confirm(
      core::lower(strap.name), suits, strap.section,
      fmt::format("{} {} suits {}; tie it so, and give --strap {}={}", strap.name, to_string(best),
                  core::format_quantity(*strap.effect(best)->refresh_hz, "Hz"), strap.name, to_string(best)));
  if (!suits) check.verdict = core::Verdict::warn;
  check.found = to_string(wired);
  check.expected = fmt::format("{}{}", to_string(best), strap.open_means == best ? " or open" : "");
  return check;
}

// A negative sync rests high. A positive one at least rests low.
void check_syncs_held_low(const Mode& mode, const spec::Lvds& lvds, core::Record& record) {
  record.notes.emplace_back("this panel needs HSYNC and VSYNC held low, which no mode can show");
  const bool rests_high = mode.h.polarity == Polarity::negative || mode.v.polarity == Polarity::negative;
  if (!rests_high && (mode.h.polarity == Polarity::unknown || mode.v.polarity == Polarity::unknown)) return;
  core::Check check = core::match("sync-idle", rests_high ? "high" : "low", "low", lvds.section);
  if (rests_high) {
    // The board may tie the transmitter's sync inputs low, whatever the mode.
    check.verdict = core::Verdict::warn;
    check.hint = "a negative sync rests high, and the panel needs both held low; use +hsync +vsync";
  }
  record.checks.push_back(std::move(check));
}

}  // namespace

void check_link(const Mode& mode, const spec::Panel& panel, const spec::StrapLevels& straps,
                core::Record& record) {
  const spec::Lvds& lvds = panel.lvds;
  if (mode.link) {
    record.checks.push_back(check_mapping(*mode.link, lvds, straps));
    record.checks.push_back(check_link_count(*mode.link, lvds));
  }
  for (const spec::Strap& strap : lvds.straps) {
    if (strap.low.refresh_hz)
      record.checks.push_back(check_rate_strap(strap, level_of(straps, strap.name), mode.refresh_hz()));
  }
  if (lvds.syncs == spec::Syncs::low) check_syncs_held_low(mode, lvds, record);
}

}  // namespace timing
