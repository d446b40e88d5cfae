format: 1
model: V296W1-L02
maker: Chi Mei Optoelectronics
description: 30" television module, 16 CCFLs
datasheet: {version: "2.0", status: approval, date: 2003-10-17, first-issued: 2002,
            note: The revision history dates this version to 21 October.}
resolution: {width: 1280, height: 768, section: "1.4"}

general:
  section: "1.4"
  technology: a-Si TFT, Super MVA
  arrangement: RGB vertical stripe
  colours: 16.7M
  mode: normally-black
  surface: anti-glare and anti-reflective (under 2%), 2H hard coating, haze 40%
  diagonal:       29.53 in
  active-width:   643.2 mm
  active-height:  385.92 mm
  subpixel-width: 0.1675 mm
  pixel-height:   0.5025 mm

mechanical:
  section: "1.5"
  width:        {typ: 683.6,  unit: mm}
  height:       {typ: 433.6,  unit: mm}
  depth:        {max: 43,     unit: mm, condition: without connectors,
                 note: The revision history gives 43.5 mm with the inverter.}
  bezel-width:  {typ: 648.8,  unit: mm, section: "1.4"}
  bezel-height: {typ: 391.52, unit: mm, section: "1.4"}
  weight:       {typ: 5500,   unit: g}

absolute:
  section: "2.2.1"
  vcc:            {min: -0.3, max: 6.0,  unit: V}
  logic:          {min: -0.3, max: 4.3,  unit: V}
  lamp-voltage:   {           max: 2500, unit: V,   section: "2.2.2", condition: 6.0 mA}
  lamp-current:   {           max: 6.5,  unit: mA,  section: "2.2.2"}
  lamp-frequency: {           max: 80,   unit: kHz, section: "2.2.2"}

environment:
  section: "2.1"
  ambient:   {min: 0,   max: 50,  unit: C, note: Below 10 C the picture may be slower.}
  storage:   {min: -20, max: 60,  unit: C}
  surface:   {min: 0,   max: 60,  unit: C}
  humidity:  {          max: 90,  unit: "%"}
  wet-bulb:  {          max: 39,  unit: C}
  wet-bulb-above: 40 C
  condensation: forbidden
  shock:     {          max: 100, unit: G, condition: "2 ms half sine, once each way on each axis"}
  vibration: {          max: 1.0, unit: G, condition: "10-500 Hz, 10 min, once on each axis"}

electrical:
  section: "3.1"
  note: The currents are at 5 V, 25 C and 60 Hz.
  vcc:              {min: 4.5,   typ: 5.0,  max: 5.5,   unit: V}
  ripple:           {                       max: 200,   unit: mV}
  inrush:           {                       max: 3.0,   unit: A}
  current-white:    {            typ: 1.5,              unit: A}
  current-black:    {            typ: 0.8,              unit: A}
  current-vstripe:  {            typ: 1.2,              unit: A}
  lvds-high:        {min: 100,                          unit: mV, basis: corrected, printed: {min: "-", max: 100},
                     note: "The sheet gives the receiver's thresholds, at most +100 mV and at least -100 mV. A signal must pass them."}
  lvds-low:         {                       max: -100,  unit: mV, basis: corrected, printed: {min: -100, max: "-"},
                     note: As lvds-high.}
  lvds-common-mode: {min: 1.125, typ: 1.25, max: 1.375, unit: V}
  lvds-termination: {            typ: 100,              unit: ohm, note: The cable should be 50 ohm a wire.}

