#include "rig/state_file.h"

#include <filesystem>

#include "core/text.h"
#include "io/escape.h"
#include "io/output.h"
#include "io/process.h"
#include "io/yaml.h"

namespace rig {
namespace {

std::filesystem::path state_folder() {
  std::filesystem::path state = io::environment("XDG_STATE_HOME");
  if (state.is_absolute()) return state;
  const std::filesystem::path home = io::environment("HOME");
  return home.is_absolute() ? home / ".local/state" : "/var/lib";
}

// FNV-1a, which unlike std::hash is the same in every release.
std::uint64_t stable_hash(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001B3;
  return hash;
}

std::string path_for(std::string_view name, std::string_view key) {
  return state_folder() / "panel-tools" /
         fmt::format("{}-{:016x}.state", io::identifier(name, '-').substr(0, 64), stable_hash(key));
}

struct Saved {
  SavedState state;
  std::string rig;  // empty in a file of release 1.0, like `outputs`
  StateFile::Outputs outputs;
  std::filesystem::file_time_type changed;
};

std::optional<Saved> read_saved(const std::string& path, const core::Warn& warn) {
  std::error_code absent;
  Saved saved{.changed = std::filesystem::last_write_time(path, absent)};
  if (absent) return std::nullopt;
  try {
    io::Input input = io::Input::open(path);
    const io::YamlNode document = io::read_yaml(input, "a rig's state");
    (void)document.at("format").integer(1, 1);
    const std::chrono::seconds written{document.at("written").integer(0, 1LL << 40)};
    saved.state = {document.text("panel"), document["on"].texts(), document.text("trouble"),
                   std::chrono::sys_seconds{written}};
    saved.rig = document.text("rig");
    for (const io::YamlNode& output : document["outputs"].entries())
      saved.outputs[output.key] = output.text();
  } catch (const core::Error& error) {
    warn(error.where(), "the rig's saved state cannot be read, so it is taken as unknown");
    return std::nullopt;
  }
  return saved;
}

// What another rig file, wired otherwise, says about our outputs.
SavedState seen_from(const StateFile::Outputs& ours, const Saved& theirs) {
  SavedState state{.panel = theirs.state.panel, .is_partial = true};
  if (theirs.state.on.empty() && theirs.state.trouble.empty()) return state;
  state.trouble = fmt::format("{} left these outputs in use", theirs.rig);
  std::error_code absent;
  for (const auto& [signal, hardware] : theirs.outputs) {
    const auto same = ours.find(signal);
    const bool in_reach = same != ours.end() && same->second == hardware;
    if (!in_reach && std::filesystem::exists(theirs.rig, absent)) state.other_rig = theirs.rig;
  }
  return state;
}

}  // namespace

std::string spec_name(const spec::Panel& panel) {
  std::error_code built_in;
  const auto path = std::filesystem::canonical(panel.file, built_in);
  return path.empty() ? panel.model : path.string();
}

StateFile::StateFile(std::string rig, Outputs outputs, core::Warn warn)
    : rig_{std::move(rig)}, outputs_{std::move(outputs)}, warn_{std::move(warn)} {
  paths_.push_back(path_for(std::filesystem::path{rig_}.filename().string(), rig_));
  const std::optional<Saved> own = read_saved(paths_[0], warn_);
  if (own && outputs_.empty()) entry_ = own->state;
  bool is_partial = false;
  std::vector<Saved> found;
  // For each output the later file counts, and of those the gravest.
  for (auto& [signal, hardware] : outputs_) {
    hardware = fmt::format("{:016x}", stable_hash(hardware));  // a command line may hold a password
    std::optional<Saved> saved = read_saved(paths_.emplace_back(path_for("output", hardware)), warn_);
    if (!saved || (own && own->changed > saved->changed)) saved = own;
    is_partial = is_partial || !saved;
    if (saved) found.push_back(*saved);
  }
  const auto gravity = [](const SavedState& state) {
    return std::tuple{!state.other_rig.empty(), !state.trouble.empty(), state.on.size(), state.since};
  };
  for (const Saved& saved : found) {
    const bool fits = saved.rig.empty() || saved.rig == rig_ || saved.outputs == outputs_;
    const SavedState state = fits ? saved.state : seen_from(outputs_, saved);
    is_partial = is_partial || state.is_partial;
    if (!entry_ || gravity(state) > gravity(*entry_)) entry_ = state;
  }
  if (entry_) entry_->is_partial = is_partial;
}

void StateFile::write(SavedState entry) {
  if (entry.since == std::chrono::sys_seconds{})
    entry.since = std::chrono::floor<std::chrono::seconds>(std::chrono::system_clock::now());
  entry_ = std::move(entry);
  std::vector<std::string> on;
  for (const std::string& signal : entry_->on) on.push_back(io::json_string(signal));
  std::string text =
      fmt::format("format: 1\npanel: {}\non: [{}]\ntrouble: {}\nwritten: {}\nrig: {}\noutputs:\n",
                  io::json_string(entry_->panel), core::join(on), io::json_string(entry_->trouble),
                  entry_->since.time_since_epoch().count(), io::json_string(rig_));
  for (const auto& [signal, hardware] : outputs_)
    text += fmt::format("  {}: {}\n", io::json_string(signal), io::json_string(hardware));
  std::error_code ignored;
  try {
    for (const std::string& path : paths_) {
      std::filesystem::create_directories(std::filesystem::path{path}.parent_path(), ignored);
      io::write_file(path, text);
    }
  } catch (const core::Error& error) {
    for (const std::string& path : std::exchange(paths_, {}))
      std::filesystem::remove(path, ignored);  // a stale entry is worse than none
    warn_(error.where(),
          "cannot save the rig's state, so a killed run would go unnoticed; set $XDG_STATE_HOME");
  }
}

}  // namespace rig
