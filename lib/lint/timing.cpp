#include "spec/sections/timing.h"
#include "core/number.h"
#include "core/text.h"
#include "lint/findings.h"
#include "timing/solver.h"

namespace lint {
namespace {

// What a total that is too small may have been in the sheet.
std::string likely_slip(const Findings& f, const spec::AxisRows& rows, double total, int active) {
  if (total * 8 < active) {
    return rows.letter == 'h' ? " (if it is a time, give it the unit us; if a frequency, it is line-rate)"
                              : " (if it is a time, give it the unit ms; if a frequency, it is refresh)";
  }
  const bool fits_more_links =
      rows.letter == 'h' && f.panel.lvds.links < 4 && total * 2 > active && total < active;
  return fits_more_links ? fmt::format(" (it would suit one of {} links)", 2 * f.panel.lvds.links) : "";
}

// No link's typical line is as long as the whole picture's.
void check_whole_line(Findings& f) {
  const int links = f.panel.lvds.links;
  const Figure total = f.typ(row::timing::htotal) ? f.typ(row::timing::htotal) : f.min(row::timing::htotal);
  if (links == 1 || !(total > f.panel.resolution.width)) return;
  const Figure needed_mhz = total * f.typ(row::timing::vtotal) * f.typ(row::timing::refresh) * Figure{1e-6};
  const Figure clock_mhz = f.typ(row::timing::clock);
  const bool clock_too = needed_mhz && clock_mhz && *clock_mhz > 0.75 * *needed_mhz;
  core::Check* check =
      f.require("whole-line",
                fmt::format("an htotal of {} looks like the whole line, not one link's share: add "
                            "'whole-line: true' to timing{}",
                            *total, clock_too ? fmt::format(", and divide the clock by {}", links) : ""),
                f.panel.find(row::timing::htotal)->section);
  if (clock_too || !needed_mhz || !clock_mhz) excuse(check, "or the blanking is very long");
}

void check_blanking(Findings& f, const spec::AxisRows& rows, int active) {
  const std::string letter{rows.letter};
  if (const Figure least = f.min(rows.total) ? f.min(rows.total) : f.typ(rows.total)) {
    f.require(letter + "total",
              *least <= active ? fmt::format("a total of {} leaves no blanking after {} active{}", *least,
                                             active, likely_slip(f, rows, *least, active))
                               : "",
              f.panel.find(rows.total)->section);
  }
  if (f.typ(rows.blank))
    f.agree(letter + "blank", active + *f.typ(rows.blank), "active + blanking", f.typ(rows.total), rows.total,
            0);
  if (f.typ(rows.front) && f.typ(rows.sync) && f.typ(rows.back)) {
    f.agree(letter + "porches", active + *f.typ(rows.front) + *f.typ(rows.sync) + *f.typ(rows.back),
            "active + porches + sync", f.typ(rows.total), rows.total, 0);
  }
}

void check_corners(Findings& f) {
  for (const spec::Row* total : {&row::timing::htotal, &row::timing::vtotal}) {
    if (const core::Limit* limit = f.panel.find(*total); limit != nullptr && limit->note == spec::kWorkedOut)
      return;
  }
  // Most sheets let each limit hold on its own, so a corner outside the clock's range is worth only a word.
  constexpr std::string_view kCorner = "each limit holds on its own";
  excuse(f.within("slowest-mode",
                  f.min(row::timing::htotal) * f.min(row::timing::vtotal) * f.min(row::timing::refresh) *
                      Figure{1e-6},
                  "the clock of the least totals and rate", row::timing::clock),
         kCorner);
  excuse(f.within("fastest-mode",
                  f.max(row::timing::htotal) * f.max(row::timing::vtotal) * f.max(row::timing::refresh) *
                      Figure{1e-6},
                  "the clock of the greatest totals and rate", row::timing::clock),
         kCorner);
}

// Each band of frame rates must have some mode that meets every limit at once.
void check_legal_modes(Findings& f) {
  const core::Limit* rates = f.panel.find(row::timing::refresh);
  if (rates == nullptr || !f.max(row::timing::htotal) || !f.max(row::timing::vtotal)) return;
  // A driver's rate is that of its typical mode, which the other checks have looked at.
  if (f.panel.driver && !rates->bounded()) return;
  std::string fault;
  for (const core::Band& band : rates->bands) {
    const Figure rate =
        band.typ ? band.typ : (band.min && band.max ? Figure{(*band.min + *band.max) / 2} : std::nullopt);
    if (!rate) continue;
    const timing::Solution solution = timing::solve(f.panel, {.refresh_hz = rate});
    if (!solution.mode)
      fault = "no mode is legal, since these conflict: " + core::join(solution.conflict, ", ");
  }
  f.require("legal-mode", fault, rates->section);
}

}  // namespace

void check_timing(Findings& f) {
  check_blanking(f, spec::kHorizontalRows, f.panel.resolution.width / f.panel.lvds.links);
  check_blanking(f, spec::kVerticalRows, f.panel.resolution.height);
  check_whole_line(f);
  const Figure clock_mhz = f.typ(row::timing::clock);
  const Figure clocks = f.typ(row::timing::htotal) * f.typ(row::timing::vtotal);
  if (clock_mhz && clocks > 0) {
    f.agree("typical-rate", *clock_mhz * 1e6 / *clocks, "the typical clock over the typical totals",
            f.typ(row::timing::refresh), row::timing::refresh, 0.5);
  }
  if (clock_mhz > 0)
    f.agree("period", 1000 / *clock_mhz, "the typical clock's period", f.typ(row::timing::period),
            row::timing::period, 0.5);

  if (clock_mhz && f.typ(row::timing::htotal) > 0) {
    f.agree("line-rate", *clock_mhz * 1000 / *f.typ(row::timing::htotal),
            "the typical clock over the typical htotal", f.typ(row::timing::line_rate),
            row::timing::line_rate, 0.5);
  }

  check_corners(f);
  check_legal_modes(f);
}

}  // namespace lint
