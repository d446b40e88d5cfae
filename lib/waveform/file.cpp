#include "waveform/file.h"

#include <algorithm>
#include <array>

#include "core/number.h"
#include "core/text.h"
#include "io/text_reader.h"
#include "io/vcd_reader.h"
#include "waveform/formats.h"

namespace waveform {
namespace {

struct BinaryFormat {
  bool (*starts)(std::string_view);
  std::unique_ptr<File> (*open)(io::Input&);
};

constexpr auto kBinaryFormats = std::to_array<BinaryFormat>({
    {is_keysight_bin, open_keysight_bin},
    {is_lecroy_trc, open_lecroy_trc},
    {is_tektronix_isf, open_tektronix_isf},
    {is_zip, open_sigrok_session},
});

/// A kind of file that is known and not read, by a mark near its start, or else by the end of its name.
struct UnreadFormat {
  std::string_view mark;
  size_t mark_at;
  std::string_view ending;
  std::string_view kind;
  std::string_view cure;
};

constexpr std::string_view kRigolCure = "load it on the scope, and save it as CSV or .bin";
constexpr std::string_view kPictureCure = "save the waveform's data, as CSV";
constexpr auto kUnreadFormats = std::to_array<UnreadFormat>({
    {"\x01\xFF\xFF\xFF", 0, "", "a Rigol .wfm file", kRigolCure},
    {"\xA5\xA5", 0, "", "a Rigol .wfm file", kRigolCure},
    {"\xA1\xA5", 0, "", "a Rigol .wfm file", kRigolCure},
    {":WFM#00", 2, "", "a Tektronix .wfm file", "recall it on the scope, and save it as CSV or .isf"},
    {"<SALEAE>", 0, "", "a Saleae binary export", "export the raw data from Logic as CSV"},
    {"Format,1.0B;", 0, ".lsf", "a GW Instek .lsf file", "save it on the scope as Detail CSV"},
    {"\x89HDF", 0, "", "an HDF5 file", "save the waveform as CSV or .bin"},
    {"MATLAB 5", 0, ".mat", "a MATLAB file", "export the waveform as CSV"},
    {"\x89PNG", 0, ".bmp", "a picture", kPictureCure},
    {"\xFF\xD8\xFF", 0, "", "a picture", kPictureCure},
    {"", 0, ".psdata", "a PicoScope .psdata file", "open it in PicoScope, and save it as CSV"},
    {"\x1F\x8B", 0, "", "a gzip file", "pipe it through zcat"},
    {"", 0, ".wfm.bin", "a Rohde & Schwarz binary file", "export it as CSV, with the time values"},
    {"", 0, ".wfm", "a scope's own .wfm file, such as Rigol's", kRigolCure},
    {"", 0, ".bin", "a .bin file that is not Keysight's or Rigol's, such as Siglent's", "save it as CSV"},
});

void refuse_unread_format(io::Input& input, std::string_view start) {
  const std::string name = core::lower(input.name());
  for (const UnreadFormat& format : kUnreadFormats) {
    const bool marked =
        !format.mark.empty() && start.substr(std::min(format.mark_at, start.size())).starts_with(format.mark);
    const bool named = !format.ending.empty() && name.ends_with(format.ending);
    if (marked || (named && !start.empty() && io::peek_text(input).empty()))
      throw core::Error{input.where(), "this is {}, which is not read; {}", format.kind, format.cure};
  }
}

// "1" for "CH1", "Channel 1" and "C1"; otherwise the name's key.
std::string channel_key(std::string_view name) {
  std::string key = core::name_key(name);
  for (const std::string_view prefix : {"channel", "chan", "ch", "c"}) {
    const std::string_view rest = std::string_view{key}.substr(std::min(key.size(), prefix.size()));
    const bool is_letter = rest.size() == 1 && prefix == "channel";  // PicoScope's "Channel A"
    if (key.starts_with(prefix) && !rest.empty() && (is_letter || std::ranges::all_of(rest, core::is_digit)))
      return std::string{rest};
  }
  return key;
}

}  // namespace

std::optional<size_t> find_channel(const std::vector<Channel>& channels, std::string_view name) {
  for (const auto key_of : {core::name_key, channel_key}) {
    const auto has_name = [&, key = key_of(name)](const Channel& channel) {
      return !key.empty() && (key_of(channel.name) == key || key_of(channel.label) == key);
    };
    const auto found = std::ranges::find_if(channels, has_name);
    if (found == channels.end()) continue;
    const auto index = static_cast<size_t>(found - channels.begin());
    if (std::ranges::count_if(channels, has_name) == 1) return index;
    throw core::Error{"two columns are called {}; rename one, or name it by its place, as in #{}",
                      core::quoted(name), index + 1};
  }
  const auto place = name.starts_with('#') ? core::to_integer(name.substr(1)) : std::nullopt;
  if (place >= 1 && place <= std::ssize(channels)) return static_cast<size_t>(*place - 1);
  return std::nullopt;
}

std::unique_ptr<File> open(io::Input& input, const Reading& how) {
  if (how.format == "vcd") return open_dump(input);
  if (how.format.empty()) {
    const std::string start{input.peek(512)};
    for (const BinaryFormat& format : kBinaryFormats) {
      if (format.starts(start)) return core::at(input.where(), [&] { return format.open(input); });
    }
    refuse_unread_format(input, start);
    if (io::looks_like_vcd(input)) return open_dump(input);
  }
  return open_table(input, how.period_s);
}

}  // namespace waveform
