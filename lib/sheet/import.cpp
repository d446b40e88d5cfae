#include "sheet/import.h"

#include <algorithm>
#include <set>

#include "core/text.h"
#include "io/escape.h"
#include "sheet/fields/fields.h"
#include "sheet/text/columns.h"
#include "spec/loader.h"

namespace sheet {
namespace {

constexpr std::string_view kDatasheetWords =
    "lcd|tft|lvds|voltage|display|specification*|clock|pixel*|panel|module";

// Why a sheet gave no resolution. A scan has no text, or only a dealer's stamp on each page.
const char* cause_of_nothing(const Lines& lines) {
  std::set<std::string> different;
  for (const Line& line : lines) {
    std::string letters = line.words.key();
    std::erase_if(letters, core::is_digit);
    different.insert(letters);
  }
  const auto mentions = [&](std::string_view phrases) {
    return std::ranges::any_of(lines, [&](const Line& line) { return line.words.has(phrases); });
  };
  if (different.size() <= 8 && !mentions("lvds")) {
    return "it has no text, so it is a scan or a drawing; add text with an OCR program such as ocrmypdf, or "
           "type the "
           "spec as panel-spec(5) shows";
  }
  if (!mentions(kDatasheetWords)) {
    return "its text has none of a panel datasheet's English words; if it is one, its fonts hide their "
           "letters, so run "
           "an OCR program such as ocrmypdf --force-ocr on it";
  }
  return "found no one resolution, such as '1280 x 800 pixels'; if this is one panel's datasheet, type its "
         "spec as "
         "panel-spec(5) shows";
}

void draft_links(const Links& links, bool given, Draft& draft) {
  std::string text = fmt::format("links: {}\n", links.count);
  if (links.line != nullptr) {
    text += "links-basis: extracted\n";
    if (links.line->page > 0) text += fmt::format("links-page: {}\n", links.line->page);
  } else if (!given) {
    text = "# The text does not give the number of links. This many would carry the pixels.\n" + text +
           "links-basis: assumed\n";
  }
  draft.add_text("lvds", links.line, text);
}

std::string heading_lines(const std::string& file_name, const std::string& model, const Resolution& size) {
  return fmt::format(
      "# Drafted from {}.\n"
      "# Each figure stands under the line that it was read from, and gives no pass until it is accepted\n"
      "# with 'panel-spec review'.\n"
      "format: 1\nmodel: {}\n{}resolution: {{width: {}, height: {}, {}}}\n",
      core::printable(file_name), io::json_string(model), source_comment(*size.line), size.width, size.height,
      origin_keys(*size.line));
}

}  // namespace

bool looks_like_datasheet(std::string_view text) {
  const Lines lines = lines_of_text(text);
  if (lines.empty()) return text.find('\f') != std::string_view::npos;  // what pdftotext makes of a scan
  // A driver or a devicetree may quote a sheet's table in a comment.
  const auto is_source = [](const Line& line) {
    return line.text.ends_with("};") || line.text.starts_with("#include");
  };
  const auto count = [&](auto test) { return std::ranges::count_if(lines, test); };
  const auto worded = count([](const Line& line) { return line.words.has(kDatasheetWords); });
  const bool titled = count([](const Line& line) {
                        return line.words.has(
                            "absolute maximum|general description|general specification*|"
                            "product specification*|electrical characteristics");
                      }) > 0;
  return worded > 0 && count(is_source) == 0 &&
         (titled || count([](const Line& line) { return columns_of(line).has_value(); }) > 0);
}

std::string import_spec(Lines lines, const std::string& file, const Overrides& overrides,
                        const core::Warn& warn) {
  const core::Location where{file};
  if (lines.size() > kMaxLines)
    throw core::Error{where, "it has more than {} lines of text; import only one panel's pages", kMaxLines};
  mark_sections(lines);
  const Pinout pinout = read_pinout(lines);
  if (const std::string interface = other_interface(lines, pinout); !interface.empty())
    throw core::Error{where, "this panel's interface is {}, not LVDS; these tools are for LVDS panels only",
                      interface};

  const std::vector<Row> rows = read_rows(lines);
  const std::optional<Resolution> resolution = read_resolution(lines, rows);
  if (!resolution) throw core::Error{where, "{}", cause_of_nothing(lines)};
  if (pinout.links == 0 && !overrides.links &&
      std::ranges::none_of(lines, [](const Line& line) { return line.words.has("lvds*"); })) {
    throw core::Error{
        where,
        "it never mentions LVDS, so the panel's interface is another, such as parallel RGB; if it "
        "is LVDS, give --links"};
  }
  const std::string file_name = file.substr(file.rfind('/') + 1);
  std::string model = overrides.model ? core::printable(*overrides.model) : read_model(lines, file_name);
  if (model.empty()) {
    model = "NEW-PANEL";
    warn(where, "found no model name; --model gives one");
  }
  const std::vector<TimingRow> timing = timing_rows(lines, rows, *resolution);
  const Links links =
      overrides.links ? Links{*overrides.links} : read_links(lines, pinout, timing, *resolution);
  if (resolution->width % links.count != 0)
    throw core::Error{where, "{} links cannot share {} pixels; correct --links", links.count,
                      resolution->width};
  if (links.line == nullptr && !overrides.links)
    warn(where, fmt::format("the text does not give the number of links; assumed {}, which --links overrides",
                            links.count));

  Draft draft;
  draft_links(links, overrides.links.has_value(), draft);
  if (overrides.mapping) {
    draft.add_text("lvds", nullptr, fmt::format("mapping: {}\n", overrides.mapping->name));
  } else {
    draft_mapping(lines, pinout, draft);
  }
  draft_pins(pinout, draft);

  draft_supplies(rows, pinout, draft);
  draft_climate(lines, rows, draft);
  draft_sequence(lines, rows, draft);
  draft_optics(lines, rows, draft);
  draft_size(lines, rows, *resolution, draft);
  const std::string heading = heading_lines(file_name, model, *resolution);
  Draft timed = draft;
  draft_timing(timing, *resolution, links.count, timed);
  std::string text = heading + timed.write_sections();
  try {
    spec::parse(text);
    draft = std::move(timed);
  } catch (const core::Error& error) {
    // The loader works out counts from times, and may find that they contradict each other.
    draft.leave_out({"timing.all", ""}, nullptr, core::printable(error.what()));
    text = heading + draft.write_sections();
  }

  const spec::Panel panel = spec::parse(text, file + " (draft)");
  std::vector<std::string> absent;
  for (const spec::Row* row : {&spec::row::timing::clock, &spec::row::timing::htotal,
                               &spec::row::timing::vtotal, &spec::row::electrical::vcc}) {
    if (panel.find(*row) == nullptr) absent.push_back(row->path());
  }
  if (!absent.empty()) {
    const bool columns_lost = rows.empty() && lines[0].number > 0;
    warn(where, fmt::format("could not read {}; {}", core::join(absent),
                            columns_lost ? "this text has lost its columns, so import the PDF itself"
                                         : "type in what the sheet gives"));
  }
  warn(where, fmt::format("read {} limits and left out {}; check them with 'panel-spec review'",
                          draft.figure_count(), draft.left_out_count()));
  return text;
}

}  // namespace sheet
