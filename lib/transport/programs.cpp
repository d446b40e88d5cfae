#include "core/text.h"
#include "io/escape.h"
#include "transport/link.h"

namespace rig {

Programs::Arguments Programs::read(const DeviceSetup& setup, std::string_view key) {
  const io::YamlNode* node = setup.node.find(key);
  if (node == nullptr) return {};
  if (node->is_scalar() && node->text().find(' ') != std::string::npos) {
    node->fail("'{}' is run without a shell; write it as a list, like [./relay, 1, on]", key);
  }
  Arguments arguments = node->texts();
  if (arguments.empty()) node->fail("'{}' is empty; give a program and its arguments", key);
  if (arguments[0].find('/') != std::string::npos) arguments[0] = setup.path(arguments[0]);
  return arguments;
}

void Programs::find(const Arguments& arguments) const {
  if (!arguments.empty()) named([&] { context().ports.find_program(arguments[0]); });
}

io::Completion Programs::try_run(const Arguments& arguments, std::string_view input, bool slow,
                                 const std::function<void(std::string_view)>& inspect) const {
  if (tracing()) {
    Arguments words;
    for (const std::string& argument : arguments) words.push_back(io::shell_word(argument));
    trace('>', core::join(words, " "));
  }
  io::Invocation invocation{.arguments = arguments, .input = input, .timeout = timeout_, .own_group = true};
  const auto meanwhile = [&](std::string_view output) {
    context().keep_watch();
    if (inspect) inspect(output);
  };
  if (slow) invocation.meanwhile = meanwhile;
  io::Completion completion = named([&] { return context().ports.run(invocation); });
  if (tracing()) trace('<', fmt::format("exit {} {}", completion.status, io::json_string(completion.output)));
  if (!completion.timed_out) return completion;
  fail("{} did not end within {:g} ms; make it return, or raise 'timeout'", core::quoted(arguments[0]),
       timeout_.count());
}

std::string Programs::run(const Arguments& arguments, std::string_view input, bool slow) const {
  io::Completion completion = try_run(arguments, input, slow);
  if (completion.status != 0) fail_run(arguments, completion);
  return std::move(completion.output);
}

void Programs::fail_run(const Arguments& arguments, const io::Completion& completion) const {
  const auto lines = core::words(completion.errors.empty() ? completion.output : completion.errors, "\r\n");
  fail("{} exited with {}{}; try it by hand", core::quoted(core::join(arguments, " ")), completion.status,
       lines.empty() ? "" : " after " + core::quoted(lines.back()));
}

void SystemPorts::find_program(const std::string& name) {
  if (io::is_program(name)) return;
  throw core::Error{"there is no program {} to run; install it, or give its path", core::quoted(name)};
}

}  // namespace rig
