#include "cli/parser.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "core/error.h"
#include "core/text.h"
#include "io/columns.h"

namespace cli {
namespace {

using Kind = Option::Kind;
using Bound = std::vector<std::pair<const Option*, const CLI::Option*>>;

constexpr char kShield = '\0';  // no argument can hold it

// CLI11 compares each option that it is told of with all before it, which takes longer than checking a mode.
bool may_be_given(const Option& option, const std::vector<std::string>& words) {
  return option.is_argument() || option.names != option.long_name() ||
         std::ranges::any_of(words, [&](const std::string& word) { return word.starts_with(option.names); });
}

void declare(const Command& command, const std::vector<std::string>& words, CLI::App& app, Bound& bound) {
  for (const Option& option : command.options()) {
    if (!may_be_given(option, words)) continue;
    CLI::Option* declared = nullptr;
    if (option.kind == Kind::flag) {
      declared = app.add_flag(option.names)->disable_flag_override();
    } else {
      // A placeholder such as NAME=VALUE is no name to CLI11.
      const std::string name = option.is_argument() ? fmt::format("argument{}", bound.size()) : option.names;
      declared = app.add_option(name)->expected(1)->take_all();
      if (option.kind == Kind::arguments) declared->expected(0, -1)->allow_extra_args();
    }
    bound.emplace_back(&option, declared);
  }
}

std::string option_lines(const std::vector<const Command*>& commands) {
  std::string text;
  const auto add = [&](const std::string& names, const std::string& help) {
    constexpr size_t kIndent = 28;
    const std::string lines = io::wrap(help, std::string(kIndent, ' '));
    const bool fits = names.size() + 4 <= kIndent && !lines.empty();
    text += fits ? fmt::format("  {:<{}}{}", names, kIndent - 2, lines.substr(kIndent))
                 : fmt::format("  {}\n{}", names, lines);
  };
  for (const Command* command : commands) {
    for (const Option& option : command->options()) {
      const std::string names = core::join(core::split(option.names, ','));
      add(option.is_argument() ? names : fmt::format("{} {}", names, option.placeholder), option.help);
    }
  }
  add("-h, --help", "Show this help");
  add("--version", "Show the version");
  return text;
}

std::string help_text(const Command& tool, const Command& command) {
  const bool is_tool = &tool == &command;
  std::string usage = is_tool ? tool.name() : fmt::format("{} {}", tool.name(), command.name());
  usage += command.commands().empty() ? " [OPTION...]" : " COMMAND [OPTION...]";
  for (const Option& option : command.options()) {
    if (option.kind == Kind::argument) usage += " " + option.names;
    if (option.kind == Kind::arguments) usage += fmt::format(" [{}...]", option.names);
  }
  std::string text = fmt::format("{}\n\nUsage: {}\n\n", command.summary(), usage);
  io::Rows commands;
  for (const auto& sub : command.commands()) commands.push_back({sub->name(), sub->summary()});
  if (!commands.empty()) text += io::format_columns(commands, "", "  ") + '\n';
  text += option_lines(is_tool ? std::vector{&tool} : std::vector{&command, &tool});
  return text + fmt::format("\nSee {}(1).\n", tool.name());
}

[[noreturn]] void refuse_word(const std::string& word, const Command& tool, const Command& command) {
  if (word.size() > 1 && word[0] == '-') {
    std::vector<std::string> names{"--help", "--version"};
    for (const Command* each : {&command, &tool}) {
      for (const Option& option : each->options()) {
        if (!option.is_argument()) names.push_back(option.long_name());
      }
    }
    const std::string match = core::nearest(word.substr(0, word.find('=')), names);
    throw core::Error{"unknown option {}; {}", core::quoted(word),
                      match.empty() ? "see --help" : fmt::format("did you mean '{}'?", match)};
  }
  std::vector<std::string> names;
  for (const auto& sub : command.commands()) names.push_back(sub->name());
  if (names.empty()) throw core::Error{"unexpected argument {}; see --help", core::quoted(word)};
  throw core::Error{"unknown command {}; {}", core::quoted(word), core::suggest(word, names)};
}

void take_values(const Option& option, const std::vector<std::string>& values) {
  if (option.kind == Kind::argument && values.empty())
    throw core::Error{"{} is missing; see --help", option.names};
  core::at({option.long_name()}, [&] {
    const bool differ = std::ranges::adjacent_find(values, std::not_equal_to{}) != values.end();
    if (option.kind == Kind::value && differ) throw core::Error{"it is given twice; keep one"};
    for (const std::string& value : values) option.take(value);
  });
}

}  // namespace

Parsed parse_command_line(const Command& tool, const std::string& version, int argc, char** argv) {
  // The subcommand is found first, so that it and the tool can share one flat set of options.
  std::vector<std::string> words{argv + 1, argv + argc};
  const Command* command = &tool;
  for (size_t i = 0; i < words.size() && !tool.commands().empty() && words[i] != "--"; ++i) {
    if (words[i].starts_with('-')) {
      const auto takes_value = [&](const Option& option) {
        return option.kind != Kind::flag && std::ranges::count(core::split(option.names, ','), words[i]) > 0;
      };
      const auto has_it = [&](const auto& sub) { return std::ranges::any_of(sub->options(), takes_value); };
      if (has_it(&tool) || std::ranges::any_of(tool.commands(), has_it)) ++i;
      continue;
    }
    const auto sub = std::ranges::find(tool.commands(), core::lower(words[i]), &Command::name);
    if (sub == tool.commands().end()) refuse_word(words[i], tool, tool);
    command = sub->get();
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(i));
    break;
  }

