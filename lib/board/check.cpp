#include "board/check.h"

#include <algorithm>
#include <array>

#include "board/review.h"
#include "core/text.h"
#include "spec/loader.h"
#include "timing/check.h"
#include "timing/mode_record.h"
#include "timing/source_check.h"

namespace board {
namespace {

using timing::tree::EncoderDriver;
using timing::tree::Setting;

// The property of a timing's node that each of the mode's checks is about.
constexpr auto kPropertyOfCheck = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"clock", "clock-frequency"},
    {"refresh", "clock-frequency"},
    {"hactive", "hactive"},
    {"vactive", "vactive"},
    {"hfront", "hfront-porch"},
    {"hsync", "hsync-len"},
    {"hback", "hback-porch"},
    {"vfront", "vfront-porch"},
    {"vsync", "vsync-len"},
    {"vback", "vback-porch"},
    {"de-polarity", "de-active"},
});

Setting setting_of(const Display& display, std::string_view id, bool mode_is_in_tree) {
  const Setting panel{display.node, "compatible"};
  if (id.ends_with("mapping"))
    return display.wiring.mapping_from.node != nullptr ? display.wiring.mapping_from : panel;
  if (id.ends_with("links"))
    return display.wiring.links_from.node != nullptr ? display.wiring.links_from : panel;
  if (!mode_is_in_tree) return panel;
  const auto* found =
      std::ranges::find_if(kPropertyOfCheck, [&](const auto& each) { return id.ends_with(each.first); });
  return {display.timing, found != kPropertyOfCheck.end() ? found->second : ""};
}

std::optional<spec::Panel> spec_named_by(const Node& node) {
  for (const std::string& compatible : node.strings("compatible")) {
    if (const auto file = spec::find_by_compatible(compatible)) return spec::load(*file);
    const size_t comma = compatible.find(',');
    if (comma == std::string::npos) continue;
    for (const spec::SpecFile& file : spec::datasheet_specs()) {
      if (core::name_key(file.model) == core::name_key(compatible.substr(comma + 1))) return spec::load(file);
    }
  }
  return {};
}

// Where there is no spec or no mode, the mapping can still differ from what the panel asks for.
void check_mapping_alone(const Review& review, const Knowledge& knowledge, core::Record& record) {
  const timing::tree::Wiring& wiring = review.display.wiring;
  const auto sent = wiring.link.known_mapping();
  const auto wanted = review.panel != nullptr ? review.panel->lvds.mapping_with(knowledge.straps)
                                              : timing::Link{wiring.asked_mapping}.known_mapping();
  if (!sent || !wanted || (review.panel == nullptr && wiring.mapping_reason.empty())) return;
  core::Check check = core::match(
      "mapping", std::string{sent->name}, std::string{wanted->name},
      review.panel != nullptr ? core::Rule{review.panel->lvds.section, review.panel->lvds.mapping_basis}
                              : kLinuxRule);
  if (check.failed()) check.hint = fmt::format("the panel expects {}", wanted->name);
  record.checks.push_back(std::move(check));
}

core::Record judge_mode(const Review& review, const timing::Mode& mode, const source::Setup* setup,
                        const Knowledge& knowledge) {
  if (review.panel != nullptr)
    return timing::check(mode, *review.panel, {.straps = knowledge.straps, .source = setup});
  const int links = mode.link->links.value_or(1);
  core::Record record;
  timing::describe_mode(mode, links, record);
  record.checks.push_back(core::unchecked("timing", "there is no spec for this panel; give one with -p"));
  check_mapping_alone(review, knowledge, record);
  if (mode.de == timing::Polarity::negative) {
    record.checks.emplace_back(core::Check{.id = "de-polarity", .found = "low", .expected = "high"})
        .worsen(core::Verdict::warn, "nearly every LVDS panel takes DE high; see its datasheet");
  }
  if (setup != nullptr) timing::check_source(mode, *mode.link, *setup, record);
  timing::check_real_clock(mode, links, setup, nullptr, record);
  timing::add_reader_findings(mode, record);
  return record;
}

// What the encoder's driver does is more to the point than the general advice.
void explain_link(const Display& display, core::Check& check) {
  const timing::tree::Wiring& wiring = display.wiring;
  if (check.id == "mapping" && check.failed() && !wiring.mapping_reason.empty())
    check.hint = fmt::format("{}: {}", wiring.mapping_reason, check.hint);
  if (check.id != "mapping" || !check.passed() || wiring.encoder == nullptr) return;
  if (wiring.driver != nullptr && wiring.driver->mapping == EncoderDriver::Mapping::wiring) {
    check.worsen(core::Verdict::unchecked,
                 "the encoder sends its inputs as they are wired, which no devicetree shows");
  } else if (wiring.driver == nullptr && wiring.mapping_from.node == nullptr) {
    check.worsen(core::Verdict::unchecked,
                 "it is not known whether the encoder sends what the panel's driver asks for");
  }
}

