#include "connection.h"

#include <fcntl.h>

#include <cstdlib>
#include <filesystem>

#include "core/text.h"
#include "rig/remote.h"
#include "spec/loader.h"

namespace {

using namespace std::chrono_literals;

constexpr const char* kRigVariable = "PANEL_RIG";
constexpr const char* kHolderVariable = "PANEL_RIG_HOLDER";  // the server's address, a space, and its rig

std::string variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

// The same for every way to name one rig.
std::string identity_of(const std::string& name) {
  if (rig::sim::names_simulator(name)) return "sim";
  std::error_code nameless;
  const auto path = std::filesystem::canonical(name, nameless);
  return path.empty() ? name : path.string();
}

}  // namespace

Connection::Connection(cli::Session& session, const RigOptions& options, const Needs& needs)
    : session_{session},
      console_{session.options().quiet},
      name_{options.rig.value_or(variable(kRigVariable))},
      panel_{needs.panel != nullptr ? needs.panel : session.optional_panel()} {
  if (name_.empty())
    throw core::Error{"no rig given; use --rig FILE, or --rig sim to try it without hardware"};
  if (needs.streams || needs.logs) {
    io::Output& output = session.output();
    const auto deliver = [&output](std::string_view text) {
      output.write(text);
      output.flush();
    };
    output_.emplace(deliver, output.descriptor());
  }
  console_.keep_watch = [this] { bench_ ? bench_->keep_watch() : check_stop(); };
  const std::string holder = variable(kHolderVariable);
  const size_t space = holder.find(' ');
  if (!needs.offline && space != std::string::npos && holder.substr(space + 1) == identity_of(name_)) {
    remote_ = rig::connect_to_bench(holder.substr(0, space));
  } else {
    rig::sim::names_simulator(name_) ? open_simulated() : open_real(needs.offline);
    make_bench(options, needs);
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

void Connection::open_real(bool offline) {
  io::Input file = session_.open(name_);
  file.before_wait = nullptr;
  const std::filesystem::path path = identity_of(name_);
  context_.emplace(clock_, ports_);
  rig_.emplace(rig::read_rig(file, path.parent_path(), *context_));
  if (offline) return;
  // The file itself, which every user of the rig can open, and its path, since an editor replaces the file.
  lock_ = rig::Descriptor{::fcntl(file.descriptor(), F_DUPFD_CLOEXEC, 0)};
  claim_ = rig::claim_rig(path.string());
  if (!claim_ || !lock_.try_lock()) {
    throw core::Error{file.where(),
                      "another panel-rig holds this rig; wait for it, or stop it with Ctrl-C or kill"};
  }
  state_file_ = rig::StateFile{path, [this](auto& where, auto& message) { console_.warn(where, message); }};
  choose_panel();
  rig::ask_for_prompt_wakeups();
}

void Connection::open_simulated() {
  const rig::sim::Faults faults = core::at({"--rig"}, [&] { return rig::sim::parse_faults(name_); });
  state_file_ = rig::StateFile{"sim", [this](auto& where, auto& message) { console_.warn(where, message); }};
  choose_panel();
  if (panel_ == nullptr) panel_ = &remembered_panel_.emplace(spec::load(spec::known_specs().at(0)));
  if (state_file_.entry() && state_file_.entry()->panel != rig::spec_name(*panel_)) state_file_.forget();

  simulator_.emplace(*panel_, faults, state_file_.entry().value_or(rig::SavedState{}).on);
  simulator_->on_interrupt = [] { std::raise(SIGINT); };
  context_.emplace(simulator_->clock(), *simulator_, true);
  io::Input file = io::Input::from_memory("sim", simulator_->rig_file());
  rig_.emplace(rig::read_rig(file, "", *context_));
}

void Connection::make_bench(const RigOptions& options, const Needs& needs) {
  context_->warn = [this](auto& where, auto& message) { console_.warn(where, message); };
  if (options.trace) {
    context_->trace = [this](std::string_view device, char direction, std::string_view text) {
      console_.print(fmt::format("{:12.3f} ms  {}{} {} {}", context_->clock.now().count(),
                                 context_->simulated ? "simulated " : "", device, direction, text));
    };
  }
  rig::BenchOptions settings{options.accept_assumed || needs.only_checks, options.mode.value_or("")};
  settings.announce = [this](const std::string& text) {
    console_.say({}, (simulator_ ? "simulated, " : "") + text);
  };
  settings.observer.check_stop = [this] { check_stop(); };
  if (needs.logs) settings.observer.log = [this](const std::string& line) { stream(line); };
  // A log on the terminal shows the progress by itself.
  if (needs.logs && !simulator_ && !session_.output().is_terminal()) {
    settings.observer.progress = [this](long cycle, long cycles, rig::Millis left) {
      progress_text_ = [this, cycle, cycles, end = clock_.now() + left] {
        return clock_.now() < end ? fmt::format("cycle {} of {}, {} left", cycle, cycles,
                                                rig::clock_text(end - clock_.now()))
                                  : "";
      };
    };
  }
  bench_.emplace(*rig_, panel_, *context_, state_file_, std::move(settings));
}

void Connection::check_stop() {
  rig::SignalGuard::check();
  if (output_) output_->check();
  if (progress_text_) console_.progress(progress_text_());
}

void Connection::stream(std::string_view text) {
  streamed_ = true;
  output_->write(text);
}

void Connection::while_lit(const std::function<void(bool)>& work) {
  const auto is_on_already = [&] {
    const auto signals = bench().signals();
    return bench().lit_for() &&
           std::ranges::count(signals, rig::State::on, &rig::SignalStatus::state) == std::ssize(signals);
  };
  if (is_nested() || !bench().equipment().signals) return work(false);
  if (is_on_already()) return bench_->while_watched([&] { work(false); });
  bench_->while_on([&] { work(true); });
}

void Connection::export_to_children(const std::string& server_address) const {
  ::setenv(kRigVariable, simulator_ ? name_.c_str() : identity_of(name_).c_str(), 1);
  ::setenv(kHolderVariable, (server_address + ' ' + identity_of(name_)).c_str(), 1);
  ::setenv("PANEL", rig::spec_name(*panel_).c_str(), 1);
}

// Only when the panel is safe and the rig is free may we wait for a slow reader, or be killed.
void Connection::release() {
  if (simulator_) {
    for (const std::string& objection : simulator_->panel().objections()) {
      console_.say({}, "the simulated panel objects: " + objection);
      session_.exit_with(cli::kHardwareFault);
    }
  }
  bench_.reset();
  rig_.reset();
  lock_ = rig::Descriptor{};
  claim_ = rig::Descriptor{};
  signals_.reset();
  // Whoever sent a signal should not have to wait for a reader that has stalled.
  if (!console_.drain(1s) || (output_ && !output_->drain(1s))) rig::SignalGuard::pass_on();
  if (!output_) return;
  output_->finish();
  if (streamed_) session_.output().commit();
}

void Connection::during(cli::Session& session, const RigOptions& options, const Needs& needs,
                        const std::function<void(Connection&)>& work) {
  Connection connection{session, options, needs};
  try {
    work(connection);
    rig::SignalGuard::check();
  } catch (const std::exception&) {
    try {
      connection.release();
    } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch): the first error is the one to report
    }
    throw;
  }
  connection.release();
}
