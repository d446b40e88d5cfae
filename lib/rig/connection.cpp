#include "rig/connection.h"

#include <fcntl.h>

#include <cstdlib>
#include <filesystem>
#include <set>

#include "core/text.h"
#include "io/process.h"
#include "rig/remote.h"
#include "spec/catalogue.h"
#include "spec/loader.h"

namespace rig {
namespace {

constexpr const char* kRigVariable = "PANEL_RIG";
constexpr const char* kHolderVariable = "PANEL_RIG_HOLDER";  // the server's address, a space, and its rig

// The same for every way to name one rig.
std::string identity_of(const std::string& name) {
  if (sim::names_simulator(name)) return "sim";
  std::error_code nameless;
  const auto path = std::filesystem::canonical(name, nameless);
  return path.empty() ? name : path.string();
}

}  // namespace

Connection::Connection(const Settings& settings)
    : console_{settings.quiet, settings.output, settings.logs},
      name_{settings.rig.value_or(io::environment(kRigVariable))},
      panel_{settings.panel} {
  if (name_.empty())
    throw core::Error{"no rig given; use --rig FILE, or --rig sim to try it without hardware"};
  const std::string holder = io::environment(kHolderVariable);
  const size_t space = holder.find(' ');
  if (!settings.offline && space != std::string::npos && holder.substr(space + 1) == identity_of(name_)) {
    remote_ = connect_to_bench(holder.substr(0, space), console_);
  } else {
    sim::names_simulator(name_) ? open_simulated() : open_real(settings);
    context_->warn = console_.warner();
    if (settings.trace) {
      context_->trace = [this](std::string_view device, char direction, std::string_view text) {
        console_.print(fmt::format("{:12.3f} ms  {}{} {} {}", context_->clock.now().count(),
                                   simulator_ ? "simulated " : "", device, direction, text));
      };
    }
    local_.emplace(*rig_, panel_, *context_, state_file_, console_, settings.bench);
  }
  signals_.emplace();
}

void Connection::choose_panel() {
  if (panel_ != nullptr || !state_file_.entry()) return;
  try {
    panel_ = &remembered_panel_.emplace(spec::load(state_file_.entry()->panel));
  } catch (const core::Error& error) {
    console_.warn({}, fmt::format("the panel that was last on this rig is not known now: {}", error.str()));
  }
}

void Connection::open_real(const Settings& settings) {
  io::Input file = io::Input::open(name_);
  file.on_warning = console_.warner();
  file.encoding = settings.encoding;
  const std::filesystem::path path = identity_of(name_);
  rig_.emplace(read_rig(file, path.parent_path(), context_.emplace(clock_, ports_)));
  if (settings.offline) return;
  // The file itself, which every user of the rig can open, and its path, since an editor replaces the file.
  if (!locks_.emplace_back(::fcntl(file.descriptor(), F_DUPFD_CLOEXEC, 0)).try_lock() ||
      !locks_.emplace_back(claim(path.string()))) {
    throw core::Error{file.where(),
                      "another panel-rig holds this rig; wait for it, or stop it with Ctrl-C or kill"};
  }
  const StateFile::Outputs outputs = Wiring::hardware_of(*rig_);
  std::set<std::string> claimed;
  for (const auto& [signal, hardware] : outputs) {
    if (!claimed.insert(hardware).second)
      throw core::Error{
          file.where(),
          "the output of {} is another signal's too, under another name; give each signal its own", signal};
    if (locks_.emplace_back(claim(hardware))) continue;
    throw core::Error{file.where(),
                      "another panel-rig holds the output of {}, through another rig file; wait for it, or "
                      "stop it with Ctrl-C or kill",
                      signal};
  }
  state_file_ = StateFile{path, outputs, console_.warner()};
  choose_panel();
  ask_for_prompt_wakeups();
}

void Connection::open_simulated() {
  const sim::Faults faults = core::at({"--rig"}, [&] { return sim::parse_faults(name_); });
  state_file_ = StateFile{"sim", {}, console_.warner()};
  choose_panel();
  if (panel_ == nullptr) panel_ = &remembered_panel_.emplace(spec::load(spec::default_spec()));
  if (state_file_.entry() && state_file_.entry()->panel != spec_name(*panel_)) state_file_.forget();

  simulator_.emplace(*panel_, faults, state_file_.entry().value_or(SavedState{}).on);
  simulator_->on_interrupt = [] { std::raise(SIGINT); };
  io::Input file = io::Input::from_memory("sim", simulator_->rig_file());
  rig_.emplace(read_rig(file, "", context_.emplace(simulator_->clock(), *simulator_, true)));
}

void Connection::while_lit(const std::function<void(bool)>& work) {
  if (is_nested() || !bench().equipment().signals) return work(false);
  const auto signals = bench().signals();
  if (bench().lit_for() &&
      std::ranges::count(signals, State::on, &SignalStatus::state) == std::ssize(signals))
    return local_->while_watched([&] { work(false); });
  local_->while_on([&] { work(true); });
}

void Connection::export_to_children(const std::string& server_address) const {
  ::setenv(kRigVariable, simulator_ ? name_.c_str() : identity_of(name_).c_str(), 1);
  ::setenv(kHolderVariable, (server_address + ' ' + identity_of(name_)).c_str(), 1);
  ::setenv("PANEL", spec_name(*panel_).c_str(), 1);
}

// Only when the panel is safe and the rig is free may we wait for a slow reader, or be killed.
void Connection::release() {
  local_.reset();
  rig_.reset();
  locks_.clear();
  signals_.reset();
  console_.finish();
  if (simulator_ && !simulator_->panel().objections().empty())
    throw core::HardwareFault{"the simulated panel objects: {}",
                              core::join(simulator_->panel().objections(), "; ")};
}

void Connection::during(const Settings& settings, const std::function<void(Connection&)>& work) {
  Connection connection{settings};
  try {
    work(connection);
    SignalGuard::check();
  } catch (const std::exception&) {
    try {
      connection.release();
    } catch (const core::HardwareFault& objection) {
      connection.console_.say({}, objection.what());
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): the first error is the one to report
    }
    throw;
  }
  connection.release();
}

}  // namespace rig
