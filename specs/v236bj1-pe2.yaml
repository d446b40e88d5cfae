format: 1
model: V236BJ1-PE2
maker: Innolux
description: 23.6" television open cell, without backlight
datasheet: {version: "2.0", status: approval, date: 2014-04-18, first-issued: 2014}
resolution: {width: 1366, height: 768, section: "1.2"}

general:
  section: "1.2"
  technology: TFT, on 0.5 mm array and 0.5 mm colour-filter glass
  arrangement: RGB vertical stripe
  colours: 16.7M
  mode: normally-black
  surface: anti-glare, haze 1%
  features: [cannot be rotated]
  diagonal:       23.6 in
  active-width:   521.4705 mm
  active-height:  293.184 mm
  subpixel-width: 0.12725 mm
  pixel-height:   0.38175 mm

mechanical:
  section: "1.2"
  width:            {           typ: 535.06,           unit: mm}
  height:           {           typ: 307.34,           unit: mm}
  depth:            {           typ: 1.315,            unit: mm}
  weight:           {min: 460,  typ: 500,    max: 540, unit: g,  section: "1.3"}
  connector-offset: {min: -0.5,              max: 0.5, unit: mm, section: "1.3"}
  mating-thickness: {min: 0.93,              max: 1.0, unit: mm, section: "5.1"}
  mounting: more than 2 mm between each COF driver and the backlight (section 8.1)

absolute:
  section: "2.3.1"
  vcc:   {min: -0.3, max: 13.5, unit: V}
  logic: {min: -0.3, max: 3.6,  unit: V}

environment:
  section: "2.1"
  note: The ratings are for the cell in Innolux's own module; the storage advice is for it in its packing.
  ambient:  {min: 0,   max: 50, unit: C, note: Below 10 C the picture may be slower.}
  storage:  {min: -20, max: 60, unit: C}
  surface:  {          max: 65, unit: C}
  humidity: {          max: 90, unit: "%"}
  wet-bulb: {          max: 39, unit: C}
  wet-bulb-above: 40 C
  condensation: forbidden
  long-storage:          {typ: 25, tolerance: 5,  unit: C,     advice: true, section: "2.2",
                          note: Section 8.1 allows spares 0 to 35 C.}
  long-storage-humidity: {typ: 50, tolerance: 10, unit: "%",   advice: true, section: "2.2"}
  shelf-life:            {max: 1,                 unit: month, advice: true, section: "2.2"}

electrical:
  section: "3.1"
  note: The currents and powers are at 12 V, 25 C and 60 Hz. Their cells slid in our copy, so they may be
    typical or maximum. Above them is a warning, not a failure.
  vcc:              {min: 10.8, typ: 12,  max: 13.2,  unit: V}
  ripple:           {                     below: 1.2, unit: V, note: Under 10% of the typical Vcc.}
  vcc-decay:        {                      max: 0,    unit: V, section: "6.2", note: "Note 6: Vcc must decay smoothly."}
  inrush:           {                     max: 3.9,   unit: A}
  current-white:    {                     max: 0.36,  unit: A, advice: true}
  current-black:    {                     max: 0.228, unit: A, advice: true}
  current-hstripe:  {                     max: 0.324, unit: A, advice: true}
  power-white:      {                     max: 4.32,  unit: W, advice: true}
  power-black:      {                     max: 2.736, unit: W, advice: true}
  power-hstripe:    {                     max: 3.888, unit: W, advice: true}
  lvds-high:        {min: 100,                        unit: mV}
  lvds-low:         {                     max: -100,  unit: mV}
  lvds-common-mode: {min: 1.0,  typ: 1.2, max: 1.4,   unit: V,
                     note: "This and the next two have no units in our copy, and take V370B1-L03's."}
  lvds-swing:       {min: 200,            max: 600,   unit: mV}
  lvds-termination: {           typ: 100,             unit: ohm}
  logic-high:       {min: 2.7,            max: 3.3,   unit: V, basis: assumed,
                     note: "The minimum is stated. The maximum is lost from our copy, and is V370B1-L03's."}
  logic-low:        {min: 0,              max: 0.7,   unit: V, basis: assumed, note: As logic-high.}

backlight:
  section: "1.1"
  type: none

connectors:
  lvds:
    section: "5.1"
    parts: [P-TWO 187098-30091, Foxconn GS23301-0321R-7H]
    mates: [JAE FI-X30HL]
    note: The Vcom chip behind SCL and SDA, its address and the flicker pattern are not public (section 5.4).
      A rig file names them.
    pins: {1-4: VCC, 5-7: GND, 8: {name: NC, note: internal use; leave open}, 9: SELLVDS,
           10: {name: NC, note: internal use; leave open},
           11: GND, 12: RX0-,   13: RX0+,   14: GND, 15: RX1-, 16: RX1+, 17: GND, 18: RX2-, 19: RX2+,
           20: GND, 21: RXCLK-, 22: RXCLK+, 23: GND, 24: RX3-, 25: RX3+, 26: GND,
           27: {name: NC, note: internal use; leave open},
           28: {name: SCL, note: I2C clock for Vcom}, 29: {name: SDA, note: I2C data for Vcom}, 30: GND}

straps:
  SELLVDS: {section: "5.1", low: {mapping: vesa-24}, high: {mapping: jeida-24}, open: high}

