// Lets the commands inside `panel-rig with` use the bench that it holds, over a local socket.
#pragma once

#include <memory>
#include <string>

#include "rig/bench.h"
#include "sequencer/sequencer.h"
#include "transport/descriptor.h"

namespace rig {

/// Answers this user's processes, one call at a time.
class BenchServer {
 public:
  explicit BenchServer(Bench& bench);

  [[nodiscard]] const std::string& address() const { return address_; }
  /// Answers a call if one comes within `timeout`. The bench's errors go to the caller.
  void serve(Millis timeout);

 private:
  Bench& bench_;
  std::string address_;
  Descriptor listener_;
};

/// The bench behind a server's address. Each call connects afresh.
std::unique_ptr<Bench> connect_to_bench(std::string address, Observer& observer);

/// Holds a name, such as a rig's path, against other processes until it is closed. Empty when one of them has
/// it.
Descriptor claim(const std::string& name);

}  // namespace rig
