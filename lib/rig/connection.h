#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "rig/console.h"
#include "rig/local_bench.h"
#include "rig/stop.h"
#include "simulator/simulator.h"
#include "transport/descriptor.h"

namespace rig {

/// One command's hold on a rig: a real one, the simulator, or that of an enclosing `with`.
class Connection {
 public:
  struct Settings {
    const spec::Panel* panel = nullptr;  ///< else the one that was last on the rig
    io::Output* output = nullptr;        ///< if it is written to while the panel may be on
    bool logs = false;                   ///< the log of the switching is that output
    bool offline = false;                ///< no device is opened, so no lock is needed
    BenchOptions bench;
    std::optional<std::string> rig;  ///< else $PANEL_RIG
    std::string encoding;
    bool trace = false;
    bool quiet = false;
  };

  /// Takes the rig, calls `work`, and releases it. What was streamed is kept, whatever is thrown.
  static void during(const Settings& settings, const std::function<void(Connection&)>& work);

  [[nodiscard]] Bench& bench() { return remote_ ? *remote_ : *local_; }
  [[nodiscard]] bool is_nested() const { return remote_ != nullptr; }
  /// Not for a nested command.
  [[nodiscard]] LocalBench& local() { return *local_; }
  [[nodiscard]] Console& console() { return console_; }
  [[nodiscard]] const spec::Panel* panel() const { return panel_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Why the rig's state cannot be trusted, or "".
  [[nodiscard]] std::string trouble() const {
    return state_file_.entry() ? state_file_.entry()->trouble : "";
  }

  /// Calls `work` on a panel that is on. One that is off is powered up for it, and `work` is told so.
  void while_lit(const std::function<void(bool powered_for_it)>& work);
  /// Sets the variables by which a child's panel-rig finds this rig and its panel.
  void export_to_children(const std::string& server_address) const;

 private:
  explicit Connection(const Settings& settings);
  void choose_panel();
  void open_real(const Settings& settings);
  void open_simulated();
  void release();

  Console console_;
  std::optional<SignalGuard> signals_;
  std::string name_;
  const spec::Panel* panel_;
  std::optional<spec::Panel> remembered_panel_;
  std::vector<Descriptor> locks_;
  StateFile state_file_;
  SystemClock clock_;
  SystemPorts ports_;
  std::optional<sim::Simulator> simulator_;
  std::optional<Context> context_;
  std::optional<Rig> rig_;
  std::optional<LocalBench> local_;
  std::unique_ptr<Bench> remote_;
};

}  // namespace rig
