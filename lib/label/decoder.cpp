#include "label/decoder.h"

#include <algorithm>

#include "core/list.h"
#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "label/diagnosis.h"
#include "label/name_plate.h"
#include "label/scan.h"

namespace label {
namespace {

using core::Verdict;

// In the order of Key.
const std::vector<std::string> kCommonKeys{
    "model", "layout",   "date",       "other_dates", "age_days",   "revision",   "site",
    "line",  "sequence", "candidates", "position",    "suggestion", "factory_id", "region"};

core::Check finding(const char* id, core::Outcome verdict, std::string hint) {
  return {.id = id, .verdict = verdict, .hint = std::move(hint)};
}

int days_between(core::Date earlier, core::Date later) {
  return static_cast<int>((std::chrono::sys_days{later} - std::chrono::sys_days{earlier}).count());
}

core::Check layout_check(std::string_view label, const Layout& layout) {
  core::Check check = core::confirm("layout", true, {layout.spec->section, layout.spec->basis});
  check.found = layout.spec->name;
  if (!check.passed()) check.hint = "it fits a layout that is assumed, not the datasheet's";
  for (const Field& field : layout.fields) {
    const size_t odd = field.spec->usual.empty() ? std::string_view::npos
                                                 : field.in(label).find_first_not_of(field.spec->usual);
    if (odd == std::string_view::npos) continue;
    check.hint = fmt::format("character {} is '{}', which is unusual in the {}; compare it with the label",
                             field.offset + odd + 1, label[field.offset + odd], field.name());
  }
  if (!check.hint.empty()) check.verdict = Verdict::warn;
  return check;
}

core::Check date_check(const Dating& dating, const Layout& layout) {
  core::Check check = core::confirm("date", dating.likeliest.has_value(), layout.spec->section, dating.fault);
  if (!dating.likeliest) return check;
  append_date(check.found, *dating.likeliest);
  const int year = static_cast<int>(dating.likeliest->year());
  const auto& printed = layout.panel->labels.printed_years;
  if (dating.skipped) {
    check.hint =
        "the likeliest year had no 29 February, so another decade is taken; compare it with the label";
  } else if (printed && year > printed->second) {
    check.hint = fmt::format("the datasheet's year code covers {} to {}; it is taken to go on after that",
                             printed->first, printed->second);
  } else if (!earliest_year(*layout.panel) && dating.period_years == 10) {
    check.hint = "the spec has no datasheet.first-issued, so the latest decade is taken";
  }
  if (!check.hint.empty()) check.verdict = Verdict::warn;
  return check;
}

core::Check model_check(const std::string& found, const std::string& expected) {
  core::Check check = core::match("model", found, expected);
  if (found != expected) check.hint = fmt::format("this is a label of {}, not of {}", found, expected);
  return check;
}

}  // namespace

Verdict Decoded::verdict() const {
  const Verdict worst = core::worst_of("", checks).verdict;
  return worst == Verdict::unchecked ? Verdict::warn : worst;
}

Decoder::Decoder(const spec::Panel* expected, Catalogue catalogue, Rules rules)
    : expected_{expected}, catalogue_{std::move(catalogue)}, rules_{std::move(rules)}, keys_{kCommonKeys} {
  std::vector<std::string> names;
  for (const spec::Panel* panel : expected != nullptr ? std::vector{expected} : known_panels()) {
    std::ranges::move(layouts_of(*panel, rules_.layout), std::back_inserter(layouts_));
    for (const spec::LabelLayout& layout : panel->labels.layouts) core::add_once(names, layout.name);
  }
  if (names.empty())
    throw core::Error{"nothing to check: the spec describes no label; add labels.layouts to it"};
  if (layouts_.empty())
    throw core::Error{"there is no layout {}; {}", core::quoted(rules_.layout),
                      core::suggest(rules_.layout, names)};

  for (const Layout& layout : layouts_) {
    auto& slots = slots_.emplace_back();
    for (const Field& field : layout.fields) {
      Slots& slot = slots.emplace_back();
      if (!field.is_date_part()) slot.code = key_index(io::identifier(field.name()));
      if (field.has_meanings()) slot.meaning = key_index(io::identifier(field.name()) + "_name");
    }
  }
  result_.values.resize(keys_.size());
  agreeing_.resize(keys_.size());
}

// A field may not take the place of a value that is worked out.
size_t Decoder::key_index(const std::string& key) {
  const auto index = static_cast<size_t>(std::ranges::find(keys_, key) - keys_.begin());
  if (index < kCommonKeys.size() && (index < kRevision || index > kSequence)) return key_index(key + "_code");
  if (index == keys_.size()) keys_.push_back(key);
  return index;
}

std::vector<const spec::Panel*> Decoder::known_panels() const {
  std::vector<const spec::Panel*> panels;
  for (const spec::Panel& panel : catalogue_()) panels.push_back(&panel);
  return panels;
}

const Decoded& Decoder::decode(std::string_view scanned, long number) {
  result_.label = clean(scanned, rules_.prefix);
  for (std::string& value : result_.values) value.clear();
  result_.checks.clear();
  result_.fits.clear();
  result_.layout = nullptr;

  fits_.clear();
  for (const Layout& layout : layouts_) {
    if (!layout.accepts(result_.label)) continue;
    fits_.push_back({&layout, layout.date_fields ? date_of(result_.label, layout, rules_.today) : Dating{}});
  }
  if (fits_.empty()) {
    if (!judge_name_plate()) explain_failure();
    return result_;
  }
  // A panel that did not exist on any day that the label could mean is no candidate, if another is.
  const auto is_impossible = [](const Fit& fit) { return !fit.dating.fault.empty(); };
  if (!std::ranges::all_of(fits_, is_impossible)) std::erase_if(fits_, is_impossible);
  judge_fits();
  if (rules_.oldest) judge_age();
  if (rules_.track_duplicates) judge_repeat(number);
  return result_;
}

template <typename Take>
void Decoder::each_field_value(const Layout& layout, Take take) const {
  const std::vector<Slots>& slots = slots_[static_cast<size_t>(&layout - layouts_.data())];
  for (size_t i = 0; i < slots.size(); ++i) {
    const std::string_view code = layout.fields[i].in(result_.label);
    if (slots[i].code) take(*slots[i].code, code);
    if (slots[i].meaning) take(*slots[i].meaning, layout.fields[i].meaning(code));
  }
}

void Decoder::fill_values(const Fit& fit) {
  std::vector<std::string>& values = result_.values;
  values[kModel] = fit.layout->panel->model;
  values[kLayout] = fit.layout->spec->name;
  if (const auto& date = fit.dating.likeliest) {
    append_date(values[kDate], *date);
    values[kOtherDates] = fit.dating.others(rules_.today);
    values[kAgeDays] = std::to_string(days_between(*date, rules_.today));
  }
  each_field_value(*fit.layout, [&](size_t key, std::string_view value) { values[key] += value; });
}

// Where several layouts fit, only what they all say is kept.
void Decoder::keep_shared_values() {
  std::vector<std::string>& values = result_.values;
  std::ranges::fill(agreeing_, 0);
  const auto compare = [&](size_t key, std::string_view value) {
    agreeing_[key] += values[key] == value ? 1 : 0;
  };
  for (const auto& [layout, dating] : fits_) {
    compare(kModel, layout->panel->model);
    compare(kLayout, layout->spec->name);
    for (const Key key : {kDate, kOtherDates, kAgeDays})
      agreeing_[key] += dating.likeliest == fits_[0].dating.likeliest ? 1 : 0;
    each_field_value(*layout, compare);
  }
  for (size_t key = 0; key < values.size(); ++key) {
    if (agreeing_[key] < fits_.size()) values[key].clear();
  }
  std::string& candidates = values[kCandidates];
  for (const auto& [layout, dating] : fits_) {
    candidates.append(candidates.empty() ? "" : " | ").append(layout->panel->model) += ' ';
    candidates += layout->spec->name;
    if (dating.likeliest) append_date(candidates += ' ', *dating.likeliest);
  }
}

void Decoder::judge_fits() {
  const auto& [layout, dating] = fits_[0];
  for (const Fit& fit : fits_) result_.fits.push_back(fit.layout);
  fill_values(fits_[0]);
  if (fits_.size() == 1) {
    result_.layout = layout;
    result_.checks.push_back(layout_check(result_.label, *layout));
    if (layout->date_fields) result_.checks.push_back(date_check(dating, *layout));
    return;
  }
  keep_shared_values();
  result_.checks.push_back(finding("layout", Verdict::unchecked,
                                   result_.values[kModel].empty()
                                       ? "it fits more than one panel, so name yours with -p"
                                       : "it fits more than one layout, so name yours with --layout"));
  if (!dating.fault.empty()) result_.checks.push_back(date_check(dating, *layout));
}

void Decoder::judge_age() {
  const auto age_days = core::to_double(result_.values[kAgeDays]);
  core::Check check = core::judge(
      "age", age_days, core::Limit::between(std::nullopt, days_between(*rules_.oldest, rules_.today), "d"));
  if (!age_days) check.hint = "its date is not known";
  if (const std::string& others = result_.values[kOtherDates]; check.outside() && !others.empty()) {
    const std::string latest = others.substr(others.size() - result_.values[kDate].size());
    if (core::parse_date(latest) >= *rules_.oldest)
      check.hint += fmt::format(", unless it was made on {}", latest);
  }
  result_.checks.push_back(std::move(check));
}

void Decoder::judge_repeat(long number) {
  if (seen_.size() == kMaxTrackedLabels)
    throw core::Error{"more than {} labels to look for duplicates in; split the lot", kMaxTrackedLabels};
  const auto [first, is_new] = seen_.try_emplace(result_.label, number);
  result_.checks.push_back(core::confirm(
      "duplicate", is_new, {}, is_new ? "" : fmt::format("it repeats label number {}", first->second)));
}

bool Decoder::judge_name_plate() {
  if (!rules_.layout.empty()) return false;
  auto plate = expected_ != nullptr ? read_name_plate(result_.label, std::array{expected_}) : std::nullopt;
  if (!plate) {
    plate = read_name_plate(result_.label, known_panels());
    // Another panel's factory ID says nothing about the model; it is only not one of ours.
    if (!plate || (expected_ != nullptr && plate->model.empty())) return false;
  }
  result_.values[kLayout] = plate->kind;
  result_.values[kModel] = plate->model;
  result_.values[kRevision] = plate->revision;
  result_.values[kFactory] = plate->factory;
  result_.values[kRegion] = plate->region;
  result_.checks.emplace_back(core::confirm("layout", true)).found = plate->kind;
  if (expected_ != nullptr && !plate->model.empty())
    result_.checks.push_back(model_check(plate->model, expected_->model));
  return true;
}

void Decoder::explain_failure() {
  if (!others_) {
    others_.emplace();
    for (const spec::Panel* panel :
         expected_ != nullptr ? known_panels() : std::vector<const spec::Panel*>{}) {
      if (panel->model != expected_->model)
        std::ranges::move(layouts_of(*panel), std::back_inserter(*others_));
    }
  }
  // Only a layout with a fixed part names its model. One of free characters fits a mistyped label too.
  for (const Layout& other : *others_) {
    const auto is_fixed = [](const Field& field) { return !field.spec->fixed.empty(); };
    if (!other.accepts(result_.label) || std::ranges::none_of(other.fields, is_fixed)) continue;
    result_.values[kModel] = other.panel->model;
    result_.values[kLayout] = other.spec->name;
    result_.checks.push_back(model_check(other.panel->model, expected_->model));
    return;
  }
  Diagnosis found = diagnose(result_.label, layouts_);
  result_.layout = found.layout;
  if (found.position) result_.values[kPosition] = std::to_string(*found.position + 1);
  result_.values[kSuggestion] = std::move(found.suggestion);
  result_.checks.push_back(finding("layout", Verdict::fail, std::move(found.message)));
}

core::Record Decoder::to_record(const Decoded& decoded) const {
  core::Record record{.subject = decoded.label, .checks = decoded.checks};
  if (expected_ == nullptr && decoded.fits.size() == 1) {
    record.panel = decoded.fits[0]->panel->model;
    record.datasheet = decoded.fits[0]->panel->datasheet.version;
  }
  for (size_t i = 0; i < keys_.size(); ++i) {
    const std::string& text = decoded.values[i];
    const bool is_empty_list = i == kOtherDates && !decoded.values[kDate].empty();
    if (text.empty() && !is_empty_list) continue;
    core::Value value = text;
    if (i == kAgeDays || i == kPosition) value = core::to_double(text);
    if (i == kOtherDates) value = core::words(text);
    if (i == kCandidates) {
      std::vector<std::string_view> each = core::split(text, '|');
      for (std::string_view& candidate : each) candidate = core::trim(candidate);
      value = each;
    }
    record.values.emplace_back(keys_[i], std::move(value));
  }
  return record;
}

}  // namespace label
