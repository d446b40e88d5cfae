// Makes the timing section per link, and holds its figures against each other.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/number.h"
#include "sheet/fields/fields.h"

namespace sheet {
namespace {

using Role = TimingRow::Role;
namespace rows = spec::row::timing;

// Sheets round their typical figures, and many give a typical clock that is a few percent off.
constexpr double kRateTolerance = 0.15;

// `product` divided by each figure, to four digits: a period's frequency.
core::Band reciprocal(const core::Band& band, double product) {
  const auto of = [&](std::optional<double> x) { return x ? std::optional{core::tidy(product / *x, 4)} : x; };
  return {of(band.max), of(band.typ), of(band.min)};
}

class TimingReader {
 public:
  TimingReader(const std::vector<TimingRow>& rows, const Resolution& size, int links, Draft& draft)
      : rows_{rows}, size_{size}, links_{links}, draft_{draft} {}

  void read() {
    for (const TimingRow& timing : rows_) {
      if (timing.role == Role::misfit)
        draft_.leave_out({"timing.a table", ""}, timing.row->line, "it is for another resolution");
    }
    clock_ = pick(Role::clock, 0, rows::clock, 5, 700);
    if (!clock_) clock_ = as_rate(pick(Role::period, 0, rows::period, 1.5, 200), rows::clock);
    refresh_ = read_refresh();
    line_rate_ = pick(Role::rate, 'h', rows::line_rate, 10, 400);
    Axis across = read_axis(spec::kHorizontalRows);
    Axis down = read_axis(spec::kVerticalRows);
    divide_clock(across, down);
    add_time(across, line_rate_, rows::line_rate);
    add_time(down, refresh_, rows::refresh);
    check_rate(across, down);
    check_line_rate(down);
    for (const auto& figure : {clock_, refresh_, line_rate_}) draft_.offer(figure);
    for (const Axis* axis : {&across, &down}) {
      draft_.offer(axis->total);
      for (const Figure& part : axis->parts) draft_.offer(part);
    }
  }

 private:
  struct Axis {
    const spec::AxisRows& names;
    double active;
    std::optional<Figure> total;
    std::vector<Figure> parts;
    bool confirmed = false;  // by its active part and blanking
  };

  std::optional<Figure> pick(Role role, char axis, const Slot& slot, double low, double high) {
    for (const TimingRow& timing : rows_) {
      if (timing.role != role || timing.axis != axis) continue;
      auto figure = draft_.figure(*timing.row, slot, low, high);
      if (figure) figure->rank = timing.rank;
      draft_.offer(figure);
    }
    return draft_.take(slot);
  }

  static std::optional<Figure> as_rate(std::optional<Figure> time, const spec::Row& rate) {
    if (!time) return time;

    time->band = reciprocal(time->band, 1000);
    time->note = fmt::format("Printed as a period, in {}.", std::exchange(time->slot, rate).unit);
    return time;
  }

  // A television panel has one range about 50 Hz and another about 60.
  std::optional<Figure> read_refresh() {
    std::vector<const Row*> ranges;
    for (const TimingRow& timing : rows_) {
      if (timing.role == Role::rate && timing.axis == 'v') ranges.push_back(timing.row);
    }
    std::ranges::sort(ranges, {}, &Row::usual);
    if (ranges.size() == 2 && ranges[0]->table == ranges[1]->table && ranges[0]->band.max &&
        ranges[0]->band.max < ranges[1]->band.min) {
      const auto low = draft_.figure(*ranges[0], rows::refresh, 20, 250);
      auto high = draft_.figure(*ranges[1], rows::refresh, 20, 250);
      if (!low || !high) return std::nullopt;
      high->second_band = low->band;
      return high;
    }
    return pick(Role::rate, 'v', rows::refresh, 20, 250);
  }

  Axis read_axis(const spec::AxisRows& names) {
    const char letter = names.letter;
    const double whole = letter == 'h' ? size_.width : size_.height;
    Axis axis{names, letter == 'h' ? whole / links_ : whole};
    axis.total = pick(Role::total, letter, names.total, axis.active, 70000);
    const auto printed_active = std::ranges::find_if(
        rows_, [&](const TimingRow& timing) { return timing.role == Role::active && timing.axis == letter; });
    const bool has_active = printed_active != rows_.end();
    double active = has_active ? printed_active->row->usual() : axis.active;
    // Some sheets count the active part for the whole line and the total for one link, or the reverse.
    if (axis.total && (axis.total->band.typ || axis.total->band.min) && active >= axis.active)
      active = axis.total->usual() > whole ? whole : axis.active;
    auto blank = pick(Role::blank, letter, names.blank, 0, 70000);
    for (const auto& [role, part] :
         {std::pair{Role::front, &names.front}, {Role::sync, &names.sync}, {Role::back, &names.back}}) {
      if (auto figure = pick(role, letter, *part, 0, 70000)) axis.parts.push_back(std::move(*figure));
    }
    if (axis.total &&
        ((active != whole && active != axis.active) || axis.total->usual() < active ||
         (axis.total->band.typ || axis.total->band.min ? axis.total->usual() : 0) > 3 * active)) {
      drop(axis.total,
           fmt::format("it does not suit an active part of {}", core::format_number(axis.active)));
    } else if (!axis.total && blank && has_active && !mentions(Role::total, letter) &&
               !mentions(Role::front, letter)) {
      axis.total = total_from(*blank, active, names.total);
    }
    check_parts(axis, blank, active);
    if (active == whole && whole != axis.active) {
      const auto divide = [&](Figure& figure) {
        figure.band = scaled(figure.band, 1.0 / links_);
        figure.note += fmt::format("{}Printed for the whole line, so divided by {}.",
                                   figure.note.empty() ? "" : " ", links_);
      };
      if (axis.total) divide(*axis.total);
      std::ranges::for_each(axis.parts, divide);
    }
    return axis;
  }