backlight:
  section: "3.2"
  type: ccfl
  count: 16
  driver: external
  efficiency: 80%
  note: The overview calls the inverter built in, but the sheet gives only lamp connectors and tells the user
    how to design one.
  lamp-voltage:    {min: 1053, typ: 1170, max: 1287, unit: V, condition: (4.5) mA}
  lamp-current:    {min: 4.2,  typ: 4.5,  max: 4.8,  unit: mA}
  lamp-start:      {min: 1560,            max: 3000, unit: V}
  lamp-start-cold: {min: 1870,            max: 3000, unit: V}
  lamp-frequency:  {min: 57,   typ: 62,   max: 67,   unit: kHz,
                    note: Keep it away from the line rate and its harmonics.}
  lamp-asymmetry:  {                      max: 10,   unit: "%", basis: assumed,
                    note: "Note 6 asks for a symmetric waveform, and gives no tolerance. 10% is usual for CCFLs."}
  backlight-power: {           typ: 105,             unit: W, condition: "(4.5) mA, inverter losses included"}
  life:            {min: 50000,                      unit: h, condition: "(4.2) to (4.8) mA, 25 C",
                    note: "Until the brightness has halved, or under 80% of the length keeps 70% of the centre's."}

connectors:
  lvds:
    section: "5.1"
    parts: [JAE FI-SE30P-HF]
    pins: {1-7: NC, 8: GND, 9: RX3+, 10: RX3-, 11: RXCLK+, 12: RXCLK-, 13-14: GND,
           15: RX2+, 16: RX2-, 17: RX1+, 18: RX1-, 19: RX0+, 20: RX0-, 21-25: GND, 26-30: VCC}
  backlight:
    section: "5.2"
    parts: [JST BHR-03VS-1]
    mates: [JST SM02(8.0)B-BHS-1TB]
    pins: {1: {name: HV, note: pink}, 2: {name: HV, note: white}}
  backlight-return:
    section: "5.2"
    parts: [JST ZHR-2]
    mates: [JST S2B-ZR-SM3A-TF]
    pins: {1: {name: LV, note: grey}, 2: NC}

lvds:
  section: "5.4"
  links: 1
  mapping: vesa-24
  syncs: low
  note: HSYNC and VSYNC must be held low (section 6.1). The sheet calls the first pixel even, which has no
    effect on one link.

timing:
  section: "6.1"
  note: Blanking is the total less the active part.
  clock:   {min: 62,   typ: 81,   max: 82, unit: MHz}
  refresh: {           typ: 60,   max: 64, unit: Hz}
  htotal:  {min: 1450, typ: 1688, max: 2000}
  vtotal:  {min: 780,  typ: 806,  max: 850}

power-sequence:
  section: "6.2"
  basis: assumed
  note: The order is stated. The times were in a figure that is lost from our copy, so these are the cautious
    end of the family's.
    No input may float while the power is on, and the off time starts once the panel has discharged.
  intervals:
    vcc-rise:                {min: 0.5, max: 10, unit: ms}
    vcc-to-signal:           {min: 0,   max: 50, unit: ms}
    signal-to-backlight:     {min: 500,          unit: ms}
    backlight-to-signal-off: {min: 100,          unit: ms}
    signal-off-to-vcc:       {min: 0,   max: 50, unit: ms}
    off-time:                {min: 1000,         unit: ms}
    lamp-strike:             {above: 1, unit: s, section: "3.2", basis: stated,
                              note: A shorter start may not light the lamps.}

