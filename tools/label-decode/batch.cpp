#include "batch.h"

#include <algorithm>
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "io/escape.h"
#include "io/image/reader.h"
#include "label/barcode.h"
#include "label/explain.h"
#include "report/record_formats.h"
#include "report/record_table.h"
#include "spec/loader.h"

namespace label_decode {
namespace {

bool is_list_title(std::string_view line) {
  const io::Heading title = io::Heading::parse(line);
  return io::is_named(title, io::kSerialNames) || io::is_named(title, "label labels");
}

}  // namespace

Batch::Batch(cli::Session& session, const label::Rules& rules, View view)
    : session_{session},
      today_{rules.today},
      view_{view},
      decoder_{session.optional_panel(), [this] { return catalogue(); }, rules} {}

// A broken spec of another panel must not stop the batch.
std::span<const spec::Panel> Batch::catalogue() {
  if (!known_.empty()) return known_;
  for (const spec::SpecFile& file : spec::datasheet_specs()) {
    try {
      known_.push_back(spec::load(file));
    } catch (const core::Error& error) {
      session_.warn(error.where(), fmt::format("{} (this spec is left out)", error.what()));
    }
  }
  return known_;
}

void Batch::add(std::string_view scanned, const core::Location& where,
                std::span<const std::string_view> kept) {
  const label::Decoded& decoded = decoder_.decode(scanned, ++count_);
  report::Sink& sink = session_.sink();
  sink.count(decoded.verdict());
  if (view_ == View::summary) {
    summary_.add(decoded);
  } else if (sink.settings().format == report::Format::json) {
    write_record(decoded, where, kept);
  } else if (sink.settings().format == report::Format::csv) {
    write_csv(decoded, kept);
  } else if (!sink.settings().quiet) {
    write_text(decoded);
  }
}

void Batch::read_lines(io::Input& input) {
  io::TextReader reader{input};
  core::Location where = input.where();
  for (bool first = true; const auto line = reader.next();) {
    const std::string_view text = core::trim(*line);
    if (text.empty() || text.starts_with("# ") || (std::exchange(first, false) && is_list_title(text)))
      continue;
    where.line = reader.line_number();
    add(text, where);
  }
}

void Batch::read_picture(io::Input& input) {
  const std::vector<std::string> texts = label::read_barcodes(io::read_image(input, {.on_white = true}));
  if (texts.empty())
    throw core::Error{"found no barcode; photograph the whole of it, sharp and without glare"};
  for (const std::string& text : texts) add(text, input.where());
}

void Batch::read_column(io::Input& input, const std::string& column) {
  const auto number = core::to_integer(column);
  const auto has_it = [&](const io::Header& header) {
    return number ? *number >= 1 && *number <= std::ssize(header) && header.size() > 1
                  : io::find_column(header, core::name_key(column)).has_value();
  };
  io::Table table{
      input, {.is_header = has_it, .cure = fmt::format("no row names a column {}", core::quoted(column))}};
  const size_t index = number ? static_cast<size_t>(*number) - 1 : *table.find({column});
  const std::vector<std::string> names = core::names_of(table.header(), &io::Heading::text);
  if (count_ > 0 && names != kept_names_)
    throw core::Error{"its columns differ from those of the file before; decode them apart"};
  kept_names_ = names;
  while (table.next()) add(table.cell(index), table.where(), table.cells());
}

void Batch::write_text(const label::Decoded& decoded) {
  const auto& values = decoded.values;
  std::string text =
      fmt::format("{}  {}", report::verdict_word(decoded.verdict(), session_.sink().settings().colour),
                  core::printable(decoded.label));
  for (size_t i = 0; i < values.size(); ++i) {
    const std::string& key = decoder_.keys()[i];
    const bool is_meaning = key.ends_with("_name") && view_ == View::list;
    const bool is_main =
        (i <= label::kSequence && i != label::kAgeDays) || i == label::kFactory || i == label::kRegion;
    if (values[i].empty() || !(is_main || is_meaning)) continue;
    text += fmt::format("  {}={}", key, core::printable(values[i]));
  }
  text += '\n';
  if (const auto position = core::to_integer(values[label::kPosition]))
    text += fmt::format("{:>{}}\n", '^', *position + 6);
  if (!values[label::kCandidates].empty())
    text += fmt::format("      fits: {}\n", core::printable(values[label::kCandidates]));
  for (const core::Check& check : decoded.checks) {
    if (!check.hint.empty()) text += fmt::format("      {}: {}\n", check.id, core::printable(check.hint));
  }
  if (view_ == View::explain)
    text = fmt::format("{}{}\n{}", count_ > 1 ? "\n" : "", text, label::explain(decoded, today_));
  session_.output().write(text);
}

void Batch::write_csv(const label::Decoded& decoded, std::span<const std::string_view> kept) {
  if (count_ == 1) {
    std::vector<std::string> header{"label", "verdict", "problem"};
    std::ranges::copy(decoder_.keys(), std::back_inserter(header));
    for (std::string& name : header) {
      if (std::ranges::any_of(kept_names_,
                              [&](const std::string& theirs) { return core::iequals(theirs, name); }))
        name.insert(0, "decoded_");
    }
    header.insert(header.begin(), kept_names_.begin(), kept_names_.end());
    session_.output().write(io::csv_row(header));
  }
  row_.clear();
  const auto append = [&](std::string_view cell) {
    if (!cell.empty()) io::append_csv_cell(row_, cell);
    row_ += ',';
  };
  for (size_t i = 0; i < kept_names_.size(); ++i) append(i < kept.size() ? kept[i] : "");
  append(decoded.label);
  append(to_string(decoded.verdict()));
  problem_.clear();
  for (const core::Check& check : decoded.checks) {
    if (!check.hint.empty())
      problem_.append(problem_.empty() ? "" : " | ").append(check.id).append(": ").append(check.hint);
  }
  append(problem_);
  for (const std::string& value : decoded.values) append(value);
  row_.back() = '\n';
  session_.output().write(row_);
}

void Batch::write_record(const label::Decoded& decoded, const core::Location& where,
                         std::span<const std::string_view> kept) {
  core::Record record = decoder_.to_record(decoded);
  record.source = where.str();
  if (!kept_names_.empty()) {
    std::vector<std::string_view> cells{kept.begin(), kept.end()};
    cells.resize(kept_names_.size());
    record.set("columns", kept_names_);
    record.set("cells", cells);
  }
  session_.sink().show(std::move(record));
}

void Batch::finish() {
  if (session_.exit_code() >= cli::kCannotRun) return;
  if (count_ == 0)
    throw core::Error{"nothing to check: there is no label; give labels as arguments, or one a line"};
  if (view_ == View::summary)
    report::show_summary(summary_.lot_record(), summary_.group_records(), session_.sink(), session_.output());
}

}  // namespace label_decode
