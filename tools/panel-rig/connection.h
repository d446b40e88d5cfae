#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "cli/session.h"
#include "console.h"
#include "rig/local_bench.h"
#include "rig/stop.h"
#include "simulator/simulator.h"
#include "transport/descriptor.h"

/// The options that every command takes.
struct RigOptions {
  const std::optional<std::string>& rig;
  const std::optional<std::string>& mode;
  const bool& accept_assumed;
  const bool& trace;
};

/// What a command needs of the rig.
struct Needs {
  const spec::Panel* panel = nullptr;  ///< else that of --panel, else the one that was last on the rig
  bool streams = false;                ///< it writes to the output while the panel may be on
  bool logs = false;                   ///< the log of the switching is that output
  bool offline = false;                ///< it opens no device, so it needs no lock
  bool only_checks = false;            ///< assumed limits are no obstacle
};

/// One command's hold on a rig: a real one, the simulator, or that of an enclosing `with`.
class Connection {
 public:
  /// Takes the rig, calls `work`, and lets go. What was streamed is kept, whatever is thrown.
  static void during(cli::Session& session, const RigOptions& options, const Needs& needs,
                     const std::function<void(Connection&)>& work);

  [[nodiscard]] rig::Bench& bench() { return remote_ ? *remote_ : *bench_; }
  [[nodiscard]] bool is_nested() const { return remote_ != nullptr; }
  /// Not for a nested command.
  [[nodiscard]] rig::LocalBench& local() { return *bench_; }
  [[nodiscard]] Console& console() { return console_; }
  [[nodiscard]] const spec::Panel* panel() const { return panel_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Why the rig's state cannot be trusted, or "".
  [[nodiscard]] std::string trouble() const {
    return state_file_.entry() ? state_file_.entry()->trouble : "";
  }

  /// Writes to the output without waiting for its reader.
  void stream(std::string_view text);
  /// Calls `work` on a panel that is on. One that is off is powered up for it, and `work` is told so.
  void while_lit(const std::function<void(bool powered_for_it)>& work);
  /// Sets the variables by which a child's panel-rig finds this rig and its panel.
  void export_to_children(const std::string& server_address) const;

 private:
  Connection(cli::Session& session, const RigOptions& options, const Needs& needs);
  void choose_panel();
  void open_real(bool offline);
  void open_simulated();
  void make_bench(const RigOptions& options, const Needs& needs);
  void check_stop();
  void release();

  cli::Session& session_;
  Console console_;
  std::optional<rig::BackgroundWriter> output_;
  bool streamed_ = false;
  std::optional<rig::SignalGuard> signals_;
  std::string name_;
  const spec::Panel* panel_;
  std::optional<spec::Panel> remembered_panel_;
  rig::Descriptor lock_;
  rig::Descriptor claim_;
  rig::StateFile state_file_;
  rig::SystemClock clock_;
  rig::SystemPorts ports_;
  std::optional<rig::sim::Simulator> simulator_;
  std::optional<rig::Context> context_;
  std::optional<rig::Rig> rig_;
  std::optional<rig::LocalBench> bench_;
  std::unique_ptr<rig::Bench> remote_;
  std::function<std::string()> progress_text_;
};
