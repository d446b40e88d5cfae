#include "optics/grey_to_grey.h"

#include "core/error.h"
#include "core/number.h"
#include "core/text.h"
#include "optics/numeric.h"
#include "spec/rows.h"

namespace optics {

void GreyToGrey::add(Transition transition, double time_ms, const std::string& doubt) {
  const auto [from, to] = transition;
  if (from == to) throw core::Error{"from {} to {} is no change; name two different levels", from, to};
  if (!(time_ms > 0))
    throw core::Error{"the time from {} to {} is not above 0; leave it empty if it was not measured", from,
                      to};
  for (const int level : {from, to}) {
    const auto place = std::ranges::lower_bound(levels_, level);
    if (place == levels_.end() || *place != level) levels_.insert(place, level);
  }
  if (levels_.size() > kMaxGreyLevels)
    throw core::Error{"more than {} grey levels; measure fewer", kMaxGreyLevels};
  times_ms_[transition].push_back(time_ms);
  if (doubt_.empty() && !doubt.empty()) doubt_ = fmt::format("from {} to {}, {}", from, to, doubt);
}

void GreyToGrey::add(Transition transition, const Response& response) {
  const auto [from, to] = transition;
  const Figure there = response.time(to > from);
  const Figure back = response.time(to < from);
  if (!there.value) {
    throw core::Error{
        "from {} to {} the light should {}, but it does not; correct the name, or give --invert", from, to,
        to > from ? "rise" : "fall"};
  }
  add(transition, *there.value, there.remark);
  if (back.value && back.trust == Trust::full) add({to, from}, *back.value);
}

std::optional<double> GreyToGrey::time_ms(Transition transition) const {
  const auto found = times_ms_.find(transition);
  return found == times_ms_.end() ? std::nullopt : std::optional{mean(found->second)};
}

std::vector<Transition> GreyToGrey::measured(const std::vector<int>& levels) const {
  std::vector<Transition> transitions;
  for (const auto& [transition, times] : times_ms_) {
    if (std::ranges::count(levels, transition.first) > 0 &&
        std::ranges::count(levels, transition.second) > 0) {
      transitions.push_back(transition);
    }
  }
  return transitions;
}

Figure GreyToGrey::mean_time(const std::vector<int>& levels) const {
  std::vector<double> times;
  for (const Transition& transition : measured(levels)) times.push_back(*time_ms(transition));
  Figure figure{spec::row::optics::grey_to_grey, std::nullopt, doubt_.empty() ? Trust::full : Trust::doubtful,
                doubt_};
  if (!times.empty()) figure.value = core::tidy(mean(times), 4);
  if (const size_t wanted = levels.size() * (levels.size() - 1); times.size() < wanted) {
    figure.trust = Trust::none;
    figure.remark = fmt::format("only {} of the {} transitions between {} were measured", times.size(),
                                wanted, core::Value{levels}.str());
  }
  return figure;
}

Figure GreyToGrey::limited_time(const spec::Optics& optics) const {
  const std::vector<int>& levels = optics.grey_levels.empty() ? levels_ : optics.grey_levels;
  Figure figure = mean_time(levels);
  std::optional<double> slowest;
  for (const Transition& transition : measured(levels)) slowest = std::max(slowest, time_ms(transition));
  if (!slowest) return figure;
  const core::Limit* limit = optics.limits.find(spec::row::optics::grey_to_grey);
  if (optics.grey_to_grey == spec::GreyToGreyLimit::each) {
    figure.value = core::tidy(*slowest, 4);
    if (figure.trust == Trust::none) figure.trust = Trust::best_case;
  } else if (optics.grey_to_grey == spec::GreyToGreyLimit::unstated && figure.trust == Trust::full &&
             limit != nullptr && !limit->contains(*slowest)) {
    figure.trust = Trust::doubtful;
    figure.remark = fmt::format(
        "the slowest step takes {} ms, and the datasheet does not say that its limit is on the mean",
        core::format_number(*slowest, 2));
  }
  return figure;
}

std::optional<Transition> transition_in(std::string_view name) {
  std::string digits{name};
  std::ranges::replace_if(digits, [](char c) { return !core::is_digit(c); }, ' ');
  const auto numbers = core::words(digits);
  if (numbers.size() < 2) return std::nullopt;
  const auto from = core::to_integer(numbers[numbers.size() - 2]);
  const auto to = core::to_integer(numbers.back());
  if (!from || !to || std::max(*from, *to) > 1023) return std::nullopt;
  return Transition{*from, *to};
}

}  // namespace optics
