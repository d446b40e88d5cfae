

#include "board/overlay.h"
#include "core/text.h"
#include "io/columns.h"
#include "mode-options.h"
#include "timing/convert.h"
#include "timing/formats/modeline.h"
#include "timing/solver.h"

namespace {

// A comma separates clocks, unless the only reading is a decimal comma, as in "148,5MHz".
std::vector<std::int64_t> parse_clocks(const std::vector<std::string>& lists) {
  std::vector<std::int64_t> clocks;
  for (const std::string& list : lists) {
    const auto items = core::words(list, ",;");
    const bool in_doubt = items.size() == 2 && list.find_first_of(".;") == std::string::npos &&
                          core::is_digit(items[0].back()) && core::is_digit(items[1][0]);
    if (in_doubt)
      throw core::Error{"{} may be one clock or two; use a decimal point, or give each its unit",
                        core::quoted(list)};
    if (items.empty()) throw core::Error{"it is empty; is a shell variable unset?"};
    for (const std::string_view item : items) clocks.push_back(parse_clock(item));
  }
  return clocks;
}

std::vector<std::string> output_formats() {
  std::vector<std::string> formats = timing::writable_formats();
  formats.emplace_back("overlay");
  return formats;
}

struct Options {
  cli::Tool& tool;
  const bool& typical = tool.flag("--typical", "The sheet's or the driver's own typical mode");
  const std::optional<double>& refresh = tool.quantity("--refresh", "RATE", "Hz", core::Bare::accept,
                                                       "The frame rate (default: the panel's typical)");
  const std::optional<double>& tolerance = tool.quantity("--tolerance", "PERCENT", "%", core::Bare::accept,
                                                         "How far from it the rate may be (default: 0.5)");
  const std::optional<std::string>& near =
      tool.text("--near", "FILE|MODE", "Repair this mode with the least change");
  SourceOptions sending{tool};
  const bool& list_sources = tool.flag("--list-sources", "List the built-in video sources");
  const std::vector<std::string>& clocks =
      tool.texts("--clock", "CLOCK[,...]", "A pixel clock that the source can make");
  const std::optional<std::int64_t>& step =
      tool.parsed("--clock-step", "CLOCK", parse_clock, "The pixel clock is a multiple of this");
  const std::optional<std::int64_t>& ceiling =
      tool.parsed("--max-clock", "CLOCK", parse_clock, "The highest pixel clock");
  const std::optional<long>& h_align =
      tool.integer("--h-align", "N", 1, 4096, "The horizontal total is a multiple of N");
  const std::optional<long>& v_align =
      tool.integer("--v-align", "N", 1, 4096, "The vertical total is a multiple of N");
  ConditionOptions bench{tool};
  const std::string& to = tool.to_option(output_formats());
  const std::optional<std::string>& supply =
      tool.text("--supply", "LABEL", "The board's regulator for the panel, for --to overlay");
  const std::optional<std::string>& backlight =
      tool.text("--backlight", "LABEL", "The board's backlight, for --to overlay");
  BridgeAddress address{tool};

