#include "ratings/formats/log.h"

#include <algorithm>
#include <array>
#include <set>

#include "core/list.h"
#include "core/quantity.h"
#include "core/text.h"
#include "io/table.h"
#include "ratings/formats/log_clock.h"
#include "ratings/history.h"
#include "spec/rows.h"

namespace ratings {
namespace {

constexpr size_t kMostNamed = 20;

bool is_context(const io::Heading& heading) {
  return std::ranges::any_of(
      std::array{io::kTimeNames, io::kSerialNames, io::kRemarkNames, std::string_view{"pattern"}},
      [&](std::string_view names) { return io::is_named(heading, names); });
}

// An option may name a column with or without its unit.
std::array<std::string, 3> keys_of(const io::Heading& heading) {
  return {core::name_key(heading.text), heading.key, heading.with_unit_apart().key};
}

class LogReader {
 public:
  LogReader(io::Input& input, const Catalogue& catalogue, const LogSettings& settings)
      : input_{input},
        catalogue_{catalogue},
        settings_{settings},
        table_{input,
               {.is_header = [this](const io::Header& header) { return is_header(header); },
                .cure = "name the columns as --list names the readings, or give --map"}} {
    for (const io::Heading& heading : table_.header()) header_.push_back(heading.with_unit_apart());
    const auto column = [&](std::string_view names) {
      const auto found = io::find_column(table_.header(), names);
      return found ? std::optional{found->index} : std::nullopt;
    };
    time_ = column(io::kTimeNames);
    date_ = column("date");
    serial_ = column(io::kSerialNames);
    pattern_ = column("pattern");
    name_ = column("name reading parameter item");
    value_ = column("value");
    unit_ = column("unit");
    core::at(table_.where(), [&] { is_listing() ? find_spare_columns() : bind_columns(); });
  }

  void run(const std::function<void(core::Record)>& take) {
    bool simulated = std::ranges::any_of(table_.preamble(), marks_simulated);
    const auto finish = [&] {
      end_moment();
      core::Record record = std::exchange(history_, {}).record();
      climate_ = {};
      account_for_the_rest(record);
      record.simulated = simulated;
      if (!serial_text_.empty()) record.subject += " of " + serial_text_;
      if (!serial_text_.empty()) record.set("serial", serial_text_);
      take(std::move(record));
    };
    for (bool first = true; table_.next(); first = false) {
      if ((first && read_units_row()) || passes_over_summary()) continue;
      simulated = simulated || std::ranges::any_of(table_.comments(), marks_simulated);
      if (const std::string_view serial = text(serial_); !serial.empty() && serial != serial_text_) {
        if (!serial_text_.empty() || !readings_.items.empty() || !history_.empty()) finish();
        serial_text_ = serial;
      }
      core::at(table_.where(), [&] { read_row(); });
    }
    finish();
  }

 private:
  [[nodiscard]] bool is_listing() const { return name_ && value_; }
  [[nodiscard]] std::string_view text(std::optional<size_t> column) const {
    return column ? table_.cell(*column) : "";
  }

  [[nodiscard]] bool is_ignored(const io::Heading& heading) const {
    return std::ranges::any_of(
        keys_of(heading), [&](const auto& key) { return std::ranges::count(settings_.ignored, key) > 0; });
  }

  [[nodiscard]] const Rating* rating_of(const io::Heading& heading) const {
    if (is_ignored(heading)) return nullptr;
    for (const std::string& key : keys_of(heading)) {
      if (const auto found = settings_.renamed.find(key); found != settings_.renamed.end())
        return found->second;
    }
    const Rating* whole = catalogue_.find(heading.name);
    return whole != nullptr ? whole : catalogue_.find(heading.with_unit_apart().name);
  }

  [[nodiscard]] bool is_header(const io::Header& header) const {
    const auto known =
        std::ranges::count_if(header, [&](const io::Heading& each) { return rating_of(each) != nullptr; });
    // A title such as "Vcc log of Monday" holds a known name too, but one among other words.
    const bool is_labelled =
        known > 1 || header.size() == 1 || !settings_.renamed.empty() || !settings_.ignored.empty() ||
        std::ranges::any_of(header,
                            [](const io::Heading& each) { return each.key.empty() || is_context(each); });
    return (known > 0 && is_labelled) || (header.size() > 1 && io::find_column(header, "value"));
  }

