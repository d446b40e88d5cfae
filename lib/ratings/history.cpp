#include "ratings/history.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/number.h"
#include "io/escape.h"

namespace ratings {
namespace {

constexpr std::array kBreachNames{"none", "specification", "operating-range", "absolute-maximum"};

std::string place_of(const Moment& moment) {
  if (moment.line == 0) return "";
  return fmt::format("worst on line {}{}; ", moment.line,
                     moment.time_text.empty() ? "" : ", at " + moment.time_text);
}

}  // namespace

void History::pass_time(std::optional<double> time_s) {
  if (moments_++ == 0) first_s_ = last_s_ = time_s.value_or(0);
  timed_ = timed_ && time_s >= last_s_;
  if (!timed_) return;
  for (Entry& entry : entries_) entry.outside_s += entry.is_outside ? *time_s - last_s_ : 0;
  last_s_ = *time_s;
}

void History::add(Judgement judgement, const Moment& moment) {
  pass_time(moment.time_s);
  has_time_text_ = has_time_text_ || !moment.time_text.empty();
  for (auto& [check, breach] : judgement.checks) {
    breach_ = std::max(breach_, breach);
    auto entry =
        std::ranges::find(entries_, check.id, [](const Entry& each) -> auto& { return each.worst.id; });
    if (entry == entries_.end()) entry = entries_.emplace(entry);
    entry->is_outside = check.outside();
    entry->outside += entry->is_outside ? 1 : 0;
    if (entry->count++ > 0 && !core::is_worse(check, entry->worst)) continue;
    entry->worst = std::move(check);
    entry->worst_at = moment;
  }
  for (auto& [key, value] : judgement.figures) {
    auto figure = std::ranges::find(figures_, key, [](const auto& each) -> auto& { return each.first; });
    if (figure == figures_.end()) figure = figures_.emplace(figure, std::move(key), value);
    figure->second = std::max(figure->second, value);
  }
}

core::Record History::record() const {
  core::Record record{.subject = "readings"};
  const bool has_times = timed_ && moments_ > 1;
  if (breach_ != Breach::none) record.set("breach", kBreachNames.at(static_cast<size_t>(breach_)));
  if (moments_ > 1) record.set("rows", moments_);
  if (has_times) record.set("duration_s", core::round_to(last_s_ - first_s_, 6));
  if (!timed_ && has_time_text_)
    record.notes.emplace_back(
        "no durations are given: the times run back, or their dates are not like 2026-03-31");
  for (const auto& [key, value] : figures_) record.set(key, value);

  for (const Entry& entry : entries_) {
    core::Check& check = record.checks.emplace_back(entry.worst);
    if (entry.count < 2 || entry.outside == 0) continue;
    const std::string key = io::identifier(check.id) + "_outside";
    record.set(key + "_rows", entry.outside);
    if (has_times) record.set(key + "_s", core::round_to(entry.outside_s, 6));
    check.hint += fmt::format(
        " ({}outside in {} of {} readings{})", place_of(entry.worst_at), entry.outside, entry.count,
        has_times ? fmt::format(", for {} s", core::format_number(entry.outside_s, 6)) : "");
  }
  return record;
}

}  // namespace ratings
