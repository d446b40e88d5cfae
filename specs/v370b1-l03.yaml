format: 1
model: V370B1-L03
maker: Chi Mei Optoelectronics
description: 37" television module, 10 CCFLs with inverter
datasheet: {version: "1.0", status: preliminary, date: 2009-10-08, first-issued: 2009}
resolution: {width: 1366, height: 768, section: "1.4"}

general:
  section: "1.4"
  technology: a-Si TFT, Super MVA
  arrangement: RGB vertical stripe
  colours: 16.7M
  mode: normally-black
  surface: anti-glare, 3H hard coating, haze 11%
  diagonal:       37.02 in
  active-width:   819.6 mm
  active-height:  460.8 mm
  subpixel-width: 0.2 mm
  pixel-height:   0.6 mm

mechanical:
  section: "1.5"
  width:         {min: 876,  typ: 877,   max: 878,   unit: mm}
  height:        {min: 516,  typ: 516.8, max: 517.6, unit: mm}
  depth:         {min: 35.4, typ: 36.4,  max: 37.4,  unit: mm, condition: to the rear}
  depth-overall: {min: 52,   typ: 53,    max: 54,    unit: mm, condition: to the inverter cover}
  bezel-width:   {           typ: 828.6,             unit: mm, section: "1.4"}
  bezel-height:  {           typ: 469.8,             unit: mm, section: "1.4"}
  weight:        {           typ: 7770,              unit: g}

absolute:
  section: "2.3.1"
  vcc:          {min: -0.3, max: 13.0, unit: V}
  logic:        {min: -0.3, max: 3.6,  unit: V}
  lamp-voltage: {           max: 3000, unit: V, section: "2.3.2", condition: 25 C}
  vbl:          {min: 0,    max: 30,   unit: V, section: "2.3.2"}
  control:      {min: -0.3, max: 7,    unit: V, section: "2.3.2"}

environment:
  section: "2.1"
  ambient:   {min: 0,   max: 50,  unit: C, note: Below 10 C the picture may be slower.}
  storage:   {min: -20, max: 60,  unit: C}
  surface:   {          max: 65,  unit: C}
  humidity:  {          max: 90,  unit: "%"}
  wet-bulb:  {          max: 39,  unit: C}
  wet-bulb-above: 40 C
  condensation: forbidden
  shock:     {          max: 50,  unit: G, condition: "11 ms half sine, once each way on each axis"}
  vibration: {          max: 1.0, unit: G, condition: "10-200 Hz, 10 min, once on each axis"}
  long-storage: {min: 0, max: 35, unit: C, advice: true, section: "2.2"}

electrical:
  section: "3.1"
  note: The currents are at 12 V, 25 C and 60 Hz.
  vcc:              {min: 10.8, typ: 12,   max: 13.2, unit: V}
  inrush:           {                      max: 3,    unit: A, condition: Vcc rising in 470 us}
  current-white:    {           typ: 0.50,            unit: A}
  current-hstripe:  {           typ: 0.63, max: 0.77, unit: A}
  current-black:    {           typ: 0.38,            unit: A}
  lvds-high:        {min: 100,                        unit: mV}
  lvds-low:         {                      max: -100, unit: mV}
  lvds-common-mode: {min: 1.0,  typ: 1.2,  max: 1.4,  unit: V}
  lvds-swing:       {min: 200,             max: 600,  unit: mV}
  lvds-termination: {           typ: 100,             unit: ohm, note: The cable should be 50 ohm a wire.}
  logic-high:       {min: 2.7,             max: 3.3,  unit: V}
  logic-low:        {min: 0,               max: 0.7,  unit: V}
  strap-resistor:   {                      below: 1,  unit: kohm, section: "5.1"}

