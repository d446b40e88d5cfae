// How the nodes of a devicetree are wired to each other: Linux's graph.yaml, and the older `panel = <&...>`.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "timing/formats/tree/tree.h"

namespace timing::tree {

/// One connection of a device.
struct Connection {
  const Node* port = nullptr;    ///< the device's own; nullptr when the other side names the device itself
  const Node* remote = nullptr;  ///< the other side's endpoint or node; nullptr when no file defines it
  std::string reference;         ///< the other side as written, when no file defines it
  bool returned = true;          ///< the other side points here, which is the way that Linux follows
};

class Graph {
 public:
  explicit Graph(const Tree& tree);

  [[nodiscard]] const Tree& tree() const { return tree_; }
  /// By the number of the device's port.
  [[nodiscard]] std::vector<Connection> connections(const Node& device) const;

 private:
  const Tree& tree_;
  std::multimap<const Node*, const Node*> referrers_;
};

/// A node named ports, port or endpoint.
bool is_port(const Node& node);
/// By their numbers.
std::vector<const Node*> ports_of(const Node& device);
/// The reg of a port or a channel, else the number in its name, else 0.
std::int64_t address_of(const Node& node);
/// The nearest node, from this one up, that a driver binds to or that stands for one in another file.
const Node* device_of(const Node& node);

}  // namespace timing::tree
