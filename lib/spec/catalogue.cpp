#include "spec/catalogue.h"

#include <algorithm>
#include <climits>
#include <filesystem>

#include "core/text.h"
#include "spec/built_in.h"
#include "spec/search_path.h"

namespace spec {
namespace {

using Specs = std::vector<SpecFile>;

// The first batch of shipped specs comes before the user's, and every later one after.
constexpr int kUsersRank = 1;

std::string model_key(const SpecFile& spec) { return core::name_key(spec.model); }
bool is_drivers(const SpecFile& spec) { return spec.built_in != nullptr && spec.built_in->from_driver; }

int rank_of(const SpecFile& spec) {
  if (spec.built_in != nullptr) return spec.built_in->release == 0 ? 0 : kUsersRank + spec.built_in->release;
  const std::string key = model_key(spec);
  const bool hides_a_first = std::ranges::any_of(
      built_in_specs(), [&](const BuiltInSpec& each) { return each.release == 0 && each.key.str() == key; });
  return hides_a_first ? 0 : kUsersRank;
}

/// The user's specs and the built-in ones together, without those that are hidden or skipped.
struct Catalogue {
  SearchPath path;
  Specs skip;

  [[nodiscard]] Specs visible(Specs specs) const {
    std::erase_if(specs, [&](const SpecFile& spec) {
      return std::ranges::any_of(skip, [&](const SpecFile& skipped) { return spec.same_file(skipped); });
    });
    std::ranges::stable_sort(
        specs, {}, [](const SpecFile& spec) { return std::pair{model_key(spec), is_drivers(spec)}; });
    specs.erase(std::ranges::unique(specs, {}, model_key).begin(), specs.end());
    return specs;
  }

  [[nodiscard]] Specs starting_with(std::string_view key) const {
    Specs specs = path.starting_with(key);
    for (const BuiltInSpec& spec : built_in_specs()) {
      if (spec.key.str().starts_with(key)) specs.push_back(SpecFile::of(spec));
    }
    return visible(std::move(specs));
  }

  [[nodiscard]] std::optional<SpecFile> with_model(std::string_view key) const {
    const Specs specs = starting_with(key);
    return !specs.empty() && model_key(specs[0]) == key ? std::optional{specs[0]} : std::nullopt;
  }

  [[nodiscard]] std::optional<SpecFile> with_compatible(std::string_view compatible) const {
    for (const SpecFile& spec : path.with_compatible(compatible)) {
      if (!visible({spec}).empty()) return spec;
    }
    std::optional<SpecFile> found;
    for (const BuiltInSpec& spec : built_in_specs()) {
      if (!core::is_one_of(compatible, spec.compatible.str()) || (found && !is_drivers(*found))) continue;
      if (auto same_model = with_model(spec.key.str())) found = std::move(same_model);
    }
    return found;
  }
};

std::string models_text(const Specs& specs) {
  constexpr size_t kShown = 8;
  const size_t most = specs.size() > kShown ? kShown - 1 : kShown;
  return core::join_first(core::names_of(specs, &SpecFile::model), most, " or {} more", " or ");
}

/// What a name fits. It means a spec when just one is `chosen`.
struct Fit {
  Specs chosen;
  Specs passed_over;  // the user's, that it fits as well
};

Fit fit_of(const Catalogue& catalogue, std::string_view name, const std::string& file_of_that_name) {
  const std::string key = core::name_key(name);
  const Specs matches = key.empty() ? Specs{} : catalogue.starting_with(key);
  const bool exact = !matches.empty() && model_key(matches[0]) == key;
  if (exact && !is_drivers(matches[0])) return {{matches[0]}};
  if (auto spec = name.find(',') != std::string_view::npos ? catalogue.with_compatible(name) : std::nullopt)
    return {{std::move(*spec)}};

  const int best = matches.empty() ? INT_MAX : rank_of(std::ranges::min(matches, {}, rank_of));
  if (best > kUsersRank) {
    if (std::error_code ignored; std::filesystem::is_regular_file(file_of_that_name, ignored))
      return {{{std::string{name}, file_of_that_name}}};
    if (exact) return {{matches[0]}};
  }
  Fit fit;
  for (const SpecFile& spec : matches) {
    const int rank = rank_of(spec);
    if (rank == best || rank == kUsersRank) (rank == best ? fit.chosen : fit.passed_over).push_back(spec);
  }
  return fit;
}

// A name from the cache is held against its file before it is believed.
bool is_confirmed(const Fit& fit) {
  if (fit.chosen.size() != 1) return false;
  const SpecFile& spec = fit.chosen[0];
  if (spec.built_in != nullptr) return true;
  const SpecFile now = SpecFile::at(spec.path);
  return now.model == spec.model && core::iequals(now.compatible, spec.compatible);
}

std::string cure_for_unknown(std::string_view name, const Catalogue& catalogue) {
  std::vector<std::string> names;
  for (const SpecFile& spec : catalogue.starting_with("")) {
    if (name.find(',') == std::string_view::npos) {
      names.push_back(spec.model);
    } else {
      for (const std::string_view compatible : core::words(spec.compatible)) names.emplace_back(compatible);
    }
  }
  const std::string near = core::nearest(name, names);
  return near.empty() ? "'panel-spec list' shows those that are known, and 'panel-spec import' drafts another"
                      : fmt::format("did you mean '{}'?", near);
}

}  // namespace

std::vector<SpecFile> known_specs() {
  Specs specs = Catalogue{SearchPath{SearchPath::Age::current}}.starting_with("");
  std::ranges::stable_sort(specs, {}, is_drivers);
  return specs;
}

std::vector<SpecFile> datasheet_specs() {
  Specs specs = known_specs();
  std::erase_if(specs, is_drivers);
  return specs;
}

SpecFile default_spec() { return find_spec(built_in_specs().front().model.str()); }

SpecFile find_spec(std::string_view name, const std::string& folder, const std::vector<SpecFile>& skip,
                   const core::Warn& warn) {
  namespace fs = std::filesystem;
  const fs::path path = name == "-" ? fs::path{name} : fs::path{folder} / name;
  if (name == "-" || name.find('/') != std::string_view::npos || has_spec_extension(name))
    return {path.stem(), path};

  Catalogue catalogue{SearchPath{SearchPath::Age::recent}, skip};
  Fit fit = fit_of(catalogue, name, path);
  if (catalogue.path.may_be_stale() && !is_confirmed(fit)) {
    catalogue.path = SearchPath{SearchPath::Age::current};
    fit = fit_of(catalogue, name, path);
  }
  if (fit.chosen.empty())
    throw core::Error{"no panel is called {}; {}", core::quoted(name), cure_for_unknown(name, catalogue)};
  if (fit.chosen.size() > 1)
    throw core::Error{"{} could be {}; type more of the name", core::quoted(name), models_text(fit.chosen)};
  if (warn && !fit.passed_over.empty()) {
    warn({}, fmt::format("{} means {}; type more of the name for {}", core::quoted(name), fit.chosen[0].model,
                         core::printable(models_text(fit.passed_over))));
  }
  return std::move(fit.chosen[0]);
}

std::optional<SpecFile> find_by_compatible(std::string_view compatible) {
  return Catalogue{SearchPath{SearchPath::Age::recent}}.with_compatible(compatible);
}

std::optional<SpecFile> find_driver_spec(std::string_view compatible) {
  for (const BuiltInSpec& spec : built_in_specs()) {
    if (spec.from_driver && core::is_one_of(compatible, spec.compatible.str())) return SpecFile::of(spec);
  }
  return std::nullopt;
}

}  // namespace spec
