#include "optics/check.h"

#include <algorithm>

#include "commands.h"
#include "optics/formats/records.h"
#include "optics/plan.h"
#include "optics/plots/gallery.h"
#include "optics/summary.h"
#include "report/record_reader.h"
#include "report/record_table.h"

namespace optics_calc {
namespace {

const std::vector<std::string> kRepeatNames{"agree", "mean", "first", "last"};

// Records come last, since one without a serial joins the unit of the readings.
void read_lot(cli::Session& session, const std::vector<std::string>& files,
              const optics::ReadSettings& settings, optics::Lot& lot) {
  std::vector<std::pair<core::Record, core::Location>> unnamed;
  const auto add = [&](const core::Record& record, const core::Location& where) {
    optics::add_record(record, where, session.panel().model, lot);
    lot.set_time(record.dut.started);
  };
  session.each_input(files, [&](io::Input& input) {
    if (settings.format != "json" && !(settings.format.empty() && report::holds_records(input))) {
      optics::readings_format(input, settings).read(input, settings, lot);
      return;
    }
    report::read_records(input, [&](core::Record record, const core::Location& where) {
      if (record.value("serial") == nullptr && !record.dut.serial.empty())
        record.set("serial", record.dut.serial);
      if (record.value("serial") != nullptr) {
        add(record, where);
      } else {
        unnamed.emplace_back(std::move(record), where);
      }
    });
  });
  for (const auto& entry : unnamed) core::at(entry.second, [&] { add(entry.first, entry.second); });
}

struct Judged {
  optics::Survey survey;
  optics::Figures figures;
  core::Record record;

  Judged(const optics::Unit& unit, const spec::Optics& optics, optics::Repeats repeats)
      : survey{unit, optics, repeats},
        figures{derive_figures(unit, survey, optics)},
        record{check_unit(unit, survey, figures, optics)} {
    if (repeats >= optics::Repeats::first && survey.has_untimed_repeats())
      record.notes.emplace_back(
          "repeats without an ISO 8601 time were taken in the order given; add a column 'started'");
  }
};

void refuse_if_nothing_to_check(const optics::Lot& lot, const spec::Panel& panel, optics::Repeats repeats) {
  std::string why;
  for (const optics::Unit& unit : lot.units()) {
    const Judged judged{unit, panel.optics, repeats};
    if (optics::has_findings(judged.record)) return;
    for (const optics::Figure& figure : judged.figures) {
      const core::Check* check = judged.record.check(figure.id);
      if (why.empty() && check != nullptr) why = fmt::format(" ({}: {})", check->id, check->hint);
    }
  }
  throw core::Error{
      "nothing to check: no reading meets an optical limit of {}{}; --template lists what to measure",
      panel.model, why};
}

void judge_lot(cli::Session& session, const Options& options, const optics::Lot& lot, optics::Repeats repeats,
               bool summarise) {
  Results results{session, options};
  const spec::Panel& panel = results.panel();
  optics::Summary summary{panel.optics.limits};
  optics::Gallery whole_lot{panel};
  for (const optics::Unit& unit : lot.units()) {
    Judged judged{unit, panel.optics, repeats};
    if (summarise || options.plot.file) summary.add(judged.record, judged.figures);
    if (options.plot.file || (summarise && options.plot.embed)) whole_lot.add(judged.survey, judged.figures);
    if (summarise) {
      session.sink().count(judged.record.verdict());
      continue;
    }
    if (options.plot.embed) {
      optics::Gallery own{panel};
      own.add(judged.survey, judged.figures);
      results.embed(own.draw(results.caption(judged.record)), judged.record);
    }
    session.sink().add(std::move(judged.record));
  }

  core::Record overall = summary.lot_record();
  const core::Record only{.subject = lot.units()[0].name, .simulated = overall.simulated};
  const std::vector<io::Svg> plots =
      whole_lot.draw(results.caption(lot.units().size() == 1 ? only : overall));
  results.embed(plots, overall);
  if (summarise)
    report::show_summary(std::move(overall), summary.item_records(), session.sink(), session.output());
  results.keep_for_file(plots);
  results.finish();
}

}  // namespace

void add_check(cli::Tool& tool, const Options& options) {
  cli::Command& command =
      tool.command("check", "Judge the readings of a unit or a lot against every optical limit");
  std::vector<std::string> formats = optics::readings_format_names();
  formats.emplace_back("json");
  const auto& from = command.choice("--from", "FORMAT", formats, "", "The format of the readings");
  const auto& order = command.parsed("--order", "LIST", optics::parse_order,
                                     "What spotread's readings show, like white@1,white@5,black");
  const auto& repeats = command.choice("--repeats", "RULE", kRepeatNames, "agree",
                                       "What to make of a point measured more than once");
  const auto& blank = command.flag("--template", "Print an empty sheet for the panel");
  const auto& summarise =
      command.flag("--summary", "Report the yield, and the mean, spread and Cpk of each item");
  const auto& files = command.arguments("FILE", "The readings; none or - is standard input");

  command.action([&](cli::Session& session) {
    const spec::Panel& panel = session.panel();
    if (panel.optics.limits.rows.empty()) {
      throw core::Error{"nothing to check: the spec of {} has no optics section; add one", panel.model};
    }
    if (blank) {
      session.output().write(optics::readings_template(panel.optics));
      return;
    }
    optics::ReadSettings settings = Results{session, options}.read_settings();
    settings.format = from;
    settings.order = order.value_or(std::vector<optics::Spot>{});
    optics::Lot lot{options.serial.value_or(cli::Session::dut().serial)};
    read_lot(session, files, settings, lot);
    // A unit whose rows were read only in part must not be judged.
    if (session.exit_code() != cli::kDone) return;

    const auto rule =
        static_cast<optics::Repeats>(std::ranges::find(kRepeatNames, repeats) - kRepeatNames.begin());
    refuse_if_nothing_to_check(lot, panel, rule);
    judge_lot(session, options, lot, rule, summarise);
  });
}

}  // namespace optics_calc
