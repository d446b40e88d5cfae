// Streams the rows of a table of samples into a Store.
#include <algorithm>
#include <cmath>
#include <map>

#include "core/text.h"
#include "core/timestamp.h"
#include "io/table.h"
#include "waveform/formats.h"
#include "waveform/store.h"
#include "waveform/text/layout.h"
#include "waveform/text/numbers.h"

namespace waveform {
namespace {

constexpr double kNoSample = std::numeric_limits<double>::quiet_NaN();
// Enough to hold the longest preamble, and the settings that stand beside the first samples.
constexpr size_t kHeadLines = io::kMaxPreambleLines + 24;
constexpr size_t kHeadBytes = 2 * io::kMaxLineBytes;

// What a cell that is no plain number stands for: no sample, or one out of range.
std::optional<double> marked_sample(std::string_view cell) {
  // A logic analyser writes X for a state that it does not know.
  if (io::is_no_reading(cell) || core::iequals(cell, "x")) return kNoSample;
  const bool minus = cell.starts_with('-');
  const bool is_infinite = is_called(cell.substr(cell.starts_with('+') ? 1 : 0), "∞ inf infinity");
  return is_infinite ? std::optional{minus ? -HUGE_VAL : HUGE_VAL} : std::nullopt;
}

Head read_head(io::TextReader& reader, std::optional<double> period_s) {
  Head head{.period_s = period_s};
  for (size_t bytes = 0; head.lines.size() < kHeadLines && bytes < kHeadBytes;) {
    const auto line = reader.next();
    if (!line) break;
    if (line->size() == 5 && core::iequals(line->substr(0, 4), "sep=")) {  // Excel's own declaration
      head.delimiters = line->substr(4);
    } else if (line->find_first_not_of(head.delimiters) != std::string_view::npos) {
      head.lines.push_back({std::string{*line}, reader.line_number(), reader.line_was_ended()});
      bytes += line->size();
    }
  }
  return head;
}

Layout read_layout(const Head& head) {
  for (const auto read : {read_side_settings, read_gw_instek, read_headed_table}) {
    if (auto layout = read(head)) return std::move(*layout);
  }
  throw core::Error{"{}; export a table of numbers, with the time in the first column",
                    head.lines.empty() ? "it is empty" : "found no row of samples"};
}

class TableFile final : public File {
 public:
  TableFile(io::Input& input, std::optional<double> period_s)
      : reader_{input},
        head_{read_head(reader_, period_s)},
        layout_{core::at(input.where(), [&] { return read_layout(head_); })},
        wanted_(layout_.width),
        cells_(layout_.width) {
    channels = layout_.channels;
    if (layout_.delimiter == ',') mark_ = core::DecimalMark::point;
    if (layout_.midnight_s)
      notes.emplace_back("the times are dates, and count from the midnight before, in UTC");
  }

  SeriesList load(const std::vector<size_t>& wanted, const Loading& how) override {
    pass_over_text_ = how.pass_over_text;
    for (const size_t index : wanted) {
      taken_.push_back({channels[index].place, layout_.gains.empty() ? 1 : layout_.gains[index]});
      wanted_[taken_.back().column] = 1;
    }
    if (layout_.time_column) wanted_[*layout_.time_column] = 1;
    for (const size_t column : layout_.same_time_columns) wanted_[column] = 1;

    Store store{wanted.size()};
    for (size_t i = layout_.first_row; i < head_.lines.size(); ++i) read_line(head_.lines[i], store);
    for (Head::Line line;;) {
      read_plain_lines(store);
      const auto next = reader_.next();
      if (!next) break;
      if (static_cast<size_t>(rows_) > how.most_rows)
        throw core::Error{reader_.where(), "more than {} samples; save fewer", how.most_rows};
      line.text = *next;
      line.number = reader_.line_number();
      line.ended = reader_.line_was_ended();
      read_line(line, store);
    }
    for (const Channel& channel : channels) {
      if (const auto cell = first_text_.find(channel.place); cell != first_text_.end())
        notes.push_back(
            fmt::format("{} holds text such as {}, which is passed over", channel.name, cell->second));
    }
    return store.finish();
  }

 private:
  struct Taken {
    size_t column;
    double gain;
  };

  // The quick way, for a row of bare numbers: gives the start of the next. nullptr leaves it to read_any.
  [[gnu::always_inline]] const char* read_plain(const char* at) {
    const char delimiter = layout_.delimiter;
    const char mark = mark_ == core::DecimalMark::comma ? ',' : '.';
    const size_t width = layout_.width;
    const char* const wanted = wanted_.data();
    double* const cells = cells_.data();
    if (*at == '#' || *at == ';' || layout_.midnight_s) return nullptr;
    for (size_t column = 0;; ++at) {
      while (*at == ' ') ++at;
      if (wanted[column] != 0) {
        at = read_number(at, mark, cells[column]);
        if (at == nullptr) return nullptr;
      } else {
        while (*at != delimiter && *at != '\n' && *at != '"') ++at;
      }
      if (++column == width) break;
      if (*at != delimiter) return nullptr;
    }
    while (*at == delimiter || *at == ' ') ++at;
    return *at == '\n' ? at + 1 : nullptr;
  }