  void bind_columns() {
    std::set<const Rating*> bound;
    for (size_t i = 0; i < header_.size(); ++i) {
      const io::Heading& heading = table_.header()[i];
      const Rating* rating = rating_of(heading);
      if (rating != nullptr && !bound.insert(rating).second) {
        throw core::Error{"two columns hold {}; leave one out with --ignore", rating->id};
      }
      if (rating != nullptr) columns_.emplace_back(i, rating);
      // A first column without a title numbers the rows.
      if (heading.key.empty() && i > 0) spare_columns_.push_back(i);
      if (rating != nullptr || heading.key.empty() || is_context(heading) || is_ignored(heading)) continue;
      const std::string likely =
          core::nearest(header_[i].name, core::names_of(catalogue_.all(), &Rating::id));
      throw core::Error{"unknown column {}; {}name it with --map, or leave it out with --ignore",
                        core::quoted(heading.text),
                        likely.empty() ? "" : fmt::format("did you mean '{}'? If not, ", likely)};
    }
    for (const auto& [key, rating] : settings_.renamed) {
      if (!bound.contains(rating))
        throw core::Error{"there is no column {} for {}; correct --map", core::quoted(key), rating->id};
    }
  }

  // Beside a list of names and values, a sheet often has its own copy of the limits.
  void find_spare_columns() {
    for (size_t i = 0; i < header_.size(); ++i) {
      const io::Heading& heading = table_.header()[i];
      if (i != name_ && i != value_ && (i > 0 || !heading.key.empty()) && !is_context(heading) &&
          !is_ignored(heading) && !io::is_named(heading, "min typ max limit spec lsl usl nominal tolerance"))
        spare_columns_.push_back(i);
    }
  }

  // The number as written, with the unit of its cell, else of its column.
  std::optional<std::pair<double, std::string>> quantity(size_t column, std::string unit) {
    if (const std::string_view cell = table_.cell(column); !core::to_double(cell)) {
      const core::QuantityText parts = core::split_quantity(cell);
      if (!parts.number.empty() && !parts.unit.empty()) unit = parts.unit;
    }
    const auto value = unit.empty() ? table_.number(column) : table_.quantity(column, unit);
    return value ? std::optional{std::pair{*value, std::move(unit)}} : std::nullopt;
  }

  bool add(size_t column, const Rating& rating, std::string unit) {
    const auto found = quantity(column, std::move(unit));
    if (found) readings_.items.push_back(Reading::of(rating, found->first, found->second));
    is_read_[&rating] |= found.has_value();
    return found.has_value();
  }

  void name_unused(std::string what) { core::add_once(unused_, std::move(what), kMostNamed); }

  // A unit or a sensor that logged nothing must not vanish, or leave a pass behind.
  void account_for_the_rest(core::Record& record) {
    if (!record.checks.empty() || !serial_text_.empty()) {
      for (const auto& [rating, is_read] : is_read_) {
        if (!is_read && record.check(rating->id) == nullptr)
          record.checks.push_back(core::unchecked(rating->id, "it has no reading"));
      }
      if (!unused_.empty()) record.checks.push_back(core::unused(unused_, "these were not judged"));
    }
    if (!summaries_.empty())
      record.notes.push_back("passed over, as no unit's readings: " + core::join(summaries_));
    is_read_.clear();
    unused_.clear();
    summaries_.clear();
  }

  bool passes_over_summary() {
    const auto is_title = [&](std::optional<size_t> column) { return io::is_summary_title(text(column)); };
    if (!is_title(serial_) && !is_title(0)) return false;
    const std::string row =
        fmt::format("the row {}", core::quoted(is_title(serial_) ? text(serial_) : text(0)));
    input_.warn(table_.where().line, row + " is taken as no unit, and left out");
    if (summaries_.size() < kMostNamed)
      summaries_.push_back(fmt::format("{} on line {}", row, table_.where().line));
    return true;
  }

