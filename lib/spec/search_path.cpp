// A folder's index is a stamp, then a record for each spec: its model's key, model, compatibles and file.
// It is searched as it lies, since parsing a thousand records would cost more than the rest of a start.
#include "spec/search_path.h"

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <optional>

#include "core/list.h"
#include "core/text.h"
#include "io/output.h"
#include "io/process.h"

namespace spec {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

constexpr char kRecordStart = '\x1e';
constexpr char kFieldEnd = '\x1f';
// A folder with fewer specs is read at every start.
constexpr size_t kLeastCachedSpecs = 16;
// Editing a file does not change its folder's time, so the files' own are looked at this often.
constexpr auto kIndexTrusted = 5s;
// A second change within one tick of the file system's clock would leave the same time.
constexpr auto kFileTimeTick = 20ms;

std::vector<std::string> spec_folders() {
  const std::string own = io::environment("PANEL_SPEC_PATH");
  const auto listed = core::words(own, ":");
  std::vector<std::string> folders{listed.begin(), listed.end()};

  std::error_code ignored;
  const fs::path prefix = fs::read_symlink("/proc/self/exe", ignored).parent_path().parent_path();
  const std::string data = fmt::format(
      "{}:{}/share:{}", io::environment("XDG_DATA_HOME", io::environment("HOME") + "/.local/share"),
      prefix.string(), io::environment("XDG_DATA_DIRS", "/usr/local/share:/usr/share"));
  for (const std::string_view base : core::words(data, ":"))
    core::add_once(folders, (fs::path{base} / "panel-tools/specs").string());
  return folders;
}

/// Where a folder's index is kept between runs. Whatever goes wrong with it only costs time.
class IndexCache {
 public:
  explicit IndexCache(const std::string& folder) {
    const std::string home = io::environment("HOME");
    const std::string base = io::environment("XDG_CACHE_HOME", home.empty() ? "" : home + "/.cache");
    std::error_code ignored;
    if (base.empty()) return;
    path_ = fmt::format("{}/panel-tools/specs-1-{:016x}", base,
                        std::hash<std::string>{}(fs::absolute(folder, ignored)));
  }

  [[nodiscard]] std::string read() const {
    std::error_code error;
    const auto size = fs::file_size(path_, error);
    if (error || size > kMostBytes) return "";
    std::string index(size, '\0');
    const bool whole = std::ifstream{path_}.read(index.data(), static_cast<std::streamsize>(size)).good();
    return whole && index.ends_with(kRecordStart) ? std::move(index) : "";
  }

  [[nodiscard]] bool is_recent() const {
    std::error_code error;
    const auto written = fs::last_write_time(path_, error);
    return !error && abs(fs::file_time_type::clock::now() - written) < kIndexTrusted;
  }

  void renew() const {
    std::error_code ignored;
    fs::last_write_time(path_, fs::file_time_type::clock::now(), ignored);
  }

  void write(const std::string& index) const {
    std::error_code error;
    fs::create_directories(path_.parent_path(), error);
    try {
      if (!error) io::write_file(path_, index);
    } catch (const core::Error&) {  // NOLINT(bugprone-empty-catch): a home may be read-only
    }
  }

 private:
  static constexpr size_t kMostBytes = 64U << 20U;
  fs::path path_;
};

struct Listing {
  std::vector<std::string> names;
  size_t signature = 0;  // of every file's name and time
  bool settled = true;   // none of them has only just changed
};

bool is_settled(fs::file_time_type time) {
  return abs(fs::file_time_type::clock::now() - time) > kFileTimeTick;
}

Listing list_specs(const std::string& folder) {
  Listing listing;
  std::error_code ignored;
  for (const auto& entry : fs::directory_iterator{folder, ignored}) {
    std::string name = entry.path().filename();
    if (!has_spec_extension(name) || !entry.is_regular_file(ignored) ||
        name.find_first_of({kRecordStart, kFieldEnd}) != std::string::npos)
      continue;
    const auto time = entry.last_write_time(ignored);
    listing.signature += std::hash<std::string>{}(name + std::to_string(time.time_since_epoch().count()));
    listing.settled = listing.settled && is_settled(time);
    listing.names.push_back(std::move(name));
  }
  std::ranges::sort(listing.names);
  return listing;
}

std::string records_of(const std::string& folder, const Listing& listing) {
  std::string records;
  for (const std::string& name : listing.names) {
    const SpecFile file = SpecFile::at(fs::path{folder} / name);
    const std::string model = core::printable(file.model);
    records += fmt::format("{0}{2}{1}{3}{1} {4} {1}{5}", kRecordStart, kFieldEnd, core::name_key(model),
                           model, core::lower(core::printable(file.compatible)), name);
  }
  return records + kRecordStart;
}

}  // namespace

SearchPath::SearchPath(Age age) {
  for (const std::string& folder : spec_folders()) {
    std::error_code absent;
    const auto changed = fs::last_write_time(folder, absent);
    if (absent) continue;
    const IndexCache cache{folder};
    std::string& index = folders_.emplace_back(Folder{folder, cache.read()}).index;
    std::string stamp = fmt::format("{} ", changed.time_since_epoch().count());
    if (age == Age::recent && index.starts_with(stamp) && cache.is_recent()) {
      may_be_stale_ = true;
      continue;
    }
    const Listing listing = list_specs(folder);
    stamp += fmt::format("{} ", listing.signature);
    if (index.starts_with(stamp)) {
      cache.renew();
      continue;
    }
    index = stamp + records_of(folder, listing);
    if (listing.names.size() >= kLeastCachedSpecs && listing.settled && is_settled(changed))
      cache.write(index);
  }
}

std::vector<SpecFile> SearchPath::records_holding(const std::string& text) const {
  std::vector<SpecFile> specs;
  for (const Folder& folder : folders_) {
    const std::string_view index = folder.index;
    for (size_t at = 0, end = 0; (at = index.find(text, end)) != std::string_view::npos;) {
      const size_t start = index.rfind(kRecordStart, at) + 1;
      end = index.find(kRecordStart, at + 1);
      const auto fields = core::split(index.substr(start, end - start), kFieldEnd);
      if (fields.size() != 4) continue;
      specs.push_back({.model = std::string{fields[1]},
                       .path = fs::path{folder.path} / fields[3],
                       .compatible = std::string{core::trim(fields[2])}});
    }
  }
  return specs;
}

std::vector<SpecFile> SearchPath::starting_with(std::string_view key) const {
  return records_holding(fmt::format("{}{}", kRecordStart, key));
}

std::vector<SpecFile> SearchPath::with_compatible(std::string_view compatible) const {
  std::vector<SpecFile> specs = records_holding(fmt::format(" {} ", core::lower(compatible)));
  std::erase_if(specs, [&](const SpecFile& spec) { return !core::is_one_of(compatible, spec.compatible); });
  return specs;
}

}  // namespace spec
