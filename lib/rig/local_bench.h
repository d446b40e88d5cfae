#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rig/bench.h"
#include "rig/state_file.h"
#include "sequencer/sequencer.h"

namespace rig {

struct BenchOptions {
  bool accept_assumed = false;
  std::string mode;  ///< in place of the rig file's
};

/// A rig in the hands of this process, with the panel that is on it. Whatever is thrown out of run(),
/// while_on() or while_watched(), the panel has been powered down first, as far as the devices allow.
class LocalBench : public Bench {
 public:
  /// Without a panel, nothing can be switched.
  LocalBench(Rig& rig, const spec::Panel* panel, Context& context, StateFile& state_file, Observer& observer,
             BenchOptions options);
  LocalBench(const LocalBench&) = delete;
  LocalBench& operator=(const LocalBench&) = delete;
  ~LocalBench() override;

  /// Checks a plan as run() would, opens nothing, and gives the plan as this rig would carry it out.
  power::Plan approve(const power::Plan& plan);
  /// The panel's own cycle, planned for this rig's devices.
  [[nodiscard]] power::Plan usual_cycle() const;
  [[nodiscard]] const Wiring& wiring() const { return wiring_; }

  void run(const power::Plan& plan, const BurnIn& burn_in = {});
  /// Powers up, calls `work` and powers down. With `rest`, it also waits out the off time.
  void while_on(const std::function<void()>& work, bool rest = false);
  /// Calls `work` on a panel that an earlier command left on, and leaves it on unless that throws.
  void while_watched(const std::function<void()>& work);

  Equipment equipment() override;
  std::vector<SignalStatus> signals() override;
  std::vector<DeviceStatus> devices() override;
  std::vector<SensorReading> readings() override;
  std::string edid() override;
  void show(io::Image image, std::string name) override;
  void move_probe(Target target) override;
  void zero_meter() override;
  Light light() override;
  double flicker_pct() override;
  CodeRange vcom_range() override;
  int vcom() override;
  void set_vcom(int code) override;
  std::optional<int> stored_vcom() override;
  void store_vcom(int code) override;
  void keep_watch() override;
  void pause(Millis length) override;
  std::optional<Millis> lit_for() override;
  void power_down() override;

 private:
  [[nodiscard]] const spec::Panel& panel() const;
  [[nodiscard]] timing::Mode checked_mode(const Display& display) const;
  void prepare_display();
  void look_at(SwitchedSignal& signal) const;
  void check_start(const power::Plan& plan);
  void make_ready(power::Plan& plan, const BurnIn& burn_in = {});
  void require_whole_bench() const;
  void guarded(const std::function<void()>& work);
  void shut_down();
  void save_state();
  [[nodiscard]] bool all_signals(State state) const;
  [[nodiscard]] std::string state_text() const;
  template <typename Role>
  Role& the(Role* Roles::* role, std::string_view what) const;

  Rig& rig_;
  const spec::Panel* panel_;
  Context& context_;
  StateFile& state_file_;
  Observer& observer_;
  BenchOptions options_;
  Wiring wiring_;
  std::optional<Sequencer> sequencer_;
  std::optional<SavedState> inherited_;
  bool switching_ = false;
  bool incomplete_ = false;  // the last power-down
  bool feeds_may_be_on_ = false;
  bool display_ready_ = false;
  std::string pattern_;
};

}  // namespace rig
