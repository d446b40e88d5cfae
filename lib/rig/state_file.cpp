#include "rig/state_file.h"

#include <cstdlib>
#include <filesystem>

#include "core/text.h"
#include "io/escape.h"
#include "io/output.h"
#include "io/yaml.h"

namespace rig {
namespace {

std::filesystem::path state_folder() {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::filesystem::path{value != nullptr ? value : ""};
  };
  if (variable("XDG_STATE_HOME").is_absolute()) return variable("XDG_STATE_HOME");
  return variable("HOME").is_absolute() ? variable("HOME") / ".local/state" : "/var/lib";
}

// FNV-1a, which unlike std::hash is the same in every release.
std::uint64_t stable_hash(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001B3;
  return hash;
}

SavedState read_entry(const std::string& path) {
  io::Input input = io::Input::open(path);
  const io::YamlNode document = io::read_yaml(input, "a rig's state");
  (void)document.at("format").integer(1, 1);
  const std::chrono::seconds written{document.at("written").integer(0, 1LL << 40)};
  return {document.text("panel"), document["on"].texts(), document.text("trouble"),
          std::chrono::sys_seconds{written}};
}

}  // namespace

std::string spec_name(const spec::Panel& panel) {
  std::error_code built_in;
  const auto path = std::filesystem::canonical(panel.file, built_in);
  return path.empty() ? panel.model : path.string();
}

StateFile::StateFile(const std::string& key, core::Warn warn) : warn_{std::move(warn)} {
  const std::string name = io::identifier(std::filesystem::path{key}.filename().string(), '-').substr(0, 64);
  path_ = state_folder() / "panel-tools" / fmt::format("{}-{:016x}.state", name, stable_hash(key));
  std::error_code absent;
  if (!std::filesystem::exists(path_, absent)) return;
  try {
    entry_ = read_entry(path_);
  } catch (const core::Error& error) {
    warn_(error.where(), "the rig's saved state cannot be read, so it is taken as unknown");
  }
}

void StateFile::write(SavedState entry) {
  if (entry.since == std::chrono::sys_seconds{})
    entry.since = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
  entry_ = std::move(entry);
  if (path_.empty()) return;
  std::vector<std::string> on;
  for (const std::string& signal : entry_->on) on.push_back(io::json_string(signal));
  std::error_code ignored;
  std::filesystem::create_directories(std::filesystem::path{path_}.parent_path(), ignored);
  try {
    io::write_file(
        path_, fmt::format("format: 1\npanel: {}\non: [{}]\ntrouble: {}\nwritten: {}\n",
                           io::json_string(entry_->panel), core::join(on), io::json_string(entry_->trouble),
                           entry_->since.time_since_epoch().count()));
  } catch (const core::Error& error) {
    std::filesystem::remove(path_, ignored);  // a stale entry is worse than none
    warn_(error.where(),
          "cannot save the rig's state, so a killed run would go unnoticed; set $XDG_STATE_HOME");
    path_.clear();
  }
}

}  // namespace rig
