#include "lot/lot.h"

#include <algorithm>

#include "core/list.h"

namespace lot {
namespace {

bool has_verdict(const Attempt& attempt) { return attempt.result() != Result::error; }

}  // namespace

const Measurement* Attempt::measurement(size_t parameter) const {
  return core::find_by(measurements, parameter, &Measurement::parameter);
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
