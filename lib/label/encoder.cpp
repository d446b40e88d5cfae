#include "label/encoder.h"

#include <algorithm>

#include "core/number.h"
#include "core/text.h"
#include "label/dating.h"

namespace label {
namespace {

std::pair<std::string, std::string_view> split_setting(std::string_view setting) {
  const size_t equals = setting.find('=');
  if (equals == std::string_view::npos)
    throw core::Error{"{} sets no field; write it like sequence=42", core::quoted(setting)};
  return {io::yaml_key(setting.substr(0, equals)), core::trim(setting.substr(equals + 1))};
}

// The first that has every field named; the shorter of two variants comes first.
Layout choose_layout(const spec::Panel& panel, std::string_view name,
                     const std::vector<std::string>& settings) {
  const std::vector<Layout> layouts = layouts_of(panel, name);
  if (panel.labels.layouts.empty())
    throw core::Error{"the spec of {} describes no label; add labels.layouts to it", panel.model};
  if (layouts.empty()) {
    throw core::Error{"{} has no layout {}; {}", panel.model, core::quoted(name),
                      core::suggest(name, core::names_of(panel.labels.layouts, &spec::LabelLayout::name))};
  }
  std::string unknown;
  std::vector<std::string> known;
  for (const Layout& layout : layouts) {
    std::vector<std::string> names;
    for (const Field& field : layout.fields) {
      if (field.name() == "year") names.emplace_back("date");
      if (!field.is_date_part()) names.push_back(field.name());
    }
    const auto lacking = std::ranges::find_if(settings, [&](const std::string& setting) {
      return std::ranges::count(names, split_setting(setting).first) == 0;
    });
    if (lacking == settings.end()) return layout;
    if (unknown.empty() || std::ranges::count(names, unknown) > 0)
      std::tie(unknown, known) = std::pair{split_setting(*lacking).first, names};
  }
  throw core::Error{"the label has no field {}; {}", core::quoted(unknown), core::suggest(unknown, known)};
}

std::string first_code(const Field& field) {
  if (!field.spec->fixed.empty()) return field.spec->fixed;
  if (!field.spec->codes.empty()) return field.spec->codes[0].first;
  return std::string(field.length(), field.allowed()[0]);
}

}  // namespace

Encoder::Encoder(const spec::Panel& panel, std::string_view layout, const std::vector<std::string>& settings)
    : layout_{choose_layout(panel, layout, settings)} {
  for (const Field& field : layout_.fields) text_ += first_code(field);
  std::vector<std::string> given;
  for (const std::string& setting : settings) {
    const auto [name, value] = split_setting(setting);
    if (std::ranges::count(given, name) > 0) throw core::Error{"{} is given twice; keep one", name};
    given.push_back(name);
    if (name == "date") {
      set_date(core::parse_date(value));
    } else {
      set(*std::ranges::find(layout_.fields, name, &Field::name), value);
    }
  }
  if (layout_.date_fields && !date_)
    throw core::Error{"the label needs a date; give it like date=2012-03-31"};
}

void Encoder::set(const Field& field, std::string_view value) {
  std::string code = core::upper(value);
  for (const auto& [known, word] : field.spec->codes) {
    if (core::iequals(word, value) || core::iequals(core::split(word, ',')[0], value)) code = known;
  }
  const bool is_number = !code.empty() && std::ranges::all_of(code, core::is_digit);
  if (is_number && code.size() < field.length()) code.insert(0, field.length() - code.size(), '0');
  if (code.size() != field.length() || !field.accepts(code)) {
    throw core::Error{"{} cannot be {}; give {}: {}", field.name(), core::quoted(value),
                      core::counted(field.length(), "character"), field.allowed()};
  }
  text_.replace(field.offset, field.length(), code);
}

void Encoder::set_date(core::Date date) {
  date_ = date;
  const std::array<size_t, 3> numbers{static_cast<size_t>(static_cast<int>(date.year())),
                                      static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day())};
  for (size_t i = 0; i < numbers.size(); ++i) {
    const Field& field = layout_.fields[layout_.date_fields->at(i)];
    std::string code =
        i == 0 ? fmt::format("{:04}", numbers[0]).substr(4 - field.length()) : std::to_string(numbers.at(i));
    if (const std::string& counts = field.spec->counts; numbers.at(i) <= counts.size())
      code = counts[numbers.at(i) - 1];
    set(field, code);
  }
}

std::string Encoder::label(long step) const {
  if (step == 0) return text_;
  const auto field = std::ranges::find(layout_.fields, "sequence", &Field::name);
  const bool counts = field != layout_.fields.end() &&
                      std::ranges::all_of(field->in(text_), core::is_digit) && field->length() < 18;
  if (!counts) throw core::Error{"the label has no sequence of digits to count in; make one label at a time"};
  const std::string code = fmt::format("{:0{}}", *core::to_integer(field->in(text_)) + step, field->length());
  if (code.size() > field->length())
    throw core::Error{"the sequence would run to {}, past its {} digits; make fewer", code, field->length()};
  return std::string{text_}.replace(field->offset, code.size(), code);
}

std::string Encoder::misreading() const {
  if (!date_) return "";
  const Dating read = date_of(text_, layout_, *date_);
  if (read.likeliest == date_) return "";
  if (!read.likeliest)
    return fmt::format("{} did not exist in {}, so the label will not decode to that date",
                       layout_.panel->model, static_cast<int>(date_->year()));
  return fmt::format("the label does not hold the decade, and its likeliest date is {}",
                     core::to_string(*read.likeliest));
}

}  // namespace label
