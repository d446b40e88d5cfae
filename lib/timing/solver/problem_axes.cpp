// The part of Problem that limits the totals and shares out the blanking.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "timing/solver/problem.h"

namespace timing::solver {

Axis AxisProblem::build(int total, const std::optional<Axis>& model) const {
  const std::int64_t blank = total - active;
  std::array<double, 3> wanted{usual[0].value_or(blank * 0.25), usual[1].value_or(blank * 0.15),
                               usual[2].value_or(blank * 0.6)};
  if (model) wanted = {1.0 * model->front / links, 1.0 * model->sync / links, 1.0 * model->back / links};
  // A repair keeps the front porch and sync if the back porch can take the change; else all share it.
  const double sum = wanted[0] + wanted[1] + wanted[2];
  const bool keep = model && wanted[0] + wanted[1] < static_cast<double>(blank);
  const double scale = keep || sum <= 0 ? 1 : static_cast<double>(blank) / sum;
  std::array<std::int64_t, 3> counts{};
  std::int64_t left = blank;
  for (size_t i = 0; i < 3; ++i) {
    counts[i] =
        std::clamp<std::int64_t>(std::max(1LL, std::llround(wanted[i] * scale)), parts[i].low, parts[i].high);
    left -= counts[i];
  }
  // Many controllers cannot make a porch of 0, so that is the last resort.
  for (const std::int64_t least : {1, 0}) {
    for (const size_t i : {2U, 0U, 1U}) {
      const std::int64_t moved =
          std::clamp(counts[i] + left, std::min(counts[i], std::max(parts[i].low, least)), parts[i].high);
      left -= moved - std::exchange(counts[i], moved);
    }
  }
  const auto full = [&](std::int64_t count) { return static_cast<int>(count) * links; };
  return {full(active), full(counts[0]), full(counts[1]), full(counts[2]),
          polarity.value_or(model ? model->polarity : Polarity::negative)};
}

// The lengths, per link, that the source's registers hold.
Span Problem::source_span(const AxisProblem& axis, char letter, const char* part) {
  Span span;
  const source::Setup* setup = request_.conditions.source;
  if (setup == nullptr) return span;
  const std::string id = fmt::format("{}{}", letter, part);
  for (const auto& [counts, share] :
       {std::pair{&setup->source.counts, axis.links}, {&setup->source.link_counts, 1}}) {
    const auto found = counts->find(id);
    if (found != counts->end() &&
        holds(fmt::format("{} {}{} on {}", id, found->second.str(), share < axis.links ? " per link" : "",
                          setup->source.name)))
      span = span & whole_spans(&found->second, 1.0 / share).back();
  }
  return span;
}

void Problem::set_axis(AxisProblem& axis, const spec::AxisRows& rows) {
  const char letter = rows.letter;
  const std::array parts{&rows.front, &rows.sync, &rows.back};
  const Format* format = request_.format;
  const Capacity capacity = format != nullptr && holds(fmt::format("what {} can hold", format->name))
                                ? format->capacity
                                : Capacity{};
  const Axis& most = letter == 'h' ? capacity.max_h : capacity.max_v;
  impossible |= axis.active * axis.links > most.active;
  impossible |= !any_holds({source_span(axis, letter, "active")}, axis.active);
  const bool by_parts = is_limited_by_parts(panel_, rows);

  Span blank{0, 0};
  double usual_blank = 0;
  for (size_t i = 0; i < parts.size(); ++i) {
    const int holdable = std::array{most.front, most.sync, most.back}[i] / axis.links;
    axis.parts[i] = whole_spans(limit(*parts[i]), 1).back() & Span{i == 1 ? 1 : 0, holdable};
    axis.parts[i] = axis.parts[i] & source_span(axis, letter, std::array{"front", "sync", "back"}[i]);
    axis.usual[i] = panel_.typ(*parts[i]);
    if (by_parts && !panel_.find(*parts[i])->bounded()) {
      const std::int64_t only = bounded_whole(std::round(*axis.usual[i]));
      if (holds(fmt::format("{} {}, the only one that the spec gives", parts[i]->id(), only)))
        axis.parts[i] = axis.parts[i] & Span{only, only};
    }
    impossible |= axis.parts[i].empty();
    blank = {blank.low + axis.parts[i].low, blank.high + axis.parts[i].high};
    usual_blank += axis.usual[i].value_or(0);
  }
  const core::Limit parts_limit = core::Limit::between(blank.low, blank.high);
  const bool parts_bind = blank.high < axis.active;
  blank = blank & Span{1, std::min(capacity.max_blank / axis.links, (kMaxCount / axis.links) - axis.active)};

  const Span source_totals = source_span(axis, letter, "total");
  blank = blank & source_span(axis, letter, "blank") &
          Span{source_totals.low - axis.active, source_totals.high - axis.active};

  const core::Limit* total_limit = limit(rows.total);
  const core::Limit* blank_limit = limit(rows.blank);
  const Spans totals = whole_spans(total_limit, 1);
  const Spans blanks = whole_spans(blank_limit, 1);
  const auto is_known = [&](const spec::Row& row) { return core::is_bounded(panel_.find(row)); };
  if (!is_known(rows.total) && !is_known(rows.blank) && !is_known(rows.back) && !by_parts) {
    // With no range known, the typical value is the only one that is known to work.
    const auto typical = panel_.typ(rows.total);
    const std::int64_t only =
        bounded_whole(typical ? *typical - axis.active : panel_.typ(rows.blank).value_or(usual_blank));
    if (only < 1) throw core::Error{"the spec of {} has no timing.{}total; add it", panel_.model, letter};
    if (holds(fmt::format("{}total {}, the only one that the spec gives", letter, axis.active + only)))
      blank = blank & Span{only, only};
  }
  // An open-ended search stops where the blanking is as long as the picture.
  if (std::min(totals.back().high, blanks.back().high) == kMaxClockHz) {
    blank.high = std::min(
        blank.high, std::max({blank.low, totals.back().low - axis.active, blanks.back().low}) + axis.active);
  }

  int wanted_align = letter == 'h' ? request_.h_align : request_.v_align;
  if (const source::Setup* setup = request_.conditions.source)
    wanted_align = std::lcm(wanted_align, letter == 'h' ? setup->source.h_align : setup->source.v_align);
  const int align = wanted_align > 1 && holds(fmt::format("{}total a multiple of {}", letter, wanted_align))
                        ? wanted_align
                        : 1;
  for (std::int64_t count = blank.low; count <= blank.high; ++count) {
    const auto total = static_cast<int>(axis.active + count);
    if (total * axis.links % align != 0 || !any_holds(totals, total) || !any_holds(blanks, count)) continue;
    const auto length = static_cast<double>(count);
    axis.totals.push_back({total, std::min({room_in(total_limit, total), room_in(blank_limit, length),
                                            parts_bind ? room_in(&parts_limit, length) : 1})});
  }
}

}  // namespace timing::solver