  CLI::App app;
  app.set_help_flag();
  app.allow_extras();
  const CLI::Option* wants_help = app.add_flag("-h,--help");
  const CLI::Option* wants_version = app.add_flag("--version");
  Bound bound;
  declare(tool, words, app, bound);
  if (command != &tool) declare(*command, words, app, bound);

  // CLI11 would unpack a word written as [a,b], and cannot take what follows "--" for a second argument.
  const auto mark = std::ranges::find(words, "--");
  std::vector<std::string> literal{mark == words.end() ? mark : mark + 1, words.end()};
  for (std::string& word : words) word.insert(0, word.starts_with('[') ? 1 : 0, kShield);
  try {
    app.parse(std::vector<std::string>{std::make_reverse_iterator(mark), words.rend()});
  } catch (const CLI::Error& error) {
    if (wants_help->count() == 0) throw core::Error{"{}; see --help", core::printable(error.what())};
  }
  if (wants_help->count() > 0) return {.reply = help_text(tool, *command)};
  if (wants_version->count() > 0)
    return {.reply = fmt::format("{} (panel-tools) {}\n", tool.name(), version)};
  if (const auto extra = app.remaining(); !extra.empty()) refuse_word(extra[0], tool, *command);
  if (!command->action()) throw core::Error{"no command given; see --help for the list"};

  for (const auto& [option, declared] : bound) {
    std::vector<std::string> values = declared->results();
    for (std::string& value : values) std::erase(value, kShield);
    while (!literal.empty() && option->is_argument() && (values.empty() || option->kind == Kind::arguments)) {
      values.push_back(literal.front());
      literal.erase(literal.begin());
    }
    take_values(*option, values);
  }
  if (!literal.empty()) throw core::Error{"unexpected argument {}; see --help", core::quoted(literal[0])};
  return {command};
}

std::string describe_options(const Command& tool) {
  std::string text;
  const auto describe = [&](const Command& command, std::string_view name) {
    text += fmt::format("{}\t\t\t\t{}\n", name, command.summary());
    for (const Option& option : command.options()) {
      text += fmt::format("{}\t{}\t{}\t{}\t{}\n", name, option.names, option.placeholder,
                          core::join(option.choices, " "), option.help);
    }
  };
  describe(tool, "");
  for (const auto& sub : tool.commands()) describe(*sub, sub->name());
  return text;
}

}  // namespace cli
