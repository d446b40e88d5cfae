#include "sheet/review.h"

#include <filesystem>

#include "commands.h"
#include "core/text.h"
#include "io/text_reader.h"
#include "io/yaml.h"

namespace {

class ReviewDialogue {
 public:
  ReviewDialogue(sheet::Review& review, io::TextReader& answers, io::Output& screen)
      : review_{review}, answers_{answers}, screen_{screen} {}

  enum class Outcome { edited, skipped, quit };

  Outcome ask_about(const std::string& path) {
    while (true) {
      const auto answer = ask("[a]ccept, [c]hange, [d]rop, [s]kip or [q]uit? ");
      if (!answer) return Outcome::quit;
      const size_t gap = std::min(answer->find(' '), answer->size());
      const std::string word = core::lower(answer->substr(0, gap));
      if (word == "q" || word == "quit") return Outcome::quit;
      if (word.empty() || word == "s" || word == "skip") return Outcome::skipped;
      try {
        if (act(path, word, answer->substr(gap))) return Outcome::edited;
      } catch (const core::Error& error) {
        screen_.print("Not done: {}\n", error.what());
      }
    }
  }

 private:
  std::optional<std::string> ask(std::string_view prompt) {
    screen_.write(prompt);
    screen_.flush();
    const auto line = answers_.next();
    // A terminal has echoed the answer and its line end.
    if (!line || !screen_.is_terminal()) screen_.print("{}\n", core::printable(line.value_or("")));
    return line ? std::optional{std::string{core::trim(*line)}} : std::nullopt;
  }

  bool act(const std::string& path, const std::string& word, const std::string& rest) {
    if (word == "a" || word == "accept" || word == "y" || word == "yes") {
      review_.accept(path);
    } else if (word == "d" || word == "drop") {
      review_.drop(path);
    } else if (word == "c" || word == "change") {
      const std::string typed =
          rest.empty() ? ask("To (MIN TYP MAX, KEY=VALUE, or the one value): ").value_or("") : rest;
      if (typed.empty()) return false;
      review_.change(path, typed);
    } else {
      return false;
    }
    return true;
  }

  sheet::Review& review_;
  io::TextReader& answers_;
  io::Output& screen_;
};

void review_file(cli::Session& session, const std::string& file) {
  if (file == "-")
    throw core::Error{"the answers come from standard input, so the draft cannot; name its file"};
  io::Input draft = session.open(file);
  sheet::Review review{io::read_text(draft, io::kMaxYamlBytes, "a spec", io::Typography::keep), file};
  const std::string target = session.options().output == "-" ? file : session.options().output;
  io::Input keyboard = session.open("-");
  io::TextReader answers{keyboard};
  io::Output screen = io::Output::open("-");
  ReviewDialogue dialogue{review, answers, screen};

  // Only the draft may be replaced, of all that is read.
  std::error_code absent;
  if (!std::filesystem::equivalent(target, file, absent)) {
    io::Output copy = io::Output::open(target);
    copy.write(review.text());
    copy.commit();
  }
  const std::vector<std::string> paths = review.waiting();
  for (size_t i = 0; i < paths.size(); ++i) {
    screen.print("{} ({} of {})\n{}", core::printable(paths[i]), i + 1, paths.size(), review.show(paths[i]));
    const auto outcome = dialogue.ask_about(paths[i]);
    screen.write("\n");
    if (outcome == ReviewDialogue::Outcome::quit) break;
    // Each answer is saved at once, so that Ctrl-C loses none.
    if (outcome == ReviewDialogue::Outcome::edited) io::write_file(target, review.text());
  }
  const size_t left = review.waiting().size();
  screen.print("{}: {} reviewed, {} still extracted\n", core::printable(target), paths.size() - left, left);
  screen.commit();
}

}  // namespace

void add_review(cli::Command& command) {
  const auto& file =
      command.argument("FILE", "A draft from import. It is changed in place, unless --output is given");
  command.action([&](cli::Session& session) { review_file(session, file); });
}
