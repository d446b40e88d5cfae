#include "waveform/binary/coded.h"

#include <cmath>
#include <cstring>

#include "core/text.h"

namespace waveform {
namespace {

class CodedSeries final : public Series {
 public:
  CodedSeries(std::shared_ptr<Bytes> bytes, const Coding& coding)
      : bytes_{std::move(bytes)}, coding_{coding} {
    const size_t arrays = coding.highs_from ? 2 : 1;
    size = coding.count * arrays;
    pairs = coding.pairs || arrays == 2;
    first_s = coding.first_s;
    last_s = first_s + (coding.step_s * (static_cast<double>(coding.count) - 1));
    period_s = coding.step_s / static_cast<double>(arrays);
    const bool is_real = coding.kind == Coding::Kind::real;
    if ((is_real && coding.full_scale == 0) || coding.kind == Coding::Kind::bit) return;
    // An 8-bit converter's codes stand in the top byte, and saturate at 127 or 128 either way.
    const double top = std::ldexp(1, static_cast<int>(8 * (coding.width - 1)));
    const double middle = coding.kind == Coding::Kind::unsigned_code ? 128 * top : 0;
    const double reach = is_real ? coding.full_scale : 127 * top;
    floor = scaled(middle - reach);
    ceiling = scaled(middle + reach);
    if (floor > ceiling) std::swap(floor, ceiling);
  }

  void read(size_t first, std::span<float> values) const override {
    if (!coding_.highs_from) return decode(coding_.offset, first, values);
    std::vector<float> half(((first + values.size() + 1) / 2) - (first / 2));
    for (const size_t side : {0, 1}) {
      decode(side == 0 ? coding_.offset : *coding_.highs_from, first / 2, half);
      for (size_t i = (first + side) % 2; i < values.size(); i += 2)
        values[i] = half[((first + i) / 2) - (first / 2)];
    }
  }

 private:
  [[nodiscard]] float scaled(double code) const {
    return static_cast<float>(coding_.zero + (coding_.gain * code));
  }

  template <typename Code>
  void scale_all(std::span<float> values) const {
    for (size_t i = 0; i < values.size(); ++i) {
      Code code = 0;
      std::memcpy(&code, &raw_[i * sizeof code], sizeof code);
      values[i] = scaled(code);
    }
  }

  void decode(std::uint64_t array, size_t first, std::span<float> values) const {
    const size_t width = coding_.width;
    const std::uint64_t offset = array + (first * width);
    const bool native = coding_.order == std::endian::native;
    if (coding_.kind == Coding::Kind::real && native && coding_.gain == 1 && coding_.zero == 0)
      return bytes_->read(offset, std::as_writable_bytes(values));

    raw_.resize(values.size() * width);
    bytes_->read(offset, std::as_writable_bytes(std::span{raw_}));
    if (coding_.kind == Coding::Kind::bit) {
      for (size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<float>((raw_[(i * width) + (coding_.bit / 8)] >> (coding_.bit % 8)) & 1U);
      return;
    }
    for (size_t at = 0; !native && at < raw_.size(); at += width) std::reverse(&raw_[at], &raw_[at] + width);
    const bool is_signed = coding_.kind == Coding::Kind::signed_code;
    if (coding_.kind == Coding::Kind::real) return scale_all<float>(values);
    if (width == 1) return is_signed ? scale_all<std::int8_t>(values) : scale_all<std::uint8_t>(values);
    if (width == 2) return is_signed ? scale_all<std::int16_t>(values) : scale_all<std::uint16_t>(values);
    is_signed ? scale_all<std::int32_t>(values) : scale_all<std::uint32_t>(values);
  }

  std::shared_ptr<Bytes> bytes_;
  Coding coding_;
  mutable std::vector<std::uint8_t> raw_;
};

}  // namespace

void refuse_header(std::string_view fault) {
  throw core::Error{"the header is damaged: {}; save the file again, or export it as CSV", fault};
}

std::string Fields::word(size_t at, size_t length) const {
  const std::string_view field = std::string_view{text_}.substr(at, length);
  return core::printable(core::trim(field.substr(0, field.find('\0'))));
}

std::unique_ptr<Series> coded_series(const std::shared_ptr<Bytes>& bytes, const Coding& coding) {
  const size_t width = coding.width;
  const bool known_width = coding.kind == Coding::Kind::bit    ? width <= 128 && coding.bit / 8 < width
                           : coding.kind == Coding::Kind::real ? width == 4
                                                               : width == 1 || width == 2 || width == 4;
  if (!known_width) refuse_header(fmt::format("it gives a sample {} bytes", width));
  const bool has_times = coding.step_s > 1e-18 && coding.step_s < 1e6 && std::abs(coding.first_s) < 1e12;
  const bool has_scale = coding.gain != 0 && std::abs(coding.gain) < 1e18 && std::abs(coding.zero) < 1e18;
  if (!has_times) refuse_header("its time base makes no sense");
  if (!has_scale) refuse_header("its vertical scale makes no sense");
  for (const std::uint64_t offset : {coding.offset, coding.highs_from.value_or(coding.offset)})
    bytes->require(offset, std::min(coding.count, UINT64_MAX / width) * width, "the samples");
  return std::make_unique<CodedSeries>(bytes, coding);
}

void CodedFile::add(Channel channel, const Coding& coding, const std::shared_ptr<Bytes>& decoded) {
  if (channels.size() == kMaxChannels)
    throw core::Error{"it holds more than {} channels or segments; save fewer", kMaxChannels};
  series_.push_back(coded_series(decoded ? decoded : bytes_, coding));
  channels.push_back(std::move(channel));
}

SeriesList CodedFile::load(const std::vector<size_t>& wanted, const Loading& /*how*/) {
  SeriesList chosen;
  for (const size_t index : wanted) chosen.push_back(std::move(series_.at(index)));
  return chosen;
}

}  // namespace waveform