backlight:
  section: "3.2.3"
  type: ccfl
  count: 10
  driver: built-in
  lamp-voltage:       {           typ: 990,             unit: V,   section: "3.2.1", condition: 8.6 mA}
  lamp-current:       {min: 8.1,  typ: 8.6,  max: 9.1,  unit: mA,  section: "3.2.1"}
  lamp-start:         {                      max: 1340, unit: V,   section: "3.2.1"}
  lamp-start-cold:    {                      max: 1730, unit: V,   section: "3.2.1"}
  lamp-frequency:     {min: 30,              max: 80,   unit: kHz, section: "3.2.1",
                       note: Keep it away from the line rate and its harmonics.}
  life:               {min: 50000,                      unit: h,   section: "3.2.1", condition: 9.1 mA,
                       note: "Until the brightness has halved, or under 80% of the length keeps 70% of the centre's."}
  backlight-power:    {           typ: 86.4,            unit: W,   section: "3.2.2", condition: 8.6 mA}
  vbl:                {min: 22.8, typ: 24,   max: 25.2, unit: V,   section: "3.2.2"}
  vbl-current:        {           typ: 3.6,             unit: A,   section: "3.2.2", condition: not dimmed}
  vbl-ripple:         {                      max: 912,  unit: mV,  section: "3.2.2", condition: 22.8 V}
  inverter-frequency: {min: 37,   typ: 40,   max: 43,   unit: kHz, section: "3.2.2"}
  dimming-frequency:  {min: 150,  typ: 160,  max: 170,  unit: Hz,  section: "3.2.2"}
  dimming-duty:       {min: 20,                         unit: "%", section: "3.2.2",
                       note: The sheet prints its "minimum duty ratio" in the typical column.}
  blon-high:          {min: 2.0,             max: 5.0,  unit: V}
  blon-low:           {min: 0,               max: 0.8,  unit: V, basis: corrected, printed: {max: 8.0},
                       note: "The three low levels read 8.0 V, which is above the high levels."}
  pwm-high:           {min: 2.0,             max: 5.0,  unit: V}
  pwm-low:            {min: 0,               max: 0.8,  unit: V, basis: corrected, printed: {max: 8.0},
                       note: As blon-low.}
  status-high:        {min: 3.0,  typ: 3.3,  max: 3.6,  unit: V}
  status-low:         {min: 0,               max: 0.8,  unit: V, basis: corrected, printed: {max: 8.0},
                       note: As blon-low.}
  ipwm-full:          {min: 3.15, typ: 3.3,  max: 3.45, unit: V}
  ipwm-least:         {           typ: 0,               unit: V}
  control-rise:       {                      max: 100,  unit: ms}
  control-fall:       {                      max: 100,  unit: ms}
  pwm-rise:           {                      max: 50,   unit: us}
  pwm-fall:           {                      max: 50,   unit: us}
  control-impedance:  {min: 1,                          unit: Mohm}

connectors:
  lvds:
    section: "5.1"
    parts: [Starconn 093G30-B0001A, Foxconn GS23302-1311S-7F]
    note: Our copy reads Faxconn.
    pins: {1-4: VCC, 5-7: GND, 8: {name: NC, note: internal use; leave open}, 9: SELLVDS, 10: ODSEL,
           11: GND, 12: RX0-,   13: RX0+,   14: GND, 15: RX1-, 16: RX1+, 17: GND, 18: RX2-, 19: RX2+,
           20: GND, 21: RXCLK-, 22: RXCLK+, 23: GND, 24: RX3-, 25: RX3+, 26: GND,
           27-29: {name: NC, note: internal use; leave open}, 30: GND}
  backlight:
    section: "5.3"
    parts: [CviLux CI0114M1HR0-LA]
    note: Wire exactly one of E_PWM and I_PWM, and do not change between them while the backlight is on.
      The runs of VBL and GND are read from merged cells.
    pins: {1-5: VBL, 6-10: GND, 11: {name: STATUS, note: "3.3 V when normal, 0 V on a fault"},
           12: E_PWM, 13: I_PWM, 14: BLON}
  lamp:
    section: "5.2"
    parts: [CviLux CPLEA4C1000]
    note: The high-voltage housing inside the module. The sheet gives no pins.

straps:
  SELLVDS: {section: "5.1", low: {mapping: vesa-24}, high: {mapping: jeida-24}, open: low}
  ODSEL:   {section: "5.1", low: {refresh: 60 Hz},   high: {refresh: 50 Hz},    open: low,
            note: Selects the overdrive table.}

lvds:
  section: "5.1"
  links: 1
  printed: {links: 2}
  mapping: vesa-24
  syncs: ignored
  note: The overview says two links; the pins and the timing table have one. The bit tables are lost from our
    copy, so VESA and JEIDA have their usual meanings.

timing:
  section: "6.1"
  note: Blanking is the total less the active part. Rate x totals must stay within the clock's limits.
  clock:         {min: 60,   typ: 76,   max: 82,  unit: MHz}
  refresh:      [{min: 47,   typ: 50,   max: 53,  unit: Hz},
                 {min: 57,   typ: 60,   max: 63,  unit: Hz}]
  htotal:        {min: 1442, typ: 1560, max: 1936}
  vtotal:        {min: 778,  typ: 806,  max: 888}
  jitter:        {                      max: 200, unit: ps}
  setup:         {min: 600,                       unit: ps}
  hold:          {min: 600,                       unit: ps}
  ssc:           {                      max: 2,   unit: "%"}
  ssc-frequency: {                      max: 200, unit: kHz}

