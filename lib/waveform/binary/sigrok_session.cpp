// sigrok's .sr: a zip archive of an INI file called metadata, the logic channels' bits in logic-1-1,
// logic-1-2 ..., and analogue channel N as floats in analog-1-N-1 ...
#include <map>

#include "core/quantity.h"
#include "core/text.h"
#include "waveform/binary/archive.h"
#include "waveform/binary/coded.h"
#include "waveform/formats.h"

namespace waveform {
namespace {

constexpr size_t kMaxMetadataBytes = 1U << 20U;

class SigrokSession final : public File {
 public:
  explicit SigrokSession(io::Input& input) : archive_{input} {
    const auto size = archive_.size_of("metadata");
    if (!size && archive_.size_of("meta.json"))
      throw core::Error{
          "this is a Saleae .sal file, which is not read; export the raw data from Logic as CSV"};
    if (!size)
      throw core::Error{"this archive is no sigrok session; save a spreadsheet as CSV, or unpack it"};
    if (*size > kMaxMetadataBytes) refuse_header("its metadata is too long");
    Bytes metadata;
    archive_.extract("metadata", metadata);
    for (const std::string_view line : core::words(metadata.memory(), "\r\n")) {
      if (line == "[device 2]") throw core::Error{"the session has several devices; save one of them"};
      const size_t equals = line.find('=');
      if (equals != std::string_view::npos)
        read_setting(core::trim(line.substr(0, equals)), core::trim(line.substr(equals + 1)));
    }
    if (rate_hz_ <= 0)
      throw core::Error{"the session has no sample rate; export it as CSV, and give --sample-period"};
  }

  SeriesList load(const std::vector<size_t>& wanted, const Loading& /*how*/) override {
    SeriesList all;
    std::map<std::string, std::shared_ptr<Bytes>> streams;
    for (const size_t index : wanted) {
      const Channel& channel = channels[index];
      const bool logic = channel.unit == "logic";
      const std::string name = logic ? logic_name_ : fmt::format("analog-1-{}", channel.place);
      std::shared_ptr<Bytes>& bytes = streams[name];
      if (!bytes) bytes = joined(name, kMaxMetadataBytes / wanted.size());
      Coding coding{.step_s = 1 / rate_hz_};
      if (logic)
        coding = {
            .kind = Coding::Kind::bit, .width = unit_size_, .bit = channel.place - 1, .step_s = 1 / rate_hz_};
      if (coding.width == 0 || bytes->size() % coding.width != 0)
        refuse_header(
            fmt::format("{} bytes are no whole number of samples of {}", bytes->size(), coding.width));
      coding.count = bytes->size() / coding.width;
      all.push_back(coded_series(bytes, coding));
    }
    return all;
  }

 private:
  void read_setting(std::string_view key, std::string_view value) {
    if (key == "samplerate") rate_hz_ = core::parse_quantity(value, "Hz");
    if (key == "unitsize") unit_size_ = static_cast<size_t>(core::to_integer(value).value_or(0));
    if (key == "capturefile") logic_name_ = value;
    for (const std::string_view kind : {"probe", "analog"}) {
      const auto number = key.starts_with(kind) ? core::to_integer(key.substr(kind.size())) : std::nullopt;
      if (number)
        channels.push_back(
            {core::printable(value), "", kind == "probe" ? "logic" : "", static_cast<size_t>(*number)});
    }
  }

  // The first version of the format has one member, without a number.
  [[nodiscard]] std::shared_ptr<Bytes> joined(const std::string& name, size_t memory_bytes) const {
    std::vector<std::string> parts;
    for (size_t i = archive_.count(name + '-'); i > 0; --i)
      parts.push_back(fmt::format("{}-{}", name, parts.size() + 1));
    if (parts.empty()) parts.push_back(name);
    std::uint64_t left = kMaxTemporaryBytes;
    for (const std::string& part : parts) {
      const auto size = archive_.size_of(part);
      if (!size) throw core::Error{"the archive lacks {}; save it again", core::quoted(part)};
      if (*size > left)
        throw core::Error{"the samples take more than {} GiB; save fewer", kMaxTemporaryBytes >> 30U};
      left -= *size;
    }
    auto bytes = std::make_shared<Bytes>(memory_bytes);
    for (const std::string& part : parts) archive_.extract(part, *bytes);
    return bytes;
  }

  Archive archive_;
  double rate_hz_ = 0;
  size_t unit_size_ = 1;
  std::string logic_name_ = "logic-1";
};

}  // namespace

bool is_zip(std::string_view start) { return start.starts_with("PK\3\4"); }

std::unique_ptr<File> open_sigrok_session(io::Input& input) { return std::make_unique<SigrokSession>(input); }

}  // namespace waveform
