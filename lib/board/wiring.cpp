// The way from the display controller to the panel's ports.
#include <algorithm>

#include "board/review.h"
#include "core/text.h"

namespace board {
namespace {

using timing::tree::Connection;
using timing::tree::EncoderDriver;

constexpr int kMaxStages = 4;

// "odd", "even", or "unmarked". Linux counts pixels from 1, so the odd ones include the leftmost.
std::string pixels_of(const Node* port) {
  const bool odd = port->has("dual-lvds-odd-pixels");
  return odd == port->has("dual-lvds-even-pixels") ? "unmarked" : (odd ? "odd" : "even");
}

const Node* port_of(const Node* endpoint) {
  return endpoint != nullptr && endpoint->parent != nullptr && endpoint->parent->is_named("port")
             ? endpoint->parent
             : nullptr;
}

// True when the encoder's first port carries the even pixels.
bool starts_even(const timing::tree::Wiring& wiring) {
  if (wiring.feeds.size() != 2) return false;
  const Node* first = port_of(wiring.feeds[0].remote);
  const Node* second = port_of(wiring.feeds[1].remote);
  if (first == nullptr || second == nullptr || first->parent != second->parent) return false;
  const Node* port =
      wiring.feeds[timing::tree::address_of(*first) < timing::tree::address_of(*second) ? 0 : 1].port;
  return port != nullptr && pixels_of(port) == "even";
}

void check_link_order(Review& review) {
  const timing::tree::Wiring& wiring = review.display.wiring;
  const std::vector<const Node*> ports = timing::tree::ports_of(review.node());
  if (wiring.output == &review.node() || ports.empty()) return;
  const bool marked =
      std::ranges::any_of(ports, [](const Node* port) { return pixels_of(port) != "unmarked"; });
  const bool needs_marks = ports.size() > 1 && wiring.feeds.size() > 1 && wiring.driver != nullptr &&
                           wiring.driver->links == EncoderDriver::Links::marked_ports;
  if ((!marked && !needs_marks) || ports.size() > 2) return;

  std::string order = pixels_of(ports[0]);
  if (ports.size() > 1) order += ", " + pixels_of(ports[1]);
  const bool cannot_swap = starts_even(wiring) && wiring.driver != nullptr && !wiring.driver->swaps_links;
  core::Check check =
      core::confirm("link-order", (order == "odd, even" || order == "even, odd") && !cannot_swap, kLinuxRule,
                    cannot_swap ? "this encoder cannot send the even pixels on its first port; swap the links"
                                : "Linux drives two links only with dual-lvds-odd-pixels on one port and "
                                  "dual-lvds-even-pixels on the other");
  if (!check.failed() && order == "even, odd") {
    check.worsen(
        core::Verdict::warn,
        "the first port takes the even pixels; Linux counts from 1, so the leftmost is odd, and unless the "
        "cable crosses the links, neighbouring columns will be swapped");
  }
  check.found = order;
  check.expected = "odd, even";
  review.add(std::move(check), *ports[0]);
}

// The first disabled node on the way back to the display controller.
const Node* disabled_stage(const timing::tree::Graph& graph, const Node& output, int stages) {
  if (const Node* off = output.disabled_by()) return off;
  const Node* device = timing::tree::device_of(output);
  // Only of these is it known that the ports before the output are inputs.
  if (stages == 0 || device == nullptr ||
      (timing::tree::encoder_driver(*device) == nullptr &&
       device->word("compatible").find("dsi") == std::string::npos))
    return nullptr;
  const Node* off = nullptr;
  for (const Connection& input : inputs_of(graph, output)) {
    off = input.remote != nullptr ? disabled_stage(graph, *input.remote, stages - 1) : nullptr;
    if (off == nullptr) break;
  }
  return off;
}

void check_encoder(Review& review) {
  const timing::tree::Wiring& wiring = review.display.wiring;
  if (wiring.output == nullptr && wiring.feeds.empty()) {
    // Only a whole board shows that a connection is absent.
    const Node& root = review.graph.tree().root();
    if (root.child("cpus") == nullptr || review.node().parent != &root) {
      review.record.notes.emplace_back(
          "the tree shows no encoder, so its limits and its clock are not judged");
      return;
    }
    return review.add(
        core::warning("encoder", "nothing is connected to the panel, so Linux sends it no picture"),
        review.node());
  }
  if (wiring.encoder == nullptr || wiring.encoder->is_elsewhere()) {
    if (wiring.output == &review.node() && wiring.encoder == nullptr) {
      review.record.notes.emplace_back(
          "the encoder has no compatible, so its limits and its clock are not judged");
      return;
    }
    const Node* known = wiring.encoder != nullptr ? wiring.encoder : wiring.output;
    const std::string name = known != nullptr ? known->path() : wiring.feeds[0].reference;
    return review.add(
        core::unchecked("encoder", fmt::format("the files do not say what {} is; give the whole board, "
                                               "and an overlay with --overlay",
                                               name)),
        review.node());
  }

  const Node* at = wiring.output;
  std::string fault;
  if (const auto feed = std::ranges::find(wiring.feeds, false, &Connection::returned);
      feed != wiring.feeds.end()) {
    fault = "its remote-endpoint does not point back at the panel, so Linux does not find the panel";
  } else {
    for (const Connection& each :
         wiring.feeds.empty() ? std::vector<Connection>{{nullptr, at}} : wiring.feeds) {
      const Node* off =
          each.remote != nullptr ? disabled_stage(review.graph, *each.remote, kMaxStages) : nullptr;
      if (off == nullptr) continue;
      at = off;
      fault = "this node is disabled, so the panel gets no picture; set its status to okay";
    }
  }
  core::Check check = core::confirm("encoder", fault.empty(), kLinuxRule, fault);
  check.found = wiring.encoder->word("compatible");
  review.add(std::move(check), *at, "status");
}

}  // namespace

std::vector<Connection> inputs_of(const timing::tree::Graph& graph, const Node& output) {
  const Node* port = port_of(&output);
  const Node* holder =
      port == nullptr ? &output : (port->parent->is_named("ports") ? port->parent->parent : port->parent);
  std::vector<Connection> inputs = graph.connections(*holder);
  // An i.MX6 channel has four inputs. Elsewhere the input is port 0, and other ports are outputs.
  std::erase_if(inputs, [&](const Connection& each) {
    return each.port == nullptr || each.port == port ||
           timing::tree::address_of(*each.port) >= (holder->is_named("lvds-channel") ? 4 : 1);
  });
  return inputs;
}

void check_wiring(Review& review) {
  check_encoder(review);
  check_link_order(review);
}

}  // namespace board