  [[nodiscard]] bool mentions(Role role, char axis) const {
    return std::ranges::any_of(rows_, [&](const TimingRow& t) { return t.role == role && t.axis == axis; });
  }

  static Figure total_from(Figure blank, double active, const spec::Row& total) {
    for (std::optional<double>* bound : {&blank.band.min, &blank.band.typ, &blank.band.max}) {
      if (*bound) **bound += active;
    }
    blank.slot = total;
    blank.note = fmt::format("The blanking and {} active.", core::format_number(active));
    return blank;
  }

  // "Back porch" includes the sync pulse in some sheets, and "blanking" is only the back porch in others.
  void check_parts(Axis& axis, const std::optional<Figure>& blank, double active) {
    const double spare = axis.total ? axis.total->band.typ.value_or(0) - active : -1;
    double sum = 0;
    for (const Figure& part : axis.parts) sum += part.band.typ.value_or(1e9);
    axis.confirmed =
        sum == spare || (blank && blank->band.typ == spare && axis.total && axis.total->note.empty());
    if (axis.parts.size() == 3 && sum == spare) return;
    for (const Figure& part : std::exchange(axis.parts, {}))
      draft_.leave_out(part.slot, part.line, "the two porches and the sync pulse do not add up to the total");
  }

  [[nodiscard]] double typical_rate() const { return refresh_ ? refresh_->band.typ.value_or(60) : 60; }

  // Some sheets of two-link panels print the pixel clock, which is twice a link's.
  void divide_clock(const Axis& across, const Axis& down) {
    if (!clock_ || links_ == 1) return;
    const auto count = [](const Axis& axis) {
      return axis.total ? axis.total->band.typ.value_or(axis.active * 1.08) : axis.active * 1.08;
    };
    const core::Band& band = clock_->band;
    const double middle = band.typ.value_or((band.min.value_or(0) + band.max.value_or(clock_->usual())) / 2);
    const double ratio = middle * 1e6 / (count(across) * count(down) * typical_rate());
    if (ratio < (middle > 112 ? 0.75 : 0.85) * links_ || (!refresh_ && middle < 86)) return;
    clock_->band = scaled(clock_->band, 1.0 / links_);
    clock_->note = fmt::format("Printed for all links together, so divided by {}.", links_);
  }

  // A total given as a time stands for the count that is not given, or else limits the rate.
  void add_time(Axis& axis, std::optional<Figure>& rate, const spec::Row& rate_row) {
    const bool across = axis.names.letter == 'h';
    if (rate && axis.total) return;
    auto time = pick(Role::time, axis.names.letter, {axis.names.total, axis.names.total.other_unit}, 3, 100);
    if (!time) return;
    if (across && time->band.typ && clock_ && clock_->band.typ) {
      const double count = *time->band.typ * *clock_->band.typ;
      if (axis.total ? !is_near(count, axis.total->band.typ.value_or(count), 0.03) : count <= axis.active)
        return drop(time, "it does not suit the clock");
    }
    if (!axis.total && !rate) {
      axis.total = time;
    } else if (!rate) {
      rate = as_rate(time, rate_row);
    }
  }

  // clock = htotal x vtotal x refresh
  void check_rate(Axis& across, Axis& down) {
    const auto count = [](const Axis& axis) {
      return axis.total && axis.total->slot.unit.empty() ? axis.total->band.typ : std::nullopt;
    };
    if (!clock_ || !clock_->band.typ) return;
    const double rate =
        *clock_->band.typ * 1e6 / count(across).value_or(across.active) / count(down).value_or(down.active);
    const double slack = count(across) && count(down) ? 1 : 2.5;
    double low = 40;
    double high = 130;
    if (refresh_) {
      const core::Band& lowest = refresh_->second_band.value_or(refresh_->band);
      low = std::min(lowest.min.value_or(1e9), typical_rate() * (1 - kRateTolerance));
      high = std::max(refresh_->band.max.value_or(0), typical_rate() * (1 + kRateTolerance));
    }
    if (rate >= low && rate <= high * slack) return;
    const std::string why =
        fmt::format("the typical clock and totals make {} Hz", core::format_number(rate, 1));
    drop(clock_, why);
    for (Axis* axis : {&across, &down}) {
      if (axis->confirmed) continue;
      drop(axis->total, why);
      axis->parts.clear();
    }
  }

  void check_line_rate(const Axis& down) {
    if (!line_rate_) return;
    const double lines = line_rate_->usual() * 1e3 / typical_rate();
    if (lines < 0.6 * down.active || lines > 2.2 * down.active)
      drop(line_rate_, "it does not suit the frame rate");
  }

  void drop(std::optional<Figure>& figure, const std::string& why) {
    if (figure) draft_.leave_out(figure->slot, figure->line, why);
    figure.reset();
  }

  const std::vector<TimingRow>& rows_;
  const Resolution& size_;
  int links_;
  Draft& draft_;
  std::optional<Figure> clock_;
  std::optional<Figure> refresh_;
  std::optional<Figure> line_rate_;
};

}  // namespace

void draft_timing(const std::vector<TimingRow>& timing, const Resolution& resolution, int links,
                  Draft& draft) {
  TimingReader{timing, resolution, links, draft}.read();
}

}  // namespace sheet
