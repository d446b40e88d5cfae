format: 1
model: "EX121WX1-A01"
# p. 2: Pixel number  1280 x RGB x 800  pixel
resolution: {width: 1280, height: 800, basis: extracted, page: 2}

general:
  # p. 2: Active area  261.12 (H) x 163.2 (V)  mm
  active-width: {typ: 261.12, unit: mm, basis: extracted, page: 2, section: "1"}
  # p. 2: Active area  261.12 (H) x 163.2 (V)  mm
  active-height: {typ: 163.2, unit: mm, basis: extracted, page: 2, section: "1"}
lvds:
  # p. 3: 5  RX0+  LVDS lane 0  13  RXCLK+  LVDS clock
  links: 1
  links-basis: extracted
  links-page: 3
  # p. 3: The data are in VESA format.
  mapping: vesa-24
  mapping-basis: extracted
  mapping-page: 3

timing:
  # p. 4: Clock frequency  1/Tc  66  71.1  80  MHz
  clock: {min: 66, typ: 71.1, max: 80, unit: MHz, basis: extracted, page: 4, section: "5"}
  # p. 4: Frame rate  Fr  55  60  65  Hz
  refresh: {min: 55, typ: 60, max: 65, unit: Hz, basis: extracted, page: 4, section: "5"}
