#include <unistd.h>

#include <ctime>
#include <filesystem>

#include "batch.h"
#include "cli/tool.h"
#include "core/text.h"
#include "io/image/reader.h"
#include "label/encoder.h"

namespace {

core::Date local_today() {
  const std::time_t now = std::time(nullptr);
  std::tm local{};
  ::localtime_r(&now, &local);
  return std::chrono::year{local.tm_year + 1900} / (local.tm_mon + 1) / local.tm_mday;
}

// A label has no dot or slash in it, but a misread one may. So it is a file if it is one, or is named like
// one.
bool names_file(const std::string& word) {
  if (word.find_first_of("./") == std::string::npos) return word == "-";
  const std::string extension = std::filesystem::path{word}.extension().string();
  std::error_code ignored;
  return core::is_one_of(extension, ".txt .csv .tsv .log .png .jpg .jpeg") || word.starts_with('/') ||
         word.starts_with("./") || std::filesystem::exists(word, ignored);
}

void encode(cli::Session& session, const std::string& layout, const std::vector<std::string>& settings,
            long count) {
  const label::Encoder encoder{session.panel(), layout, settings};
  const std::string last = encoder.label(count - 1);  // fails before anything is written
  if (const std::string why = encoder.misreading(); !why.empty()) session.warn(why);
  for (long step = 0; step + 1 < count; ++step) session.output().print("{}\n", encoder.label(step));
  session.output().print("{}\n", last);
}

}  // namespace

int main(int argc, char** argv) {
  using label_decode::View;
  cli::Tool tool{"label-decode", "Decode, date and check the serial labels of panels"};
  tool.panel_option();
  tool.record_options();
  tool.encoding_option();
  const auto& layout = tool.text("--layout", "NAME", "Use only the spec's layout of this name");
  const auto& column =
      tool.text("--column", "NAME|N", "The input is a table, with the labels in this column");
  const auto& pictures = tool.flag("--image", "The input is pictures of barcodes, PNG or JPEG");
  const auto& prefix = tool.text("--prefix", "TEXT", "What the scanner puts before each label");
  const auto& today =
      tool.parsed("--today", "DATE", core::parse_date, "The latest possible date (default: today)");
  const auto& max_age = tool.text("--max-age", "AGE", "Fail a unit older than this, such as 18months");
  const auto& duplicates = tool.flag("--duplicates", "Fail a label that was seen before");
  const auto& summary = tool.flag("--summary", "Count the lot by date, line and site");
  const auto& explain = tool.flag("--explain", "Draw each label with its fields named");
  const auto& encoding =
      tool.flag("--encode", "Build a label from arguments like date=2012-03-31 sequence=42");
  const auto& count =
      tool.integer("--count", "N", 1, 100'000'000, "With --encode, make N labels in sequence");
  const auto& words = tool.arguments("LABEL|FILE", "Labels, or files of them; none or - is standard input");

  return tool.run(argc, argv, [&](cli::Session& session) {
    if (summary + explain + encoding > 1)
      throw core::Error{"give only one of --summary, --explain and --encode"};
    if (column && pictures) throw core::Error{"give only one of --column and --image"};
    if (count && !encoding) throw core::Error{"--count is for --encode; give both, or neither"};
    if ((explain || encoding) && session.options().demands_records()) {
      throw core::Error{"--explain and --encode write plain text; leave out --format"};
    }
    if (encoding) return encode(session, layout.value_or(""), words, count.value_or(1));

    label::Rules rules{today.value_or(local_today()), std::nullopt, duplicates, layout.value_or(""),
                       prefix.value_or("")};
    if (max_age)
      rules.oldest = core::at({"--max-age"}, [&] { return label::cutoff_for(*max_age, rules.today); });
    label_decode::Batch batch{session, rules, summary ? View::summary : explain ? View::explain : View::list};
    const auto read = [&](io::Input& input) {
      if (column) return batch.read_column(input, *column);
      // Looking ahead on standard input would keep a scanner's first line waiting.
      return pictures || (input.descriptor() != STDIN_FILENO && io::looks_like_image(input))
                 ? batch.read_picture(input)
                 : batch.read_lines(input);
    };
    if (words.empty()) session.each_input(words, read);
    for (const std::string& word : words) {
      if (column || pictures || names_file(word)) {
        session.each_input({word}, read);
      } else {
        batch.add(word);
      }
    }
    batch.finish();
  });
}
