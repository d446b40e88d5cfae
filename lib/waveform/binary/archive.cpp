#include "waveform/binary/archive.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>
#include <zip.h>

#include <vector>

#include "core/text.h"

// A function of libzip, which is loaded on first use.
#define LIBZIP(function) reinterpret_cast<decltype(&(function))>(libzip_symbol(#function))

namespace waveform {
namespace {

void* libzip_symbol(const char* name) {
  static void* const library = ::dlopen(PANEL_LIBZIP, RTLD_NOW);
  void* const symbol = library != nullptr ? ::dlsym(library, name) : nullptr;
  if (symbol == nullptr) throw core::Error{"reading an archive needs {}; install libzip", PANEL_LIBZIP};
  return symbol;
}

zip* open_zip(const Bytes& bytes) {
  if (bytes.descriptor() >= 0) {
    const int descriptor = ::fcntl(bytes.descriptor(), F_DUPFD_CLOEXEC, 0);
    zip* const archive = LIBZIP(zip_fdopen)(descriptor, 0, nullptr);
    if (archive == nullptr) ::close(descriptor);
    return archive;
  }
  zip_source_t* const source =
      LIBZIP(zip_source_buffer_create)(bytes.memory().data(), bytes.size(), 0, nullptr);
  zip* const archive = LIBZIP(zip_open_from_source)(source, ZIP_RDONLY, nullptr);
  if (archive == nullptr) LIBZIP(zip_source_free)(source);
  return archive;
}

}  // namespace

Archive::Archive(io::Input& input) : bytes_{Bytes::of(input)}, zip_{open_zip(*bytes_)} {
  if (zip_ == nullptr) throw core::Error{"the archive is cut off or damaged; save it again"};
}

Archive::~Archive() { LIBZIP(zip_discard)(zip_); }

std::optional<std::uint64_t> Archive::size_of(const std::string& name) const {
  zip_stat_t status{};
  if (LIBZIP(zip_stat)(zip_, name.c_str(), 0, &status) != 0) return std::nullopt;
  return status.size;
}

size_t Archive::count(std::string_view prefix) const {
  const auto name_of = LIBZIP(zip_get_name);
  size_t found = 0;
  for (auto i = static_cast<zip_uint64_t>(LIBZIP(zip_get_num_entries)(zip_, 0)); i-- > 0;) {
    const char* const name = name_of(zip_, i, 0);
    found += name != nullptr && std::string_view{name}.starts_with(prefix) ? 1 : 0;
  }
  return found;
}

void Archive::extract(const std::string& name, Bytes& to) const {
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> member{LIBZIP(zip_fopen)(zip_, name.c_str(), 0),
                                                                 LIBZIP(zip_fclose)};
  const auto read = LIBZIP(zip_fread);
  std::vector<std::byte> chunk(1U << 16U);
  for (std::uint64_t left = size_of(name).value_or(0); member;) {
    const zip_int64_t count = read(member.get(), chunk.data(), chunk.size());
    if (count == 0 && left == 0) return;
    if (count <= 0 || static_cast<std::uint64_t>(count) > left) break;
    to.append(std::span{chunk}.first(static_cast<size_t>(count)));
    left -= static_cast<std::uint64_t>(count);
  }
  throw core::Error{"{} in the archive is damaged; save it again", core::quoted(name)};
}

}  // namespace waveform
