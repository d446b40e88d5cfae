#include <algorithm>

#include "core/text.h"
#include "optics/formats/cgats.h"
#include "optics/formats/columns.h"
#include "optics/formats/formats.h"
#include "optics/formats/measurements.h"

namespace optics {
namespace {

std::vector<Spectrum> cgats_spectra(io::Input& input) {
  std::vector<Spectrum> spectra;
  for (Patch& patch : read_cgats(input).patches) {
    if (!patch.spectrum)
      throw core::Error{input.where(patch.line), "the set has no SPEC_ fields; give a spectrometer's file"};
    if (!patch.has_drive) patch.pattern = Pattern::from_colour(to_xy(tristimulus(*patch.spectrum)));
    patch.spectrum->name = patch.pattern ? patch.pattern->name() : "sample " + patch.id;
    spectra.push_back(std::move(*patch.spectrum));
  }
  return spectra;
}

std::optional<Column> wavelength_column(const io::Header& header) {
  return header.size() > 1 ? find_column(header, "wavelength nm lambda λ wl") : std::nullopt;
}

std::vector<Spectrum> table_spectra(io::Input& input) {
  io::Table table{
      input,
      {.is_header = [](const io::Header& header) { return wavelength_column(header).has_value(); },
       .cure = "give the wavelength in nm and a column for each spectrum",
       .headerless_columns = 2}};
  const Column wavelength = wavelength_column(table.header()).value_or(Column{});
  std::vector<Spectrum> spectra;
  for (size_t values = 0; table.next();) {
    const auto nm = read_cell(table, wavelength, "nm");
    if (!nm) throw core::Error{table.where(), "the wavelength is empty; fill it in, or remove the row"};
    spectra.resize(std::max(spectra.size(), table.cells().size()));
    for (size_t i = 0; i < table.cells().size(); ++i, ++values) {
      if (const auto power = i != wavelength.index ? table.number(i) : std::nullopt)
        spectra[i].bands.push_back({*nm, *power});
    }
    if (values > kMaxCurveValues)
      throw core::Error{table.where(), "more than {} values; split the file", kMaxCurveValues};
  }
  for (size_t i = 0; i < spectra.size(); ++i) {
    spectra[i].name = i < table.header().size() ? table.header()[i].name : fmt::format("column {}", i + 1);
  }
  std::erase_if(spectra, [](const Spectrum& spectrum) { return spectrum.bands.empty(); });
  for (Spectrum& spectrum : spectra) validate(spectrum);
  return spectra;
}

}  // namespace

std::vector<Spectrum> read_spectra(io::Input& input) {
  return core::at(input.where(), [&] {
    auto spectra = is_cgats(io::peek_text(input)) ? cgats_spectra(input) : table_spectra(input);
    if (spectra.empty()) throw core::Error{"it holds no spectrum; add rows under the header"};
    return spectra;
  });
}

}  // namespace optics
