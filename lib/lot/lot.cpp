#include "lot/lot.h"

#include <algorithm>

namespace lot {
namespace {

bool has_verdict(const Attempt& attempt) { return attempt.result() != Result::error; }

}  // namespace

const Measurement* Attempt::measurement(size_t parameter) const {
  const auto found = std::ranges::find(measurements, parameter, &Measurement::parameter);
  return found == measurements.end() ? nullptr : &*found;
}

const Attempt& Unit::first() const {
  const auto found = std::ranges::find_if(attempts, has_verdict);
  return found == attempts.end() ? attempts.back() : *found;
}

const Attempt& Unit::last() const {
  const auto found = std::find_if(attempts.rbegin(), attempts.rend(), has_verdict);
  return found == attempts.rend() ? attempts.back() : *found;
}

size_t Unit::errors() const {
  return static_cast<size_t>(std::ranges::count(attempts, Result::error, &Attempt::result));
}

}  // namespace lot
