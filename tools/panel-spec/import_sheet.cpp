#include "import_sheet.h"

#include "core/text.h"
#include "io/escape.h"
#include "io/process.h"
#include "io/text_reader.h"
#include "lint/lint.h"
#include "spec/loader.h"

namespace {

constexpr size_t kMaxPdfBytes = 128U << 20U;
constexpr size_t kMaxBoxBytes = 32U << 20U;
// Far enough to get past a cover, the contents and the revisions.
constexpr size_t kDatasheetPeekBytes = 64U << 10U;
constexpr std::chrono::seconds kPdfTimeout{60};

// The standard lets other bytes precede the header.
bool is_pdf(io::Input& input) { return input.peek(1024).find("%PDF-") != std::string_view::npos; }

// Linking poppler would put the tools under the GPL, and slow every start.
sheet::Lines lines_of_pdf(io::Input& input) {
  if (!io::is_program("pdftotext")) {
    throw core::Error{input.where(),
                      "a PDF is read with pdftotext, which is not on the PATH; install poppler-utils, "
                      "or import the sheet's text"};
  }
  const std::string pdf = input.read_all(kMaxPdfBytes, "a PDF");
  const io::Completion done = io::run_program({.arguments = {"pdftotext", "-bbox", "-enc", "UTF-8", "-", "-"},
                                               .input = pdf,
                                               .timeout = kPdfTimeout,
                                               .max_output = kMaxBoxBytes});
  if (done.timed_out || done.output.size() >= kMaxBoxBytes)
    throw core::Error{input.where(),
                      "it is too long to read; take one panel's pages out of it, with qpdf --pages"};
  if (done.status == 0) return sheet::lines_of_boxes(done.output);
  // Status 3 is a refusal to copy text.
  if (done.status == 3 || core::ifind(done.errors, "password") != std::string::npos) {
    throw core::Error{input.where(),
                      "it is encrypted; import the text that 'pdftotext -layout -upw PASSWORD' gives, "
                      "or ask for a copy without a password"};
  }
  const auto errors = core::words(done.errors, "\r\n");
  throw core::Error{input.where(), "the PDF is damaged or cut short (pdftotext says {}); fetch it again",
                    core::quoted(errors.empty() ? "nothing" : errors.back())};
}

// Few sheets are free of small contradictions. The figures stay as printed, and the draft names them.
std::string sheet_errata(const cli::Session& session, const std::string& draft, const core::Location& where) {
  std::string text;
  for (const core::Check& check : lint::contradictions(spec::parse(draft))) {
    session.warn(where, fmt::format("{}; see whether the sheet says so", check.hint));
    if (text.empty()) text = "\nerrata:  # each is the sheet's own slip, or a figure that was misread\n";
    text += fmt::format("  {}: {}\n", check.id, io::json_string(fmt::format("As read, {}.", check.hint)));
  }
  return text;
}

}  // namespace

bool is_datasheet(io::Input& input) {
  return is_pdf(input) || sheet::looks_like_datasheet(io::peek_text(input, kDatasheetPeekBytes));
}

void import_sheet(cli::Session& session, io::Input& input, const sheet::Overrides& overrides) {
  sheet::Lines lines = is_pdf(input)
                           ? lines_of_pdf(input)
                           : sheet::lines_of_text(io::read_text(input, sheet::kMaxTextBytes,
                                                                "a datasheet's text", io::Typography::keep));
  const std::string draft = sheet::import_spec(std::move(lines), input.name(), overrides, session.warner());
  session.output().write(draft + sheet_errata(session, draft, input.where()));
}