power-sequence:
  section: "6.2"
  basis: assumed
  note: The order is stated. The cell's times were in a figure that is lost from our copy, so these are the
    cautious end of the family's. The inverter's delays are stated (T_PWM 100 ms; Ton, Ton1 and Toff 300 ms)
    but not the edges that they span, so these four satisfy every reading.
    No input may float while the power is on, and the off time starts once the panel has discharged.
  signals:
    straps:    {kind: logic, needs: vcc, optional: true, absolute: absolute.logic}
    signal:    {needs: [vcc, straps]}
    vbl:       {kind: supply, level: backlight.vbl, absolute: absolute.vbl}
    pwm:       {kind: pwm, needs: vbl, aliases: [e_pwm, i_pwm], absolute: absolute.control}
    backlight: {needs: [signal, pwm], absolute: absolute.control}
  order:
    signal-without-straps: {basis: assumed, note: That the straps settle first is good practice; no sheet says so.}
    pwm-without-vbl:       {section: "3.2.3"}
    backlight-without-pwm: {section: "3.2.3"}
  intervals:
    vcc-rise:                {min: 0.5, max: 10, unit: ms}
    vcc-to-signal:           {min: 0,   max: 50, unit: ms}
    signal-to-backlight:     {min: 500,          unit: ms}
    backlight-to-signal-off: {min: 100,          unit: ms}
    signal-off-to-vcc:       {min: 0,   max: 50, unit: ms}
    off-time:                {min: 1000,         unit: ms}
    vbl-rise:             {from: vbl.rise-start, to: vbl.on,       min: 30,  unit: ms, section: "3.2.3", basis: stated, symbol: Tr1}
    vbl-to-pwm:           {from: vbl.on,         to: pwm.on,       min: 300, unit: ms, section: "3.2.3"}
    pwm-to-backlight:     {from: pwm.on,         to: backlight.on, min: 300, unit: ms, section: "3.2.3"}
    backlight-to-pwm-off: {from: backlight.off,  to: pwm.off,      min: 300, unit: ms, section: "3.2.3"}
    pwm-off-to-vbl:       {from: pwm.off,        to: vbl.off,      min: 100, unit: ms, section: "3.2.3"}
    vbl-fall:             {from: vbl.off,        to: vbl.fall-end, min: 30,  unit: ms, section: "3.2.3", basis: stated, symbol: Tf1}
    lamp-strike:          {above: 1, unit: s, section: "3.2.1", basis: stated, note: A shorter start may not light the lamps.}

optics:
  section: "7.2"
  luminance:       {min: 360,  typ: 450, unit: cd/m2}
  contrast:        {min: 2000, typ: 3000}
  white-variation: {max: 1.3}
  cross-talk:      {max: 4.0, unit: "%"}
  grey-to-grey:    {typ: 6.5, max: 12, unit: ms, basis: tentative}
  red-x:   {typ: 0.645, tolerance: 0.03, basis: tentative}
  red-y:   {typ: 0.335, tolerance: 0.03, basis: tentative}
  green-x: {typ: 0.277, tolerance: 0.03, basis: tentative}
  green-y: {typ: 0.595, tolerance: 0.03, basis: tentative}
  blue-x:  {typ: 0.144, tolerance: 0.03, basis: tentative}
  blue-y:  {typ: 0.067, tolerance: 0.03, basis: tentative}
  white-x: {typ: 0.285, tolerance: 0.03}
  white-y: {typ: 0.293, tolerance: 0.03}
  gamut:   {min: 70, typ: 72, unit: "%"}
  viewing-right: {min: 80, typ: 88, unit: deg}
  viewing-left:  {min: 80, typ: 88, unit: deg}
  viewing-up:    {min: 80, typ: 88, unit: deg}
  viewing-down:  {min: 80, typ: 88, unit: deg}
  method:
    warm-up: 60 min
    uniformity: max/min
    viewing-contrast: 20
    grey-levels: [0, 123, 168, 202, 230, 255]
    instruments: [Autronic Conoscope Cono-80]
    geometry:
      basis: assumed
      note: The figures that place the five points and the cross-talk box are lost.
      points: [[0.25, 0.25], [0.75, 0.25], [0.25, 0.75], [0.75, 0.75], [0.5, 0.5]]
      cross-talk: {grey: 128, box: [[0.25, 0.25], [0.75, 0.75]],
                   points: [[0.5, 0.125], [0.125, 0.5], [0.875, 0.5], [0.5, 0.875]]}
  conditions:
    section: "7.1"
    ambient:            {typ: 25, tolerance: 2,   unit: C}
    humidity:           {typ: 50, tolerance: 10,  unit: "%"}
    lamp-current:       {typ: 11, tolerance: 0.5, unit: mA}
    inverter-frequency: {typ: 63, tolerance: 3,   unit: kHz}
    vcc:                12.0 V
    refresh:            60 Hz

labels:
  section: "8.1"
  printed-years: [2000, 2009]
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
  section: "9.1"
  per-box:    5
  box-length: 954 mm
  box-width:  378 mm
  box-height: 602 mm
  box-weight: 43.65 kg

errata:
  absolute.vcc: The absolute maximum, 13.0 V, is below the operating maximum, 13.2 V. The lower one binds.
  typical-rate: The typical clock and totals make 60.44 Hz, not 60.
  slowest-mode: The smallest totals at 47 Hz make 52.7 MHz. Note 1 of section 6.1 rules such corners out.
  fastest-mode: The largest totals at 63 Hz make 108.3 MHz. Note 1 of section 6.1 rules such corners out.
  condition.lamp-current: The optical test runs the lamps at 11 mA, above their own 9.1 mA maximum.
  condition.inverter-frequency: The optical test runs the inverter at 63 kHz, outside its own 37 to 43 kHz.
  label-years: The year code ends at 2009, the year of the sheet's first issue. A 0 is read as 2010, with a warning.