void check_video(Review& review, const Knowledge& knowledge) {
  const Display& display = review.display;
  std::optional<timing::Mode> mode = mode_in_use(review);
  const size_t own_checks = review.record.checks.size();
  core::Record judged;
  if (mode) {
    mode->link = display.wiring.link;
    mode->bpc = 0;  // it follows the mapping that is sent
    const auto setup = setup_of(review, *mode, knowledge.clocks);
    judged = judge_mode(review, *mode, setup ? &*setup : nullptr, knowledge);
    review.record.subject = mode->str();
  } else {
    const bool has_list =
        review.node().child("display-timings") != nullptr || review.node().child("panel-timing") != nullptr;
    judged.checks.push_back(core::unchecked(
        "timing",
        has_list
            ? "a boot loader fills the timing in; give /proc/device-tree of the running board"
            : "the mode is in a driver that we do not have; give modetest's output to panel-mode-check"));
    check_mapping_alone(review, knowledge, judged);
  }

  const auto last = static_cast<std::ptrdiff_t>(review.record.checks.size());
  const bool in_tree = mode && display.timing != nullptr && mode->name == display.timing->name;
  for (core::Check& check : judged.checks) {
    explain_link(display, check);
    const Setting at = setting_of(display, check.id, in_tree);
    review.add(std::move(check), *at.node, at.property);
  }
  // What setup_of could not check goes after the mode's checks.
  std::vector<core::Check>& checks = review.record.checks;
  std::rotate(checks.begin() + static_cast<std::ptrdiff_t>(own_checks), checks.begin() + last, checks.end());
  for (auto& [key, value] : judged.values) review.record.set(key, std::move(value));
  review.record.notes.insert(review.record.notes.end(), judged.notes.begin(), judged.notes.end());
}

void check_files(const timing::tree::Devicetree& devicetree, Review& review) {
  if (!devicetree.missing.empty())
    review.add(
        core::unused(devicetree.missing, "these includes were not found, so name their folders with -I"));
  if (!devicetree.unread.empty())
    review.add(core::unused(devicetree.unread,
                            "this is no devicetree source, or rests on a macro that was not found"));
  // With every file at hand, a label that none defines is a slip, or the file is only a part.
  std::vector<std::string> strays;
  for (const Node* node : devicetree.tree.root().children) {
    if (node->is_elsewhere() && !node->deleted && !devicetree.lacks_base && devicetree.missing.empty())
      strays.push_back(place_of(*node));
  }
  if (!strays.empty()) review.add(core::unused(strays, "no file defines these labels"));
  for (const auto* doubts : {&devicetree.doubts, &devicetree.notes}) {
    if (!doubts->empty()) review.add(core::warning("source", core::join(*doubts, "; ")));
  }
}

core::Record check_display(const timing::tree::Devicetree& devicetree, const timing::tree::Graph& graph,
                           const Display& display, const Knowledge& knowledge) {
  Review review{graph, display, knowledge.panel};
  core::Record& record = review.record;
  record.subject = display.node->path();
  record.source = place_of(*display.node);
  if (knowledge.panel != nullptr) {
    record.panel = knowledge.panel->model;
    record.datasheet = knowledge.panel->datasheet.version;
  }
  record.set("node", display.node->path());
  if (display.wiring.encoder != nullptr) record.set("encoder", display.wiring.encoder->path());
  if (const auto mapping = display.wiring.link.known_mapping()) record.set("mapping", mapping->name);
  if (display.wiring.link.links) record.set("links", *display.wiring.link.links);

  check_compatible(review);
  check_video(review, knowledge);
  check_binding(review);
  check_wiring(review);
  check_power(review);
  check_files(devicetree, review);
  return std::move(record);
}

}  // namespace

std::string place_of(const Node& node, std::string_view property) {
  const timing::tree::Property* found = node.find(property);
  return fmt::format("{}, {}", (found != nullptr ? found->where : node.where).str(), node.path());
}

void Review::add(core::Check check, const Node& at, std::string_view property) {
  if (check.verdict >= core::Verdict::warn) check.hint += fmt::format(" ({})", place_of(at, property));
  add(std::move(check));
}

void Review::add(core::Check check) {
  const auto same = std::ranges::find(record.checks, check.id, &core::Check::id);
  if (same == record.checks.end()) {
    record.checks.push_back(std::move(check));
    return;
  }
  if (check.verdict > same->verdict) std::swap(check, *same);
  same->worsen(check.verdict, check.hint);
}

std::vector<core::Record> check(const timing::tree::Devicetree& devicetree, const Knowledge& knowledge) {
  const timing::tree::Graph graph{devicetree.tree};
  const std::vector<Display> displays = find_displays(devicetree, graph);
  const auto is_the_one_named = [&](const Display& display) {
    return std::ranges::any_of(display.node->strings("compatible"),
                               [&](const std::string& each) { return names_panel(each, *knowledge.panel); });
  };
  // Where a board has the named panel and others too, the others are taken for what they say they are.
  const bool has_the_one = knowledge.panel != nullptr && std::ranges::any_of(displays, is_the_one_named);

  std::vector<core::Record> records;
  for (const Display& display : displays) {
    const bool by_compatible = knowledge.panel == nullptr || (has_the_one && !is_the_one_named(display));
    const auto own = by_compatible ? spec_named_by(*display.node) : std::nullopt;
    const Knowledge known =
        by_compatible ? Knowledge{own ? &*own : nullptr, {}, knowledge.clocks} : knowledge;
    records.push_back(check_display(devicetree, graph, display, known));
  }
  return records;
}

}  // namespace board
