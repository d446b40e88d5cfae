#include "report/record_reader.h"

#include "core/text.h"
#include "io/text_reader.h"
#include "report/record_formats.h"

namespace report {
namespace {

// After this many in a row, the file is taken to be something else.
constexpr int kMaxBadLines = 100;

// Finding where a list ends is many times quicker than parsing it. One that never ends is left to the parser.
std::string without_plots(std::string_view line) {
  constexpr std::string_view kStart = R"(,"plots":[)";
  const size_t start = line.find(kStart);
  if (start == std::string_view::npos) return std::string{line};
  int depth = 1;
  bool in_string = false;
  for (size_t i = start + kStart.size(); i < line.size(); ++i) {
    const char c = line[i];
    if (c == '\\') {
      ++i;
    } else if (c == '"') {
      in_string = !in_string;
    } else if (!in_string && c == '[') {
      ++depth;
    } else if (!in_string && c == ']' && --depth == 0) {
      return std::string{line.substr(0, start)}.append(line.substr(i + 1));
    }
  }
  return std::string{line};
}

}  // namespace

bool holds_records(io::Input& input) { return core::trim(io::peek_text(input)).starts_with('{'); }

void read_records(io::Input& input, const std::function<void(core::Record, const core::Location&)>& take,
                  const BadLine& bad_line, Plots plots) {
  io::TextReader reader{input, io::Typography::keep};
  std::string_view text;
  for (int bad_lines = 0; bad_lines < kMaxBadLines;) {
    core::Record record;
    try {
      if (text.empty()) {
        const auto line = reader.next();
        if (!line) return;
        text = core::trim(*line);
        if (text.empty()) continue;
      }
      core::at(reader.where(), [&] { from_json(plots == Plots::skip ? without_plots(text) : text, record); });
    } catch (const core::Error& error) {
      if (!bad_line) throw;
      bad_line(error, record);
      if (error.where().line == 0) return;
      ++bad_lines;
      // What is appended to a file that was cut off starts in the middle of a line.
      text.remove_prefix(std::min(text.find(R"({"tool":)", 1), text.size()));
      continue;
    }
    text = {};
    bad_lines = 0;
    core::at(reader.where(), [&] { take(std::move(record), reader.where()); });
  }
  bad_line(core::Error{reader.where(), "the rest of the file is not read"}, {});
}

}  // namespace report