  // Some loggers put the units in a row of their own, with a dash for a column that has none.
  bool read_units_row() {
    const auto unit_of = [&](size_t column) { return io::unit_in_cell(table_.cell(column)); };
    const auto is_unit = [&](const auto& each) {
      return !unit_of(each.first).empty() && core::is_unit(unit_of(each.first));
    };
    const auto fits = [&](const auto& each) { return is_unit(each) || unit_of(each.first).empty(); };
    if (std::ranges::none_of(columns_, is_unit) || !std::ranges::all_of(columns_, fits)) return false;
    for (size_t i = 0; i < header_.size(); ++i) {
      std::string& unit = header_[i].unit;
      if (unit_of(i).empty()) continue;
      if (core::is_unit(unit) &&
          (!core::convertible(unit_of(i), unit) || core::convert(1, unit_of(i), unit) != 1)) {
        throw core::Error{table_.where(), "column {} is in {} here; give it one unit",
                          core::quoted(header_[i].text), core::quoted(unit_of(i))};
      }
      unit = unit_of(i);
    }
    return true;
  }

  void read_row() {
    const io::Heading name = is_listing() ? io::Heading::parse(text(name_)) : io::Heading{};
    const Rating* listed = is_listing() ? rating_of(name) : nullptr;
    if (is_listing() && listed == nullptr && !is_ignored(name)) listed = &catalogue_.at(name.name);
    if (!is_listing() || (listed != nullptr && readings_.find(listed->id) != nullptr) ||
        text(pattern_) != readings_.pattern)
      end_moment();

    if (readings_.items.empty()) moment_ = {table_.where().line, time_s(), std::string{text(time_)}};
    readings_.pattern = text(pattern_);
    if (listed != nullptr)
      add(*value_, *listed,
          !text(unit_).empty() ? std::string{text(unit_)}
          : name.unit.empty()  ? header_[*value_].unit
                               : name.unit);
    bool has_reading = false;
    for (const auto& [column, rating] : columns_) has_reading |= add(column, *rating, header_[column].unit);
    const auto is_spoilt = [&](const auto& each) { return core::iequals(table_.cell(each.first), "nan"); };
    if (!has_reading && std::ranges::any_of(columns_, is_spoilt))
      name_unused(fmt::format("line {} (NaN)", table_.where().line));
    for (const size_t column : spare_columns_) {
      if (core::split_quantity(table_.cell(column)).number.find_first_of("0123456789") == std::string::npos)
        continue;
      name_unused(header_[column].text.empty() ? fmt::format("column {}", column + 1)
                                               : "column " + core::quoted(header_[column].text));
    }
  }

  std::optional<double> time_s() {
    const std::string_view cell = text(time_ ? time_ : date_);
    if (!time_ || cell.find(':') != std::string_view::npos || (cell.size() == 10 && cell[4] == '-'))
      return clock_.seconds(time_ ? text(date_) : "", cell);
    const auto found =
        quantity(*time_, core::convertible(header_[*time_].unit, "s") ? header_[*time_].unit : "");
    if (!found) return std::nullopt;
    return found->second.empty() ? found->first : core::convert(found->first, found->second, "s");
  }

  // The wet bulb needs both, and a logger may give them on different rows.
  void hold_climate() {
    Readings now;
    for (const std::string_view id :
         {spec::row::environment::ambient.id(), spec::row::environment::humidity.id()}) {
      if (const Reading* reading = readings_.find(id)) now.items.push_back(*reading);
    }
    if (now.items.empty()) return;
    now.fill_from(climate_);
    climate_ = std::move(now);
    readings_.fill_from(climate_);
  }

  void end_moment() {
    if (readings_.items.empty()) return;
    hold_climate();
    readings_.fill_from(settings_.defaults);
    history_.add(judge(catalogue_, std::exchange(readings_, {})), moment_);
  }

  io::Input& input_;
  const Catalogue& catalogue_;
  const LogSettings& settings_;
  io::Table table_;
  io::Header header_;
  std::optional<size_t> time_, date_, serial_, pattern_, name_, value_, unit_;
  std::vector<std::pair<size_t, const Rating*>> columns_;
  std::vector<size_t> spare_columns_;  // that may hold figures, and are no reading
  // These three are for the record at hand.
  std::map<const Rating*, bool> is_read_;
  std::vector<std::string> unused_;
  std::vector<std::string> summaries_;
  LogClock clock_;
  History history_;
  Readings readings_;
  Readings climate_;
  Moment moment_;
  std::string serial_text_;
};

}  // namespace

void judge_log(io::Input& input, const Catalogue& catalogue, const LogSettings& settings,
               const std::function<void(core::Record)>& take) {
  LogReader{input, catalogue, settings}.run(take);
}

}  // namespace ratings
