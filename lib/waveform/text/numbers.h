// Numbers as instruments write them. Every cell of a long capture comes through here.
#pragma once

#include <array>
#include <charconv>
#include <cstdint>

namespace waveform {

/// Reads the number at `at` and gives its end, or nullptr. The text must go on to a line end.
/// With up to 15 digits and a small exponent both factors are exact, so the result equals from_chars'.
[[gnu::always_inline]] inline const char* read_number(const char* at, char decimal_mark, double& value) {
  static constexpr std::array kPowersOfTen{1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                           1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                           1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
  // Noise about 0 V makes the sign unpredictable, so it takes no branch.
  static constexpr std::array kSigns{1.0, -1.0};
  const auto read_sign = [&] {
    const bool minus = *at == '-';
    at += static_cast<int>(minus) + static_cast<int>(*at == '+');
    return minus;
  };
  const auto read_digits = [&](std::uint64_t& number) {
    const char* const first = at;
    for (unsigned digit = 0; (digit = static_cast<unsigned char>(*at) - unsigned{'0'}) < 10; ++at)
      number = (number * 10) + digit;
    return at - first;
  };
  const double sign = kSigns[read_sign() ? 1 : 0];
  const char* const start = at;
  std::uint64_t digits = 0;
  std::ptrdiff_t length = read_digits(digits);
  std::ptrdiff_t power = 0;
  if (*at == decimal_mark) {
    ++at;
    power = -read_digits(digits);
    length -= power;
  }
  if (length == 0) return nullptr;
  if ((*at | ' ') == 'e') {
    ++at;
    const bool down = read_sign();
    std::uint64_t exponent = 0;
    if (const auto places = read_digits(exponent); places == 0 || places > 3) return nullptr;
    power += static_cast<std::ptrdiff_t>(exponent) * (down ? -1 : 1);
  }
  if (length > 15 || power <= -std::ssize(kPowersOfTen) || power > 8) [[unlikely]] {
    double exact = 0;
    const auto [end, error] = std::from_chars(start, at, exact);
    value = sign * exact;
    return end == at && error == std::errc{} && exact < 1e30 ? at : nullptr;
  }
  const double number = sign * static_cast<double>(static_cast<std::int64_t>(digits));
  value = power <= 0 ? number / kPowersOfTen[static_cast<size_t>(-power)]
                     : number * kPowersOfTen[static_cast<size_t>(power)];
  return at;
}

}  // namespace waveform