  void read_plain_lines(Store& store) {
    const std::string_view lines = reader_.lines_at_hand();
    const char* const end = lines.data() + lines.size();
    const char* at = lines.data();
    const long before = reader_.line_number();
    long count = 0;
    for (const char* next = nullptr; at != end && (next = read_plain(at)) != nullptr; at = next)
      keep_row(before + ++count, store);
    reader_.pass(static_cast<size_t>(at - lines.data()), count);
  }

  void read_line(Head::Line& line, Store& store) {
    line.text += '\n';
    const bool plain = read_plain(line.text.data()) != nullptr;
    line.text.pop_back();
    if (plain || core::at(reader_.input().where(line.number), [&] { return read_any(line); }))
      keep_row(line.number, store);
  }

  double read_cell(std::string_view cell, size_t column) {
    if (layout_.midnight_s && column == layout_.time_column) {
      if (const auto time = core::try_instant(cell))
        return (time->minute_s - *layout_.midnight_s) + time->second_s;
      throw core::Error{"{} is no date and time; write it like 2026-03-01T14:05:00.125", core::quoted(cell)};
    }
    if (const auto marked = marked_sample(cell)) return *marked;
    // Instruments do not group thousands, so the first lone comma is a decimal mark.
    if (mark_ == core::DecimalMark::unknown && cell.find(',') != std::string_view::npos &&
        cell.find('.') == std::string_view::npos) {
      mark_ = core::DecimalMark::comma;
    }
    if (const auto value = core::try_number(cell, mark_)) {
      if (std::abs(*value) < kOverRange) return *value;
      // SCPI-99 §7.2.1.4 and 5: 9.9E37 is infinite, and 9.91E37 is not a number.
      return std::abs((*value / 9.91e37) - 1) < 1e-4 ? kNoSample : std::copysign(HUGE_VAL, *value);
    }
    if (!pass_over_text_ || column == layout_.time_column) {
      throw core::Error{"column {}: {} is not a number; export plain numbers, with any unit in the heading",
                        column + 1, core::quoted(cell)};
    }
    first_text_.try_emplace(column, core::quoted(cell));
    return kNoSample;
  }

  // False for a row that holds no sample.
  bool read_any(const Head::Line& line) {
    const std::string_view text = line.text;
    // sigrok comments with ';', and marks the ends of frames.
    if (text.starts_with('#') || text.starts_with("; ") || text.starts_with("FRAME-") || text == "```")
      return false;
    Cells row = io::split_row(text, layout_.delimiter);
    const bool is_short = row.size() < layout_.width;
    while (!row.empty() && row.back().empty()) row.pop_back();
    if (row.empty()) return false;
    if (is_short && !line.ended) {
      reader_.input().warn(line.number, "the last row is cut off, so it is left out");
      return false;
    }
    if (row.size() > layout_.width)
      throw core::Error{"{} cells where the table has {} columns; correct the row", row.size(),
                        layout_.width};
    row.resize(layout_.width);
    for (size_t column = 0; column < layout_.width; ++column) {
      if (wanted_[column] != 0) cells_[column] = read_cell(row[column], column);
    }
    if (layout_.time_column && !std::isfinite(cells_[*layout_.time_column]))
      throw core::Error{"the row has no time; fill it in, or remove the row"};
    return true;
  }

  [[noreturn]] void refuse_time(long line, double time_s) const {
    const core::Location where = reader_.input().where(line);
    if (time_s >= time_s_)
      throw core::Error{where, "the channels have different times; export them with one column of time"};
    throw core::Error{where, "time runs backwards, from {} s to {} s; {}", core::format_number(time_s_),
                      core::format_number(time_s),
                      layout_.time_is_guessed ? "if the first column is no time, give --sample-period"
                                              : "give one capture a file, in order of time"};
  }

  [[gnu::always_inline]] void keep_row(long line, Store& store) {
    const double count = layout_.time_column ? cells_[*layout_.time_column] : static_cast<double>(rows_);
    ++rows_;
    const double time_s = layout_.start_s + (layout_.step_s * count);
    if (time_s < time_s_) refuse_time(line, time_s);
    time_s_ = time_s;
    for (const size_t column : layout_.same_time_columns) {
      // Channels of one acquisition may be skewed by a part of a sample.
      if (std::abs(cells_[column] - count) > std::max(1e-8, 1e-3 * std::abs(count)))
        refuse_time(line, time_s);
    }
    size_t channel = 0;
    for (const Taken& each : taken_) store.set(channel++, cells_[each.column] * each.gain);
    store.add_row(time_s);
  }

  io::TextReader reader_;
  Head head_;
  Layout layout_;
  std::vector<char> wanted_;   // by column
  std::vector<double> cells_;  // likewise
  std::vector<Taken> taken_;
  std::map<size_t, std::string> first_text_;
  bool pass_over_text_ = false;
  core::DecimalMark mark_ = core::DecimalMark::unknown;
  double time_s_ = -HUGE_VAL;
  long rows_ = 0;
};

}  // namespace

std::unique_ptr<File> open_table(io::Input& input, std::optional<double> period_s) {
  return std::make_unique<TableFile>(input, period_s);
}

}  // namespace waveform