optics:
  section: "7.2"
  luminance:         {min: 450, typ: 500, unit: cd/m2}
  luminance-average: {min: 400, typ: 450, unit: cd/m2}
  contrast:          {min: 400, typ: 500}
  white-variation:   {max: 1.6}
  cross-talk:        {max: 4.0, unit: "%"}
  rise-time:         {symbol: TR, typ: 15,   max: 25, unit: ms, note: The figure is lost; TR is taken as black to white.}
  fall-time:         {symbol: TF, typ: 10,   max: 20, unit: ms}
  grey-to-grey:      {            typ: 16.6, max: 25, unit: ms}
  red-x:   {min: 0.614, typ: 0.644, max: 0.674}
  red-y:   {min: 0.301, typ: 0.331, max: 0.361}
  green-x: {min: 0.240, typ: 0.270, max: 0.300}
  green-y: {min: 0.574, typ: 0.604, max: 0.634}
  blue-x:  {min: 0.112, typ: 0.142, max: 0.172}
  blue-y:  {min: 0.044, typ: 0.074, max: 0.114}
  white-x: {min: 0.255, typ: 0.285, max: 0.315}
  white-y: {min: 0.263, typ: 0.293, max: 0.323}
  cct:     9300 K
  gamut:   {min: 72, typ: 75, unit: "%"}
  viewing-right: {min: 80, typ: 85, unit: deg}
  viewing-left:  {min: 80, typ: 85, unit: deg}
  viewing-up:    {min: 80, typ: 85, unit: deg}
  viewing-down:  {min: 80, typ: 85, unit: deg}
  method:
    warm-up: 60 min
    uniformity: max/min
    viewing-contrast: 10
    grey-levels: [0, 63, 127, 191, 255]
    grey-to-grey: unstated
    note: The grey levels and the CA-210 survive only in the revision history. The viewing angles must also
      be free of grey-scale inversion, which contrast does not show.
    instruments: [Minolta CA-210, Eldim EZ-Contrast 160R]
    geometry:
      basis: assumed
      note: The figures that place the five points and the cross-talk box are lost.
      points: [[0.25, 0.25], [0.75, 0.25], [0.25, 0.75], [0.75, 0.75], [0.5, 0.5]]
      cross-talk: {grey: 128, box: [[0.25, 0.25], [0.75, 0.75]],
                   points: [[0.5, 0.125], [0.125, 0.5], [0.875, 0.5], [0.5, 0.875]]}
  conditions:
    section: "7.1"
    ambient:        {typ: 25, tolerance: 2,  unit: C}
    humidity:       {typ: 50, tolerance: 10, unit: "%"}
    vcc:            5.0 V
    lamp-current:   4.5 mA
    lamp-frequency: 55 kHz

labels:
  section: "9.1"
  printed-years: [2000, 2009]
  note: The sheet gives nine year codes, 1 to 9, for ten years. The digit is taken as the year's last.
  layouts:
    serial:
      description: the maker's serial ID
      basis: assumed
      note: The code tables are stated. The figure with the order of the fields is lost, so it is the siblings'.
      fields:
        - {name: internal-1, length: 2}
        - {name: revision,   length: 2}
        - {name: internal-2, length: 1}
        - {name: internal-3, length: 2}
        - {name: year,       alphabet: 0-9}
        - {name: month,      counts: 1-9 A-C}
        - {name: day,        counts: 1-9 A-H J-N P-T V-Y}
        # The sheet shows only numbers here. A letter draws a warning, and I and O are taken as misread.
        - {name: line,       alphabet: 0-9 A-H J-N P-Z, usual: 0-9}
        - {name: sequence,   length: 4, alphabet: 0-9 A-H J-N P-Z, usual: 0-9}

packing:
  section: "8.1"
  per-box:       3
  box-length:    790 mm
  box-width:     280 mm
  box-height:    564 mm
  box-weight:    19 kg
  pallet-weight: {typ: 175, unit: kg, section: "8.2"}
  pallet: 1100 x 1100 x 135 mm, and 1273 mm high when stacked

errata:
  typical-rate: The typical clock and totals make 59.54 Hz, not 60.
  fastest-mode: The largest totals at 64 Hz make 108.8 MHz. Each limit holds on its own.
  tolerance.blue-y: Blue y runs from 0.03 under its typical value to 0.04 over; the other seven are 0.03 both ways.
  gamut: The typical primaries give 73.7% of NTSC, not the typical 75%. That is still above the minimum.
  condition.lamp-frequency: The optical test drives the lamps at 55 kHz, under their own 57 kHz minimum.
  absolute.lamp-start: The starting voltage may reach 3000 V, above the absolute maximum of 2500 V.
  absolute.lamp-start-cold: As at 25 C.