lvds:
  section: "5.1"
  links: 1
  mapping: jeida-24
  syncs: ignored
  note: The bit tables are lost from our copy, so VESA and JEIDA have their usual meanings.

timing:
  section: "6.1"
  note: Blanking is the total less the active part. Rate x totals must stay within the clock's limits.
  clock:         {min: 60,   typ: 76,   max: 82,  unit: MHz}
  refresh:      [{min: 47,   typ: 50,   max: 53,  unit: Hz},
                 {min: 57,   typ: 60,   max: 63,  unit: Hz}]
  htotal:        {min: 1446, typ: 1560, max: 1936}
  vtotal:        {min: 778,  typ: 806,  max: 986}
  jitter:        {                      max: 200, unit: ps}
  skew:          {min: -400,            max: 400, unit: ps}
  ssc:           {                      max: 2,   unit: "%"}
  ssc-frequency: {                      max: 200, unit: kHz}

power-sequence:
  section: "6.2"
  basis: assumed
  note: The order is stated, and that Vcc must fall smoothly. The times were in a figure that is lost from our
    copy, so these are the cautious end of the family's. The backlight is the one that the user adds.
    No input may float while the power is on, and the off time starts once the panel has discharged.
  signals:
    straps: {kind: logic, needs: vcc, optional: true, absolute: absolute.logic}
    signal: {needs: [vcc, straps]}
  order:
    signal-without-straps: {basis: assumed, note: That the straps settle first is good practice; no sheet says so.}
  intervals:
    vcc-rise:                {min: 0.5, max: 10, unit: ms}
    vcc-to-signal:           {min: 0,   max: 50, unit: ms}
    signal-to-backlight:     {min: 500,          unit: ms}
    backlight-to-signal-off: {min: 100,          unit: ms}
    signal-off-to-vcc:       {min: 0,   max: 50, unit: ms}
    off-time:                {min: 1000,         unit: ms}

optics:
  section: "7.2"
  transmittance:           {typ: 5.6, unit: "%", note: The sheet's "L1023" is full white (255).}
  transmittance-variation: {max: 1.42}
  contrast:                {min: 2000, typ: 3000}
  grey-to-grey:            {typ: 8.5, max: 20, unit: ms}
  red-x:   {typ: 0.658, tolerance: 0.03}
  red-y:   {typ: 0.325, tolerance: 0.03}
  green-x: {typ: 0.277, tolerance: 0.03}
  green-y: {typ: 0.583, tolerance: 0.03}
  blue-x:  {typ: 0.136, tolerance: 0.03}
  blue-y:  {typ: 0.104, tolerance: 0.03}
  white-x: {typ: 0.310, tolerance: 0.03}
  white-y: {typ: 0.350, tolerance: 0.03}
  viewing-right: 88 deg
  viewing-left:  88 deg
  viewing-up:    88 deg
  viewing-down:  88 deg
  method:
    warm-up: 60 min
    uniformity: max/min
    viewing-contrast: 20
    grey-levels: [0, 31, 63, 95, 127, 159, 191, 223, 255]
    illuminant: C
    instruments: [Autronic Conoscope Cono-80, Eldim EZ-Contrast 160R]
    geometry:
      basis: assumed
      note: The sheet says five points; the figure that places them is lost.
      points: [[0.25, 0.25], [0.75, 0.25], [0.25, 0.75], [0.75, 0.75], [0.5, 0.5]]
  conditions:
    section: "7.1"
    ambient:  {typ: 25,   tolerance: 2,   unit: C}
    humidity: {typ: 50,   tolerance: 10,  unit: "%"}
    vcc:      {typ: 12.0, tolerance: 1.2, unit: V}
    refresh:  60 Hz
    driver: the backlight of V236BJ1-LE2

labels:
  section: "9.1"
  printed-years: [2010, 2019]
  note: The year code is printed as 0 for 2010, 1 for 2011, 2 for 2012 and so on.
  layouts:
    serial:
      description: the maker's serial ID
      note: The last eight characters are stated. The figure that places the revision among the first seven is
        lost, so they are left whole.
      fields:
        - {name: internal, length: 7}
        - {name: year,     alphabet: 0-9}
        - {name: month,    counts: 1-9 A-C}
        - {name: day,      counts: 1-9 A-H J-N P-T V-Y}
        # The sheet shows only numbers here. A letter draws a warning, and I and O are taken as misread.
        - {name: line,     alphabet: 0-9 A-H J-N P-Z, usual: 0-9}
        - {name: sequence, length: 4, alphabet: 0-9 A-H J-N P-Z, usual: 0-9}
    panel-id:
      description: the panel ID on the cell
      note: The sheet gives a T and ten characters; the figure that explains them is lost.
      fields:
        - {name: prefix, fixed: T}
        - {name: id,     length: 10}

packing:
  section: "10.1"
  per-box:    20
  per-group:  720
  box-length: 630 mm
  box-width:  445 mm
  box-height: 130.5 mm
  box-weight: 12.2 kg

errata:
  typical-rate: The typical clock and totals make 60.44 Hz, not 60.
  slowest-mode: The smallest totals at 47 Hz make 52.9 MHz. Note 1 of section 6.1 rules such corners out.
  fastest-mode: The largest totals at 63 Hz make 120.3 MHz. Note 1 of section 6.1 rules such corners out.
