#include "spec/sections/timing.h"

#include <algorithm>
#include <cmath>

#include "core/number.h"
#include "spec/overlap.h"
#include "spec/panel.h"
#include "spec/rows.h"

namespace spec {
namespace {

using core::Band;
using core::Limit;
using Figure = std::optional<double>;

template <typename Change>
void change_figures(Band& band, Change change) {
  for (Figure* figure : {&band.min, &band.typ, &band.max}) {
    if (*figure) *figure = change(**figure);
  }
}

Band span_of(const Limit* limit) {
  return limit != nullptr ? Band{limit->min(), limit->typ(), limit->max()} : Band{};
}

// All that 1000 x a / b can be. Between MHz, kHz and Hz, that is a count or the next rate down.
Band thousand_over(const Band& a, const Band& b) {
  const auto over = [](Figure top, Figure bottom) {
    return top && bottom > 0 ? Figure{core::tidy(1000 * *top / *bottom, 9)} : std::nullopt;
  };
  return {over(a.min, b.max), over(a.typ, b.typ), over(a.max, b.min)};
}

class TimingTable {
 public:
  explicit TimingTable(Panel& panel) : panel_{panel} {}

  void share_among_links() {
    const auto share = [&](double count) { return count / panel_.lvds.links; };
    const AxisRows& h = kHorizontalRows;
    for (const Row* row : {&h.total, &h.blank, &h.front, &h.sync, &h.back}) {
      Limit* limit = find(*row);
      if (limit == nullptr || !limit->unit.empty()) continue;
      for (Band& band : limit->bands) change_figures(band, share);
      if (limit->printed) change_figures(*limit->printed, share);
    }
  }

  // True when the total was a time. Microseconds give kilohertz, and milliseconds hertz.
  bool move_time_to_rate(const Row& total, const Row& rate) {
    Limit* time = find(total);
    if (time == nullptr || time->unit.empty()) return false;
    Limit inverse = *time;
    inverse.unit = rate.unit;
    inverse.printed.reset();
    inverse.symbol.clear();
    inverse.note = fmt::format("From {}, which is given as a time.", total.id());
    for (Band& band : inverse.bands) {
      if (std::ranges::any_of(std::array{band.typ, band.max},
                              [](Figure figure) { return figure && *figure <= 0; }))
        node(total).fail("'{}' must be longer than zero; correct it", total.id());
      const Band period = std::exchange(band, thousand_over({1, 1, 1}, band));
      band.min_strict = period.max_strict;
      band.max_strict = period.min_strict;
    }
    *time = {.section = time->section, .basis = core::Basis::missing, .page = time->page};

    const Limit* given = find(rate);
    if (given != nullptr && given->basis != core::Basis::missing) {
      Limit both = common_to(*given, inverse);
      if (both.bands.empty()) {
        node(total).fail("'{}' means {}, but '{}' is {}; correct one", total.id(), inverse.str(), rate.id(),
                         given->str());
      }
      if (!both.typ() && inverse.typ() && both.bands.back().contains(*inverse.typ()))
        both.bands.back().typ = inverse.typ();
      inverse = std::move(both);
    }
    set(rate, std::move(inverse));
    return true;
  }

  // The bounds are only what the two rates imply. It is those that a mode must keep.
  void work_out_total(const Row& total, const Band& counts, int active,
                      std::initializer_list<const Row*> from) {
    const Limit* given = find(total);
    if ((given != nullptr && span_of(given) != Band{}) || counts == Band{}) return;
    Limit limit{.bands = {counts}, .note = std::string{kWorkedOut}};
    Band& band = limit.bands[0];

    if (band.typ) band.typ = std::round(*band.typ);
    if (band.max) band.max = std::floor(*band.max);
    if (band.min) band.min = std::max(std::ceil(*band.min), active + 1.0);
    // Figures that leave no total are for lint to explain.
    if (band.max && band.min > band.max) band.min = band.max;
    for (const Row* row : from) {
      const Limit* source = find(*row);
      if (source == nullptr) continue;
      limit.basis = std::max(limit.basis, std::min(source->basis, core::Basis::assumed));
      limit.section = source->section;
      limit.page = source->page;
    }
    set(total, std::move(limit));
  }

  // A blanking time is a count only at one rate, so elsewhere it is a guess.
  void count_blanking(const Row& blank, Figure counts_in_a_unit) {
    Limit* limit = find(blank);
    if (limit == nullptr || limit->unit.empty()) return;
    if (!counts_in_a_unit)
      node(blank).fail("'{}' is a time, which needs a typical clock and line rate; add them", blank.id());
    for (Band& band : limit->bands)
      change_figures(band, [&](double time) { return std::round(time * *counts_in_a_unit); });
    limit->unit.clear();
    limit->printed.reset();
    limit->basis = std::max(limit->basis, core::Basis::assumed);
    limit->note = "Given as a time, and counted at the typical rate.";
  }

 private:
  [[nodiscard]] Limit* find(const Row& row) const { return const_cast<Limit*>(panel_.find(row)); }
  [[nodiscard]] const io::YamlNode& node(const Row& row) const { return panel_.document["timing"][row.id()]; }

  void set(const Row& row, Limit limit) {
    if (Limit* place = find(row)) {
      *place = std::move(limit);
      return;
    }
    panel_.timing.rows.emplace_back(row.id(), std::move(limit));
    // A query walks the document.
    const_cast<io::YamlNode&>(panel_.document.at("timing"))
        .children.push_back({.kind = io::YamlNode::Kind::map, .key = std::string{row.id()}});
  }

  Panel& panel_;
};

}  // namespace

bool counts_whole_line(const io::YamlNode& timing) {
  const io::YamlNode* whole = timing.find("whole-line");
  return whole != nullptr && whole->boolean();
}

void settle_timing(Panel& panel) {
  namespace rows = row::timing;
  TimingTable table{panel};
  if (counts_whole_line(panel.document["timing"])) table.share_among_links();
  table.move_time_to_rate(rows::htotal, rows::line_rate);
  const bool frame_is_time = table.move_time_to_rate(rows::vtotal, rows::refresh);

  const Band clock = span_of(panel.find(rows::clock));
  Band line_rate = span_of(panel.find(rows::line_rate));
  const bool has_line_rate = line_rate != Band{};
  if (has_line_rate) {
    table.work_out_total(rows::htotal, thousand_over(clock, line_rate),
                         panel.resolution.width / panel.lvds.links, {&rows::clock, &rows::line_rate});
  } else {
    line_rate = thousand_over(clock, span_of(panel.find(rows::htotal)));
  }
  if (has_line_rate || frame_is_time) {
    table.work_out_total(rows::vtotal, thousand_over(line_rate, span_of(panel.find(rows::refresh))),
                         panel.resolution.height,
                         {&rows::clock, &rows::htotal, &rows::line_rate, &rows::refresh});
  }
  table.count_blanking(rows::hblank, clock.typ);
  table.count_blanking(rows::vblank, line_rate.typ);
}

}  // namespace spec
