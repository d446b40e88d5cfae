#include "lvds/diagnosis/verdicts.h"

#include "core/text.h"

namespace lvds {
namespace {

using core::Verdict;

constexpr std::array<std::string_view, 9> kFaultIds{"mapping",    "link-swap", "lane-swap",
                                                    "polarity",   "mirror",    "bit-slip",
                                                    "stuck-lane", "bit-swap",  "stuck-bit"};
constexpr std::array<std::string_view, 3> kStrayIds{"bit-swap", "polarity",
                                                    "stuck-bit"};  // by StrayBit::Kind
constexpr std::string_view kBetterPicture = "send 'panel-pattern diagnose'";
constexpr size_t kMostListed = 4;

std::string signal_name(const Tap& tap, const Link& link, bool with_pixel) {
  Signal signal = tap.signal;
  const int dropped_bits = kBitTables[link.table_index].sample_bit({});
  if (signal.is_colour() && signal.bit < dropped_bits) return "a bit that 18-bit colour drops";
  if (signal.is_colour()) signal.bit = static_cast<std::uint8_t>(signal.bit - dropped_bits);
  const std::string whose =
      link.count() > 2 ? fmt::format(" of link {}'s pixel", tap.pixel) : " of the other pixel";
  return signal.str() + (with_pixel && signal.is_colour() ? whose : "");
}

std::string describe_stray(const StrayBit& stray, const Link& link) {
  const std::string place =
      fmt::format("slot {} of {}", stray.column % kSlots, lane_name(link, stray.column / kSlots));
  const std::string due = signal_name(stray.due, link, false);
  switch (stray.kind) {
    case StrayBit::moved:
      return fmt::format("{} carries {} in place of {}", place,
                         signal_name(stray.found, link,
                                     stray.due.signal.is_colour() && stray.found.pixel != stray.due.pixel),
                         due);
    case StrayBit::inverted:
      return fmt::format("{} ({}) is inverted", due, place);
    default:
      return fmt::format("{} ({}) is stuck {}", due, place, stray.found.inverted ? "high" : "low");
  }
}

std::string first_few(std::vector<std::string> items, std::string_view separator) {
  if (const size_t count = items.size(); count > kMostListed) {
    items.resize(kMostListed);
    items.push_back(fmt::format("{} more", count - kMostListed));
  }
  return core::join(items, separator);
}

/// What one explanation says about one kind of fault.
struct Finding {
  std::string what;  ///< empty when it has no such fault
  std::string cure;
};

Finding finding_in(const Explanation& explanation, std::string_view id, const Link& link) {
  std::vector<std::string> parts;
  std::string cure = "check the source's bit assignment against 'lvds-pack --table'";
  for (const Fault* fault : explanation.faults) {
    if (fault->id != id) continue;
    parts.push_back(fault->finding);
    cure = fault->cure;
  }
  for (const StrayBit& stray : explanation.strays) {
    if (kStrayIds[stray.kind] == id) parts.push_back(describe_stray(stray, link));
  }
  return {first_few(parts, ", and "), cure};
}

bool has_fault(const Explanation& explanation, std::string_view id) {
  return std::ranges::count(explanation.faults, id, &Fault::id) > 0 ||
         std::ranges::any_of(explanation.strays,
                             [&](const StrayBit& stray) { return kStrayIds[stray.kind] == id; });
}

bool could_be_hidden(std::string_view id, const Comparison& comparison, const Link& link,
                     const std::vector<Fault>& faults) {
  if (id == "stuck-bit") return !comparison.evidence.exercises(sound_wiring(link));
  if (id == "bit-swap") return !comparison.evidence.distinguishes(sound_wiring(link));
  return std::ranges::any_of(faults, [&](const Fault& fault) {
    return fault.id == id && could_hide(fault, comparison.explanations.front(), comparison.evidence, link);
  });
}

core::Check verdict_on(std::string_view id, const Comparison& comparison, const Link& link,
                       const std::vector<Fault>& faults) {
  core::Check check{.id = std::string{id}};
  const std::vector<Explanation>& all = comparison.explanations;
  const auto supposes = [&](const Explanation& each) { return has_fault(each, id); };
  const auto first = std::ranges::find_if(all, supposes);
  if (all.empty()) return core::unchecked(check.id, "cannot be judged while the differences are unexplained");
  if (first == all.end()) {
    const bool strikes_one_lane = id == "bit-slip" || std::ranges::count(kStrayIds, id) > 0;
    if (strikes_one_lane && has_fault(all.front(), "stuck-lane"))
      return core::unchecked(check.id, "the dead lane can hide such a fault; cure it and look again");
    if (!could_be_hidden(id, comparison, link, faults)) return core::confirm(check.id, true);
    return core::unchecked(check.id, fmt::format("this picture can hide such a fault; {}", kBetterPicture));
  }

  const Finding finding = finding_in(*first, id, link);
  check.worsen(std::ranges::all_of(all, supposes) ? Verdict::fail : Verdict::warn);
  check.hint = check.verdict == Verdict::warn ? "possibly " + finding.what
                                              : fmt::format("{}; {}", finding.what, finding.cure);
  // The same faults in another order can give the same wiring, which is no second reading.
  const auto rival = std::ranges::find_if(all, [&](const Explanation& each) {
    return supposes(each) && each.wiring != first->wiring && finding_in(each, id, link).what != finding.what;
  });
  if (rival != all.end())
    check.hint += fmt::format(" (the capture also fits: {})", finding_in(*rival, id, link).what);
  return check;
}

core::Check verdict_on_the_rest(const Comparison& comparison, const std::vector<core::Check>& checks) {
  core::Check check{.id = "unexplained", .verdict = Verdict::fail};
  std::vector<std::string> doubtful;
  for (const core::Check& each : checks) {
    if (each.verdict == Verdict::warn) doubtful.push_back(each.id);
  }
  if (comparison.explanations.empty()) {
    check.hint =
        "no few wiring faults turn the expected picture into this capture; check that it is the one sent, "
        "unscaled, undithered and without gamma";
  } else if (comparison.noisy) {
    check.hint =
        "scattered bits are wrong, in no pattern of the wiring; check the signal quality and the sample rate";
  } else if (!doubtful.empty()) {
    check.hint =
        fmt::format("this picture cannot tell these faults apart: {}; {}, or cure one fault and look again",
                    core::join(doubtful), kBetterPicture);
    if (std::ranges::any_of(checks, &core::Check::failed)) check.verdict = Verdict::warn;
  } else {
    return core::confirm(check.id, true);
  }
  return check;
}

}  // namespace

std::vector<core::Check> verdicts(const Comparison& comparison, const Link& link,
                                  const std::vector<Fault>& faults) {
  std::vector<core::Check> checks;
  for (const std::string_view id : kFaultIds) {
    if (id != "link-swap" || link.count() > 1) checks.push_back(verdict_on(id, comparison, link, faults));
  }
  checks.push_back(verdict_on_the_rest(comparison, checks));
  return checks;
}

}  // namespace lvds
