# Drafted from datasheet.txt.
# Each figure stands under the line that it was read from, and gives no pass until it is accepted
# with 'panel-spec review'.
format: 1
model: "EX121WX1-A01"
# p. 2: Pixel number  1280 x RGB x 800  pixel
resolution: {width: 1280, height: 800, basis: extracted, page: 2}

general:
  # p. 2: Active area  261.12 (H) x 163.2 (V)  mm
  active-width: {typ: 261.12, unit: mm, basis: extracted, page: 2, section: "1"}
  # p. 2: Active area  261.12 (H) x 163.2 (V)  mm
  active-height: {typ: 163.2, unit: mm, basis: extracted, page: 2, section: "1"}

absolute:
  # p. 2: Power supply voltage  VDD  -0.3  4.0  V
  vcc: {min: -0.3, max: 4, unit: V, basis: extracted, page: 2, section: "2"}

environment:
  # p. 2: Operating temperature  TOP  -20  70  °C
  ambient: {min: -20, max: 70, unit: C, basis: extracted, page: 2, section: "2"}
  # p. 2: Storage temperature  TST  -30  80  °C
  storage: {min: -30, max: 80, unit: C, basis: extracted, page: 2, section: "2"}

electrical:
  # p. 2: Power supply voltage  VDD  3.0  3.3  3.6  V
  vcc: {min: 3, typ: 3.3, max: 3.6, unit: V, basis: extracted, page: 2, section: "3.1"}
  # p. 2: Rush current  IRUSH  -  -  1500  mA
  inrush: {max: 1.5, unit: A, basis: extracted, page: 2, section: "3.1"}

connectors:
  lvds:
    basis: extracted
    page: 3
    pins:
      1: "VDD"             # p. 3: 1  VDD  +3.3 V  9  GND  Ground
      2: "VDD"             # p. 3: 2  VDD  +3.3 V  10  RX2-  LVDS lane 2
      3: "GND"             # p. 3: 3  GND  Ground  11  RX2+  LVDS lane 2
      4: "RX0-"            # p. 3: 4  RX0-  LVDS lane 0  12  RXCLK-  LVDS clock
      5: "RX0+"            # p. 3: 5  RX0+  LVDS lane 0  13  RXCLK+  LVDS clock
      6: "GND"             # p. 3: 6  GND  Ground  14  GND  Ground
      7: "RX1-"            # p. 3: 7  RX1-  LVDS lane 1  15  RX3-  LVDS lane 3
      8: "RX1+"            # p. 3: 8  RX1+  LVDS lane 1  16  RX3+  LVDS lane 3
      9: "GND"             # p. 3: 1  VDD  +3.3 V  9  GND  Ground
      10: "RX2-"           # p. 3: 2  VDD  +3.3 V  10  RX2-  LVDS lane 2
      11: "RX2+"           # p. 3: 3  GND  Ground  11  RX2+  LVDS lane 2
      12: "RXCLK-"         # p. 3: 4  RX0-  LVDS lane 0  12  RXCLK-  LVDS clock
      13: "RXCLK+"         # p. 3: 5  RX0+  LVDS lane 0  13  RXCLK+  LVDS clock
      14: "GND"            # p. 3: 6  GND  Ground  14  GND  Ground
      15: "RX3-"           # p. 3: 7  RX1-  LVDS lane 1  15  RX3-  LVDS lane 3
      16: "RX3+"           # p. 3: 8  RX1+  LVDS lane 1  16  RX3+  LVDS lane 3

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
  # p. 4: Period  Th  1360  1440  1560
  htotal: {min: 1360, typ: 1440, max: 1560, basis: extracted, page: 4, section: "5"}
  # p. 4: Period  Tv  810  823  900
  vtotal: {min: 810, typ: 823, max: 900, basis: extracted, page: 4, section: "5"}

power-sequence:
  intervals:
    # See the sheet's diagram for the edges of the times left out here. Enter each under its NAME:
    # vcc-rise, vcc-to-signal, signal-to-backlight, backlight-to-signal-off, signal-off-to-vcc, off-time, vcc-fall
    backlight-to-signal-off: {basis: missing}
    signal-off-to-vcc: {basis: missing}
    off-time: {basis: missing}
    # p. 4: T1  VDD rise time  0.5  10  ms
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: extracted, page: 4, section: "6", symbol: "T1"}
    # p. 4: T2  VDD on to valid LVDS data  0  50  ms
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: extracted, page: 4, section: "6", symbol: "T2"}
    # p. 4: T3  LVDS data to backlight on  200  -  ms
    signal-to-backlight: {min: 200, unit: ms, basis: extracted, page: 4, section: "6", symbol: "T3"}
    # Left out, T4: its row does not name its edges. NAME: {symbol: T4, min: 200, unit: ms}
    #   p. 4: T4  200  -  ms
