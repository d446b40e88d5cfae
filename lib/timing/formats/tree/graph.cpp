#include "timing/formats/tree/graph.h"

#include <algorithm>

#include "core/number.h"

namespace timing::tree {
namespace {

constexpr size_t kMaxConnections = 16;

}  // namespace

bool is_port(const Node& node) {
  return !node.is_elsewhere() &&
         (node.is_named("ports") || node.is_named("port") || node.is_named("endpoint"));
}

std::int64_t address_of(const Node& node) {
  if (const auto reg = node.known("reg")) return *reg;
  return core::to_integer(std::string_view{node.name}.substr(node.name.find('@') + 1)).value_or(0);
}

std::vector<const Node*> ports_of(const Node& device) {
  const Node* holder = device.child("ports");
  std::vector<const Node*> ports;
  for (const Node* parent : {&device, holder}) {
    if (parent == nullptr) continue;
    std::ranges::copy_if(parent->children, std::back_inserter(ports),
                         [](const Node* each) { return !each->deleted && each->is_named("port"); });
  }
  std::ranges::stable_sort(ports, {}, [](const Node* port) { return address_of(*port); });
  return ports;
}

const Node* device_of(const Node& node) {
  for (const Node* each = &node; each->parent != nullptr; each = each->parent) {
    if (each->has("compatible") || each->is_elsewhere()) return each;
  }
  return nullptr;
}

Graph::Graph(const Tree& tree) : tree_{tree} {
  for (const Node* node : tree.present_nodes()) {
    for (const auto& [name, property] : node->properties) {
      if (name != "remote-endpoint" && name != "panel" && !name.ends_with(",panel")) continue;
      if (const Node* other = tree.target(*node, name)) referrers_.emplace(other, node);
    }
  }
}

std::vector<Connection> Graph::connections(const Node& device) const {
  std::vector<Connection> found;
  const auto add_referrers = [&](const Node& node, const Node* port) {
    for (auto [each, end] = referrers_.equal_range(&node); each != end && found.size() < kMaxConnections;
         ++each)
      found.push_back({port, each->second});
  };
  for (const Node* port : ports_of(device)) {
    for (const Node* endpoint : port->children) {
      if (endpoint->deleted || found.size() >= kMaxConnections) continue;
      add_referrers(*endpoint, port);
      const Property* written = endpoint->find("remote-endpoint");
      if (written == nullptr || written->cells.empty() || referrers_.contains(endpoint)) continue;
      const Node* remote = tree_.referred(written->cells[0]);
      if (remote == nullptr) {
        found.push_back({port, nullptr, written->cells[0].text});
      } else {
        found.push_back({port, remote, "", remote->is_elsewhere()});
      }
    }
  }
  add_referrers(device, nullptr);
  return found;
}

}  // namespace timing::tree