  [[nodiscard]] timing::Request request(cli::Session& session,
                                        const std::optional<source::Setup>& setup) const {
    if (refresh && (*refresh < 1 || *refresh > 1000))
      throw core::Error{core::Location{"--refresh"}, "give a rate from 1 to 1000 Hz"};
    if (typical && near) throw core::Error{"--typical and --near each name a mode to start from; give one"};
    if (to == "overlay" && !setup)
      throw core::Error{"--to overlay needs --source; --list-sources shows them"};
    if (to != "overlay" && (supply || backlight))
      throw core::Error{"--supply and --backlight need --to overlay"};
    timing::Request wish{.refresh_hz = refresh,
                         .tolerance_pct = tolerance,
                         .clocks_hz = core::at({"--clock"}, [&] { return parse_clocks(clocks); }),
                         .clock_step_hz = step,
                         .max_clock_hz = ceiling,
                         .h_align = static_cast<int>(h_align.value_or(1)),
                         .v_align = static_cast<int>(v_align.value_or(1)),
                         .conditions = bench.get(session, setup),
                         .format = &timing::format_named(to == "overlay" ? "dts" : to)};
    if (near) wish.near = timing::named_mode(*near, session.warner(), sending.context());
    return wish;
  }
};

void list_sources(cli::Session& session) {
  io::Rows rows;
  for (const source::Source& each : source::built_in_sources()) {
    rows.push_back({each.name, each.description});
    if (session.options().format == report::Format::text) continue;
    session.sink().add({.subject = each.name,
                        .values = {{"description", each.description},
                                   {"compatible", each.compatibles},
                                   {"links", each.links},
                                   {"mappings", each.mappings}}});
  }
  if (session.options().format == report::Format::text) session.output().write(io::format_columns(rows));
}

timing::Mode solved_mode(const spec::Panel& panel, const timing::Request& request) {
  const timing::Solution solution = timing::solve(panel, request);
  if (!solution.mode) {
    throw core::OutOfSpec{"no mode is legal for {}, since these cannot all hold:\n  {}\nchange one of them",
                          panel.model, core::join(solution.conflict, "\n  ")};
  }
  for (const core::Check& check : timing::check(*solution.mode, panel, request.conditions).checks) {
    if (check.failed())
      throw core::OutOfSpec{"no mode is legal for {}: {}: {}", panel.model, check.id, check.hint};
  }
  return *solution.mode;
}

// As it stands, unless the request or the source rules it out.
timing::Mode typical_mode(cli::Session& session, const spec::Panel& panel, timing::Request request) {
  const auto column = timing::typical_column(panel);
  if (!column)
    throw core::Error{"the spec of {} lacks a typical clock or total; leave out --typical", panel.model};
  if (timing::meets(*column, panel, request)) return *column;
  request.near = *column;
  timing::Mode mode = solved_mode(panel, request);
  if (static_cast<timing::Timing>(mode) != *column) {
    session.warn(fmt::format("the typical mode, {}, cannot be had as asked; this is the nearest",
                             timing::modeline_figures(*column)));
  }
  return mode;
}

void generate(cli::Session& session, const Options& options) {
  const spec::Panel& panel = session.panel();
  const bool as_record = session.options().format != report::Format::text;
  if (options.to == "edid" && !as_record) session.output().refuse_terminal("an EDID");
  auto setup = options.sending.get(session);
  options.address.apply(setup);
  const timing::Request request = options.request(session, setup);
  const timing::Mode mode =
      options.typical ? typical_mode(session, panel, request) : solved_mode(panel, request);
  const std::string text =
      options.to == "overlay"
          ? board::write_overlay({mode, panel, request.conditions.straps, *setup, options.supply.value_or(""),
                                  options.backlight.value_or(""), session.warner()})
          : timing::write_modes({mode}, *request.format, session.warner(), &panel, request.conditions.straps,
                                request.conditions.source);

  core::Record record = timing::check(mode, panel, request.conditions);
  if (as_record) {
    record.set("modeline", timing::modeline_figures(mode));
    if (options.to != "edid") record.set("text", text);
    session.sink().add(std::move(record));
    return;
  }
  for (const core::Check& check : record.checks) {
    if (!check.passed() && check.id != "lamp-distance")
      session.warn(fmt::format("{}: {}", check.id, check.hint));
  }
  for (const auto& [key, what] : {std::pair{"pll_hz", "PLL"}, {"dsi_clock_hz", "DSI clock"}}) {
    if (const core::Value* hz = record.value(key))
      session.warn(fmt::format("the {} must run at {} Hz", what, hz->str()));
  }
  session.output().write(text);
  session.sink().count(record.verdict());
}

}  // namespace

int main(int argc, char** argv) {
  cli::Tool tool{"panel-mode-gen", "Solve for the legal video mode with the most margin"};
  tool.panel_option();
  const Options options{tool};
  tool.strap_option();
  tool.record_options();
  return tool.run(argc, argv, [&](cli::Session& session) {
    options.list_sources ? list_sources(session) : generate(session, options);
  });
}
