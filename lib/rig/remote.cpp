#include "rig/remote.h"

#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <random>

#include "rig/wire_format.h"

namespace rig {
namespace {

constexpr int kWireVersion = 2;  // raise it with any change to Bench
enum class Outcome { done, error, hardware_fault };

template <typename Result, typename... Args>
void dispatch(Bench& bench, Result (Bench::*method)(Args...), Unpacker& request, Packer& reply) {
  std::tuple<Bench*, Args...> arguments{&bench, request.take<Args>()...};
  if constexpr (std::is_void_v<Result>) {
    std::apply(method, std::move(arguments));
  } else {
    reply.put(std::apply(method, std::move(arguments)));
  }
}

/// Numbers the methods that can be called.
template <auto... Methods>
struct CallTable {
  template <auto Method>
  struct Tag {};

  template <auto Method>
  static int number() {
    constexpr std::array kIsIt{std::is_same_v<Tag<Method>, Tag<Methods>>...};
    static_assert(std::ranges::count(kIsIt, true) == 1, "add the method to Calls");
    return static_cast<int>(std::ranges::find(kIsIt, true) - kIsIt.begin());
  }

  static void answer(Bench& bench, int called, Unpacker& request, Packer& reply) {
    ((number<Methods>() == called ? dispatch(bench, Methods, request, reply) : void()), ...);
  }
};

using Calls =
    CallTable<&Bench::equipment, &Bench::signals, &Bench::devices, &Bench::readings, &Bench::edid,
              &Bench::show, &Bench::move_probe, &Bench::zero_meter, &Bench::light, &Bench::flicker_pct,
              &Bench::vcom_range, &Bench::vcom, &Bench::set_vcom, &Bench::stored_vcom, &Bench::store_vcom,
              &Bench::pause, &Bench::lit_for, &Bench::power_down>;

// In the abstract namespace, where a killed process leaves nothing behind.
int attach(int (*bind_or_connect)(int, const sockaddr*, socklen_t), const Descriptor& socket,
           const std::string& name) {
  sockaddr_un address{.sun_family = AF_UNIX};
  name.copy(&address.sun_path[1], sizeof address.sun_path - 1);
  return bind_or_connect(socket.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address);
}

bool peer_is_us(const Descriptor& socket) {
  ucred peer{};
  socklen_t size = sizeof peer;
  return ::getsockopt(socket.get(), SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0 && peer.uid == ::geteuid();
}

// A message ends where its sender shuts the socket down.
std::string receive_message(const Descriptor& socket, Millis patience) {
  std::string message;
  std::array<char, 65536> buffer;
  while (socket.wait(POLLIN, patience)) {
    const ssize_t count = ::read(socket.get(), buffer.data(), buffer.size());
    if (count <= 0) break;
    message.append(buffer.data(), static_cast<size_t>(count));
  }
  return message;
}

std::string answer(Bench& bench, std::string_view message) {
  const auto failure = [](Outcome outcome, const std::exception& error) {
    return Packer{}.put(outcome, text_of(error)).text;
  };
  try {
    Unpacker request{message};
    if (request.take<int>() != kWireVersion)
      throw core::Error{"the two panel-rig programs differ; use one release"};
    Packer reply;
    Calls::answer(bench, request.take<int>(), request, reply.put(Outcome::done));
    return std::move(reply.text);
  } catch (const core::HardwareFault& fault) {
    return failure(Outcome::hardware_fault, fault);
  } catch (const std::exception& error) {
    return failure(Outcome::error, error);
  }
}

class RemoteBench : public Bench {
 public:
  RemoteBench(std::string address, Observer& observer) : address_{std::move(address)}, observer_{observer} {}

  Equipment equipment() override { return call<&Bench::equipment>(); }
  std::vector<SignalStatus> signals() override { return call<&Bench::signals>(); }
  std::vector<DeviceStatus> devices() override { return call<&Bench::devices>(); }
  std::vector<SensorReading> readings() override { return call<&Bench::readings>(); }
  std::string edid() override { return call<&Bench::edid>(); }
  void show(io::Image image, std::string name) override {
    call<&Bench::show>(std::move(image), std::move(name));
  }
  void move_probe(Target target) override { call<&Bench::move_probe>(target); }
  void zero_meter() override { call<&Bench::zero_meter>(); }
  Light light() override { return call<&Bench::light>(); }
  double flicker_pct() override { return call<&Bench::flicker_pct>(); }
  CodeRange vcom_range() override { return call<&Bench::vcom_range>(); }
  int vcom() override { return call<&Bench::vcom>(); }
  void set_vcom(int code) override { call<&Bench::set_vcom>(code); }
  std::optional<int> stored_vcom() override { return call<&Bench::stored_vcom>(); }
  void store_vcom(int code) override { call<&Bench::store_vcom>(code); }
  void keep_watch() override { observer_.check_stop(); }  // the holder watches the panel
  void pause(Millis length) override { call<&Bench::pause>(length); }
  std::optional<Millis> lit_for() override { return call<&Bench::lit_for>(); }
  void power_down() override { call<&Bench::power_down>(); }

 private:
  template <auto Method, typename... Args>
  std::invoke_result_t<decltype(Method), Bench&, Args...> call(Args... arguments) {
    const std::string message =
        exchange(Packer{}.put(kWireVersion, Calls::number<Method>(), std::move(arguments)...).text);
    Unpacker reply{message};
    const auto outcome = reply.take<Outcome>();
    if (outcome == Outcome::hardware_fault) throw core::HardwareFault{"{}", reply.take<std::string>()};
    if (outcome == Outcome::error) throw core::Error{"{}", reply.take<std::string>()};
    using Result = std::invoke_result_t<decltype(Method), Bench&, Args...>;
    if constexpr (!std::is_void_v<Result>) return reply.take<Result>();
  }

  // Empty when the server has gone.
  [[nodiscard]] std::string exchange(std::string_view request) const {
    const Descriptor socket{::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)};
    if (attach(::connect, socket, address_) != 0 || !peer_is_us(socket)) return {};
    socket.write_all(request, 24h);
    ::shutdown(socket.get(), SHUT_WR);
    return receive_message(socket, 24h);
  }

  std::string address_;
  Observer& observer_;
};

}  // namespace

BenchServer::BenchServer(Bench& bench)
    : bench_{bench},
      address_{fmt::format("panel-rig-{}-{:08x}", ::getpid(), std::random_device{}())},
      listener_{::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0)} {
  if (attach(::bind, listener_, address_) != 0 || ::listen(listener_.get(), SOMAXCONN) != 0) {
    fail_with_errno("cannot open a local socket", "allow this program Unix sockets");
  }
}

void BenchServer::serve(Millis timeout) {
  constexpr Millis kPatience = 1s;  // a caller that stalls must not keep us from watching the panel
  if (!listener_.wait(POLLIN, timeout)) return;
  const Descriptor caller{::accept4(listener_.get(), nullptr, nullptr, SOCK_CLOEXEC | SOCK_NONBLOCK)};
  if (!caller || !peer_is_us(caller)) return;
  const std::string reply = answer(bench_, receive_message(caller, kPatience));
  try {
    caller.write_all(reply, kPatience);
  } catch (const core::Error&) {  // NOLINT(bugprone-empty-catch): the caller has gone
  }
}

std::unique_ptr<Bench> connect_to_bench(std::string address, Observer& observer) {
  return std::make_unique<RemoteBench>(std::move(address), observer);
}

// A socket on which nothing listens.
Descriptor claim(const std::string& name) {
  Descriptor socket{::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0)};
  if (attach(::bind, socket, fmt::format("panel-rig-claim-{:x}", std::hash<std::string>{}(name))) == 0)
    return socket;
  if (errno != EADDRINUSE) fail_with_errno("cannot lock the rig", "allow this process Unix sockets");
  return Descriptor{};
}

}  // namespace rig
