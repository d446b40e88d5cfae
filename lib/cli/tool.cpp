#include "cli/tool.h"

#include <algorithm>
#include <array>
#include <csignal>
#include <new>

#include "cli/parser.h"
#include "core/text.h"
#include "io/transcoder.h"

namespace cli {
namespace {

Option text_option(std::string names, std::string placeholder, std::string help, std::string& target) {
  const auto take = [&target](const std::string& text) {
    if (text.empty()) throw core::Error{"it is empty; is a shell variable unset?"};
    target = text;
  };
  return {Option::Kind::value, std::move(names), std::move(placeholder), std::move(help), {}, take};
}

Option flag_option(std::string names, std::string help, bool& target) {
  return {Option::Kind::flag, std::move(names), "", std::move(help), {}, [&target](auto&) { target = true; }};
}

// The extensions that are not the name of their format.
constexpr auto kExtensions =
    std::to_array<std::pair<std::string_view, std::string_view>>({{"bin", "edid"},
                                                                  {"c", "kernel"},
                                                                  {"dtsi", "dts"},
                                                                  {"dtso", "overlay"},
                                                                  {"h", "c"},
                                                                  {"htm", "html"},
                                                                  {"jsonl", "json"},
                                                                  {"sh", "shell"},
                                                                  {"v", "verilog"},
                                                                  {"vh", "verilog"},
                                                                  {"xml", "junit"}});
// A file named so and holding anything else would not open.
constexpr std::string_view kFirmExtensions = "bmp dtb gif jpeg jpg pdf png svg tif tiff xlsx";

std::string format_of_file(const std::string& path, const std::vector<std::string>& formats) {
  const size_t dot = path.rfind('.');
  std::string extension = dot == std::string::npos ? "" : core::lower(path.substr(dot + 1));
  if (std::ranges::count(formats, extension) > 0) return extension;
  for (const auto& [ending, format] : kExtensions) {
    if (ending == extension && std::ranges::count(formats, format) > 0) return std::string{format};
  }
  if (std::ranges::count(core::words(kFirmExtensions), extension) > 0) {
    throw core::Error{core::Location{path}, "this tool writes no {}; give --to one of: {}",
                      core::upper(extension), core::join(formats)};
  }
  return formats.front();
}

report::Format record_format_of_file(const std::string& path) {
  const std::string name = core::lower(path);
  if (name.ends_with(".json") || name.ends_with(".jsonl")) return report::Format::json;
  return name.ends_with(".csv") ? report::Format::csv : report::Format::text;
}

// This also keeps `--plot readings.csv` from overwriting the readings.
std::string svg_name(const std::string& path) {
  if (core::lower(path).ends_with(".svg")) return path;
  throw core::Error{"{} does not end in .svg; name an SVG file", core::quoted(path)};
}

}  // namespace

Tool::Tool(std::string name, std::string summary) : Command{std::move(name), std::move(summary)} {}

void Tool::panel_option(spec::Sections unneeded) {
  shared_.unneeded = unneeded;
  add(text_option("-p,--panel", "MODEL|FILE", "The panel, by model or spec file (default: $PANEL)",
                  shared_.panel));
}

void Tool::strap_option() {
  add({Option::Kind::repeated,
       "--strap",
       "NAME=LEVEL",
       "How a strap pin is wired: low, high or open (the default)",
       {},
       [this](const std::string& setting) { shared_.straps.push_back(setting); }});
}

void Tool::record_options() {
  const std::vector<std::string> names{"text", "json", "csv"};
  const auto take = [this, names](const std::string& text) {
    const auto found = std::ranges::find(names, core::lower(text));
    if (found == names.end()) throw core::Error{"it cannot be {}; use text, json or csv", core::quoted(text)};
    shared_.format = static_cast<report::Format>(found - names.begin());
    shared_.format_given = true;
  };
  add({Option::Kind::value, "--format", "FORMAT",
       "How to report: text, json, csv (default: by --output's extension, else text)", names, take});
  strict_option();
}

void Tool::strict_option() {
  add(flag_option("--strict", "Exit 1 on a warning or an unchecked item too", shared_.strict));
}

const std::string& Tool::to_option(std::vector<std::string> formats) {
  const std::string& asked = choice("--to", "FORMAT", formats, "",
                                    "The form to write, if not the first or that of --output's extension");
  auto& format = hold<std::string>();
  after_parsing_ = [this, &asked, &format, formats = std::move(formats)] {
    format = asked.empty() ? format_of_file(shared_.output, formats) : asked;
  };
  return format;
}

PlotOptions Tool::plot_options() {
  return {parsed("--plot", "FILE.svg", svg_name, "Draw the result"),
          flag("--embed-plots", "Put the plots in the JSON records, for panel-report")};
}

void Tool::encoding_option() {
  add({Option::Kind::value,
       "--encoding",
       "NAME",
       "The code page of input that is not Unicode (default: CP1252)",
       {},
       [this](const std::string& name) {
         const io::Transcoder known{name};
         shared_.encoding = name;
       }});
}

const std::vector<std::string>& Tool::input_files() {
  encoding_option();
  return arguments("FILE", "The input; none or - is standard input");
}

int Tool::run(int argc, char** argv, Action action) {
  if (action) this->action(std::move(action));
  add(text_option("-o,--output", "FILE", "Write to FILE, whole or not at all", shared_.output));
  add(flag_option("-q,--quiet", "Print no warnings, and no verdicts as text", shared_.quiet));
  // A closed pipe and a file size limit then arrive as errors, and the tool unwinds in order.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);

  Session session{name(), PANEL_VERSION, shared_};
  try {
    const bool describe = argc == 2 && std::string_view{argv[1]} == "--describe-options";
    const Parsed parsed = describe ? Parsed{.reply = describe_options(*this)}
                                   : parse_command_line(*this, PANEL_VERSION, argc, argv);
    if (parsed.command != nullptr) {
      if (!shared_.format_given) shared_.format = record_format_of_file(shared_.output);
      after_parsing_();
      parsed.command->action()(session);
    } else {
      session.output().write(parsed.reply);
    }
    return session.finish();
  } catch (const io::ClosedPipe&) {
    // Quiet, but a run that was cut short must not look like a pass: this is what a shell gives for SIGPIPE.
    return session.exit_code() != kDone ? session.exit_code() : 128 + SIGPIPE;
  } catch (const core::Error& error) {
    session.report(error);
  } catch (const std::bad_alloc&) {
    session.report(core::Error{"out of memory; try a smaller input"});
  } catch (const std::exception& error) {
    session.report(core::Error{"internal error: {}; please report it with the input", error.what()});
  }
  return session.exit_code();
}

}  // namespace cli
