#include "timing/link_check.h"

#include <cmath>

#include "core/quantity.h"
#include "core/text.h"

namespace timing {
namespace {

using spec::Level;

std::string_view symptom(const std::optional<spec::Mapping>& sent, const spec::Mapping& expected) {
  if (!sent) return "that is no LVDS mapping";
  const bool msb_first = expected.name.starts_with("jeida");
  if (sent->bits < expected.bits && !msb_first)
    return "the top bits would stay dark, so white would look dark grey";
  if (sent->bits != expected.bits && msb_first && (sent->name.starts_with("jeida")))
    return "the lowest bits would be lost, so gradients would band";
  return "colours would be wrong, with false contours in gradients";
}

std::string mapping_text(std::string_view name, bool mirrored) {
  return fmt::format("{}{}", name, mirrored && !name.empty() ? " mirrored" : "");
}

core::Check check_mapping(const Link& link, const spec::Lvds& lvds, const spec::StrapLevels& straps) {
  const auto sent = link.known_mapping();
  const auto expected = lvds.mapping_with(straps);
  const std::string found = sent ? mapping_text(sent->name, link.mirrored) : link.mapping;
  core::Check check =
      core::match("mapping", found, mapping_text(expected ? expected->name : "", lvds.mirrored),
                  {lvds.section, lvds.mapping_basis});
  check.page = lvds.mapping_page;
  if (!expected) {
    check.hint = "the panel's mapping is not known; give it in the spec, or with --strap";
    return check;
  }
  const std::string wiring = lvds.wiring(straps);
  const std::string wanted =
      fmt::format("the panel expects {}{}{}", expected->name, wiring.empty() ? "" : " with ", wiring);
  if (found.empty()) {
    check.hint = "the source names no mapping; " + wanted;
  } else if (!check.failed()) {
    if (!wiring.empty()) check.worsen(check.verdict, wanted);
  } else if (sent == expected) {
    check.hint = lvds.mirrored ? "the panel takes slot 6 first; add data-mirror"
                               : "the panel takes slot 0 first; remove data-mirror";
  } else {
    check.hint =
        fmt::format("{}, and with {} {}; send {}", wanted, found, symptom(sent, *expected), expected->name);
    if (auto levels = sent && !wiring.empty() ? lvds.levels_for(*sent) : std::nullopt) {
      check.hint += levels->empty() ? ", or leave the straps open" : ", or tie ";
      std::vector<std::string> ties;
      for (const auto& [name, level] : *levels) ties.push_back(fmt::format("{} {}", name, to_string(level)));
      check.hint += core::join(ties, " and ");
    }
  }
  return check;
}

core::Check check_link_count(const Link& link, const spec::Lvds& lvds) {
  core::Limit limit = core::Limit::between(lvds.links, lvds.links);
  limit.section = lvds.section;
  limit.basis = lvds.links_basis;
  limit.page = lvds.links_page;
  // Without a mark for a second link, every driver uses one.
  const std::optional<int> links = !link.links && lvds.links == 1 && !link.mapping.empty() ? 1 : link.links;
  core::Check check = core::judge("links", links, limit);
  if (!links) check.hint = "the source does not show how many links it drives";
  if (check.outside() && lvds.links > 2) {
    check.hint = fmt::format("the panel has {}; drive them all", spec::links_text(lvds.links));
  } else if (check.outside()) {
    check.hint = lvds.links == 1 ? "the panel has one link and would get every other pixel; remove the second"
                                 : "the panel has two links; give it two ports, with dual-lvds-odd-pixels "
                                   "and dual-lvds-even-pixels "
                                   "(fsl,dual-channel on i.MX)";
  }
  if (check.outside() && !core::is_firm(check.basis))
    check.hint +=
        fmt::format("; but the spec's count is only {}, so see the datasheet", to_string(check.basis));
  return check;
}

// With fewer bits than the bus has, the controller dithers or truncates for a panel that needs neither.
void check_depth(const Mode& mode, const spec::Layout& expected, const spec::Lvds& lvds,
                 core::Record& record) {
  auto bus = mode.link ? mode.link->known_mapping() : std::nullopt;
  if (!bus) bus = expected.known_mapping();
  if (mode.bpc == 0 || !bus) return;
  core::Limit limit = core::Limit::between(bus->bits, bus->bits);
  limit.section = lvds.section;
  limit.basis = lvds.mapping_basis;
  limit.advice = true;
  core::Check& check = record.checks.emplace_back(core::judge("bpc", mode.bpc, limit));
  if (check.outside()) {
    check.hint = fmt::format("{} bits a colour on a {}-bit bus ({}); make it {}, or correct the mapping",
                             mode.bpc, 3 * bus->bits, bus->name, bus->bits);
  }
}

// Each only warns, since some encoders invert a signal on its way.
void check_polarities(const Mode& mode, const spec::Lvds& lvds, core::Record& record) {
  const auto compare = [&](const char* id, Polarity sent, Level needed, core::Basis basis,
                           std::string_view effect) {
    if (sent == Polarity::unknown) return;
    core::Check check = core::match(id, sent == Polarity::positive ? "high" : "low",
                                    std::string{to_string(needed)}, {lvds.section, basis});
    if (check.failed()) {
      check.verdict = core::Verdict::warn;
      check.hint = fmt::format("{}; make it active {}", effect, to_string(needed));
    }
    record.checks.push_back(std::move(check));
  };
  // Where the spec is silent, only the unusual level is worth a word.
  if (lvds.de_active || mode.de == Polarity::negative) {
    compare("de-polarity", mode.de, lvds.de_active.value_or(Level::high),
            lvds.de_active ? lvds.mapping_basis : core::Basis::assumed,
            "the panel would take the blanking for the picture");
  }
  if (lvds.syncs != spec::Syncs::used) return;
  if (lvds.hsync_active)
    compare("hsync-polarity", mode.h.polarity, *lvds.hsync_active, lvds.mapping_basis,
            "the picture would shift sideways");
  if (lvds.vsync_active)
    compare("vsync-polarity", mode.v.polarity, *lvds.vsync_active, lvds.mapping_basis,
            "the picture would shift up or down");
}

// Which link is wired to which pins is the board's secret.
void check_order(const Link& link, const spec::Lvds& lvds, core::Record& record) {
  if (!link.swapped || lvds.links == 1) return;
  core::Check check = core::match("link-order", "swapped", "in order", lvds.section);
  check.verdict = core::Verdict::warn;
  check.hint =
      "the source's second link carries the leftmost pixel, which is right only if the cable crosses the "
      "links";
  record.checks.push_back(std::move(check));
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
    if (mode.names_mapping) record.checks.push_back(check_mapping(*mode.link, lvds, straps));
    record.checks.push_back(check_link_count(*mode.link, lvds));
    check_order(*mode.link, lvds, record);
  }
  check_depth(mode, spec::layout_of(lvds, straps), lvds, record);
  check_polarities(mode, lvds, record);
  for (const spec::Strap& strap : lvds.straps) {
    if (!strap.low.refresh_hz) continue;
    record.checks.push_back(mode.is_unknown("refresh")
                                ? core::unchecked(core::lower(strap.name), "the frame rate is not known")
                                : check_rate_strap(strap, level_of(straps, strap.name), mode.refresh_hz()));
  }
  if (lvds.syncs == spec::Syncs::low) check_syncs_held_low(mode, lvds, record);
}

}  // namespace timing
