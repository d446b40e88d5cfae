// Every single measurement that a timeline allows, each judged against the spec.
#pragma once

#include "power/timeline.h"
#include "waveform/rate.h"

namespace power {

/// Each time that the interval occurs, and each time that its second edge is overdue.
void find_intervals(const spec::PowerSequence& sequence, const spec::Interval& interval,
                    const Timeline& timeline, const Found& found);

/// For each pulse of `trace`, whether `needed` was on throughout.
void find_order(const spec::PowerSequence& sequence, const Trace& trace, const Trace& needed,
                const Timeline& timeline, const Found& found);

/// The signal's voltage and dimming as a plan or log sets them, and its glitches.
void find_levels(const spec::Panel& panel, const Trace& trace, const Timeline& timeline, const Found& found);

/// Judges a length of time. Where sampling leaves it on either side of a limit, the verdict is a warning.
core::Check judge_time(std::string id, const Time& length, const core::Limit& limit);

/// True when the true value, which lies from `least` to `most`, may be on either side of the check's limit.
bool is_undecided(const core::Check& check, double least, double most);

inline constexpr std::string_view kTooFarApart = "the samples are too far apart to decide";
using waveform::sample_at;
/// sample_at() with the rate that would decide a check, whose doubt is `spread` at the present period.
std::string sample_faster(const core::Check& check, double spread, double period_ms);

/// A figure for a hint: "4.2 V".
std::string rounded(double value, std::string_view unit, int digits = 3);
/// A warning of something that should not be there.
core::Check seen(std::string id, std::string hint);

}  // namespace power
