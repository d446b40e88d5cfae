format: 1
model: M236HGJ-L21
maker: Chimei Innolux
description: 23.6" monitor module, white LED backlight without converter
datasheet: {version: "3.0", status: approval, date: 2011-11, first-issued: 2011,
            note: The tick on the cover is lost from our copy. Version 3.0 is taken to be the approved one.}
resolution: {width: 1920, height: 1080, section: "1.2"}

general:
  section: "1.2"
  technology: a-Si TFT
  arrangement: RGB vertical stripe
  colours: 16.7M
  mode: normally-white
  surface: anti-glare, 3H hard coating, haze 25%
  features: [TCO 5.0, RoHS, halogen free, UL 60950-1, IEC 60950-1]
  diagonal:      23.547 in
  active-width:  {typ: 521.28, unit: mm, section: "2"}
  active-height: {typ: 293.22, unit: mm, section: "2"}
  pixel-width:   0.2715 mm
  pixel-height:  0.2715 mm
  total-power:   {max: 19.09, unit: W, basis: tentative}

mechanical:
  section: "2"
  width:          {min: 544.3,  typ: 544.8,  max: 545.3,  unit: mm}
  height:         {min: 320.0,  typ: 320.5,  max: 321.0,  unit: mm}
  depth:          {min: 8.5,    typ: 9,      max: 9.5,    unit: mm}
  bezel-width:    {min: 524.92, typ: 525.22, max: 525.52, unit: mm}
  bezel-height:   {min: 296.92, typ: 297.22, max: 297.52, unit: mm}
  weight:         {             typ: 2060,   max: 2160,   unit: g}
  display-offset: {                          max: 1,      unit: mm, section: Appendix}

absolute:
  section: "3.2.1"
  vcc:                 {min: -0.3,          max: 6.0, unit: V}
  logic:               {min: -0.3,          max: 3.6, unit: V}
  led-current:         {min: 0,    typ: 65, max: 69,  unit: mA, section: "3.2.2", condition: 100% duty}
  led-reverse-current: {                    max: 85,  unit: mA, section: "3.2.2",
                        note: Its unit is blank; this is that of the rows around it.}
  led-pulse-current:   {                    max: 150, unit: mA, section: "3.2.2", condition: "10 ms pulses, 10% duty"}
  led-pulse-width:     {max: 10, unit: ms, section: "3.2.2"}
  led-pulse-duty:      {max: 10, unit: "%", section: "3.2.2"}

environment:
  section: "3.1"
  ambient:  {min: 0,   max: 50, unit: C, note: Below 10 C the picture may be slower.}
  storage:  {min: -20, max: 60, unit: C}
  surface:  {min: 0,   max: 65, unit: C}
  humidity: {          max: 90, unit: "%"}
  wet-bulb: {          max: 39, unit: C}
  wet-bulb-above: 40 C
  condensation: forbidden
  shock:     {          max: 50,  unit: G, section: "6", condition: "11 ms half sine, once each way on each axis",
              note: The sheet rates neither this nor vibration. They are the levels of its reliability tests.}
  vibration: {          max: 1.5, unit: G, section: "6", condition: "RMS, 10-300 Hz, 30 min on each axis"}
  normal-ambient:        {typ: 20, tolerance: 15, unit: C,   advice: true, section: "9.3"}
  normal-humidity:       {typ: 65, tolerance: 20, unit: "%", advice: true, section: "9.3"}
  long-storage:          {min: 0,  max: 35,       unit: C,   advice: true, section: "9.2"}
  long-storage-humidity: {         below: 70,     unit: "%", advice: true, section: "9.2"}

electrical:
  section: "4.3.1"
  note: The maximum currents are at 5.0 V, 25 C and 75 Hz.
  vcc:              {min: 4.5,  typ: 5.0,  max: 5.5,  unit: V}
  ripple:           {                      max: 300,  unit: mV}
  inrush:           {           typ: 1.62, max: 3,    unit: A, condition: Vcc rising in 470 us}
  current-white:    {           typ: 0.39, max: 0.41, unit: A}
  current-black:    {           typ: 0.96, max: 1.19, unit: A}
  current-vstripe:  {           typ: 0.86, max: 0.94, unit: A}
  power:            {           typ: 4.8,  max: 5.95, unit: W}
  lvds-swing:       {min: 200,             max: 600,  unit: mV}
  lvds-common-mode: {min: 1.0,  typ: 1.2,  max: 1.4,  unit: V}
  logic-high:       {min: 2.64,            max: 3.6,  unit: V}
  logic-low:        {min: 0,               max: 0.66, unit: V}
  dip-voltage:      {min: 4.0,             max: 4.5,  unit: V,  section: "4.3.2"}
  dip-time:         {                      max: 20,   unit: ms, section: "4.3.2"}

backlight:
  section: "4.3.3"
  type: led
  count: 4
  driver: external
  led-voltage:     {typ: 43.4,  max: 47.6,  unit: V, condition: "65 mA, 100% duty"}
  led-current:     {typ: 65,    max: 69,    unit: mA, condition: 100% duty}
  backlight-power: {typ: 11.28, max: 13.14, unit: W, condition: "65 mA, 100% duty",
                    note: "The revision history has 12.76 W, and a least string voltage of 39.2 V. The table stands."}
  life:            {min: 40000,             unit: h, condition: "(65) mA, 25 C"}

connectors:
  lvds:
    section: "4.2"
    parts: [Foxconn GS23302-0011R-7H, P-TWO 187106-30091]
    mates: [JAE FI-X30H, JAE FI-X30HL, P-TWO 217007-013001, JAE JF05X030-1]
    pins: {1: RXO0-,  2: RXO0+,  3: RXO1-,  4: RXO1+,  5: RXO2-,  6: RXO2+,  7: GND,
           8: RXOC-,  9: RXOC+, 10: RXO3-, 11: RXO3+, 12: RXE0-, 13: RXE0+, 14: GND,
          15: RXE1-, 16: RXE1+, 17: GND,   18: RXE2-, 19: RXE2+, 20: RXEC-, 21: RXEC+,
          22: RXE3-, 23: RXE3+, 24: GND,   25-27: {name: NC, note: internal use; leave open}, 28-30: VCC}
  backlight:
    section: "4.3.4"
    parts: [FCN FF07-405-063A]
    pins: {1-2: {name: LED-, note: cathode of one string}, 3-4: VLED, 5-6: {name: LED-, note: cathode of one string}}

lvds:
  section: "4.4.1"
  links: 2
  mapping: vesa-24
  syncs: ignored
  note: The leftmost pixel goes on the O link. Both clocks have the same timing.

timing:
  section: "4.5"
  note: Per link, so 960 active clocks in a line. Blanking is the total less the active part.
  clock:         {min: 58.54, typ: 74.25, max: 98,   unit: MHz}
  refresh:       {min: 50,    typ: 60,    max: 75,   unit: Hz}
  htotal:        {min: 1050,  typ: 1100,  max: 1150}
  vtotal:        {min: 1115,  typ: 1125,  max: 1136}
  period:        {            typ: 13.47,            unit: ns}
  jitter:        {min: -2,                max: 2,    unit: "%", condition: of the clock period}
  skew:          {                        max: 400,  unit: ps}
  ssc:           {                        max: 3,    unit: "%"}
  ssc-frequency: {                        max: 200,  unit: kHz}

power-sequence:
  section: "4.6"
  note: The diagram is lost from our copy. Each interval's edges follow from its values, the notes and the
    maker's usual diagram.
    No input may float while the power is on, and the off time starts once the panel has discharged.
  intervals:
    vcc-rise:                {symbol: T1, min: 0.5, max: 10,  unit: ms}
    vcc-to-signal:           {symbol: T2, min: 0,   max: 50,  unit: ms}
    signal-to-backlight:     {symbol: T3, min: 450,           unit: ms}
    backlight-to-signal-off: {symbol: T4, min: 90,            unit: ms}
    signal-off-to-vcc:       {symbol: T5, min: 0,   max: 50,  unit: ms}
    vcc-fall:                {symbol: T6, min: 5,   max: 100, unit: ms, advice: true,
                              note: "Note 7 only suggests it, against audible noise."}
    off-time:                {symbol: T7, min: 500,           unit: ms, note: Note 4 calls this T4 by mistake.}

optics:
  section: "5.2"
  luminance:       {min: 200, typ: 250,  unit: cd/m2}
  contrast:        {min: 700, typ: 1000}
  white-variation: {min: 72,             unit: "%", basis: corrected,
                    note: "The sheet's formula is max/min x 100%, which is never under 100%. It must mean min/max."}
  fall-time:       {symbol: TR, typ: 1.5, max: 2.5, unit: ms, note: "Normally white, so TR is taken as white to black."}
  rise-time:       {symbol: TF, typ: 3.5, max: 5.5, unit: ms}
  red-x:   {typ: 0.641, tolerance: 0.03}
  red-y:   {typ: 0.338, tolerance: 0.03}
  green-x: {typ: 0.311, tolerance: 0.03}
  green-y: {typ: 0.619, tolerance: 0.03}
  blue-x:  {typ: 0.159, tolerance: 0.03}
  blue-y:  {typ: 0.059, tolerance: 0.03}
  white-x: {typ: 0.313, tolerance: 0.03}
  white-y: {typ: 0.329, tolerance: 0.03}
  gamut:   {typ: 72, unit: "%", section: "1.2"}
  viewing-horizontal:     {min: 150, typ: 170, unit: deg}
  viewing-vertical:       {min: 140, typ: 160, unit: deg}
  viewing-horizontal-low: {min: 160, typ: 178, unit: deg}
  viewing-vertical-low:   {min: 150, typ: 170, unit: deg}
  method:
    warm-up: 40 min
    uniformity: min/max
    printed: {uniformity: max/min}
    viewing-contrast: 10
    viewing-contrast-low: 5
    instruments: [USB2000]
    geometry:
      basis: assumed
      note: The sheet says nine points with 5 at the centre; the figure that places them is lost.
      points: [[0.1, 0.1], [0.5, 0.1], [0.9, 0.1],
               [0.1, 0.5], [0.5, 0.5], [0.9, 0.5],
               [0.1, 0.9], [0.5, 0.9], [0.9, 0.9]]
  conditions:
    section: "5.1"
    ambient:      {typ: 25, tolerance: 2,    unit: C}
    humidity:     {typ: 50, tolerance: 10,   unit: "%"}
    led-current:  {typ: 65, tolerance: 1.95, unit: mA}
    vcc:          5 V
    dimming-duty: 100%
    driver: CMI 35-D065452

labels:
  section: "8"
  factory-ids: {GEMN: TWCMI, LEOO: NBCMI, CANO: NBCME, CAPG: NHCMI}
  note: Our copy reads TWCM1 and NHCM1, with a digit for the I of CMI. The two barcodes count days in
    different alphabets.
  layouts:
    serial:
      description: the maker's barcode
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
    customer:
      description: the customer's barcode
      fields:
        - {name: supplier,   fixed: CM, meaning: Chimei Innolux}
        - {name: model-code, fixed: N6J21, meaning: M236HGJ-L21}
        - {name: revision,   groups: {1-9: non-ZBD, A-Z: ZBD}}
        - name: source-driver
          codes: &driver-ics {1: Century, 2: CLL, 3: Demos, 4: Epson, 5: Fujitsu, 6: Himax, 7: Hitachi, 8: Hynix,
            9: LDI, A: Matsushita, B: NEC, C: Novatec, D: OKI, E: Philips, F: Renesas, G: Samsung, H: Sanyo,
            I: Sharp, J: TI, K: Topro, L: Toshiba, M: Windbond, Q: ILITEK, Y: Fiti, Z: none}
        - {name: gate-driver, codes: *driver-ics}
        - {name: cell-site,  codes: {TN: "Tainan, Taiwan", CN: "Ningbo, China", SC: "Hsinchu, Taiwan"}}
        - {name: cell-line,  alphabet: 1-9 A-Z}
        - {name: site,       codes: {TN: "Tainan, Taiwan", NP: "Ningbo, China", SH: "Shenzhen, China"}}
        - {name: line,       alphabet: 1-9 A-Z}
        - {name: year,       alphabet: 0-9}
        - {name: month,      counts: 1-9 A-C}
        - {name: day,        counts: 1-9 A-V}
        - {name: sequence,   length: 4, alphabet: 0-9 A-H J-N P-Z, usual: 0-9}

reliability:
  section: "6"
  note: A unit passes with a normal image, no obvious unevenness and no line defect, two hours or more after
    it is back at room temperature.
  tests:
    damp-heat:      {ambient: 50 C, humidity: 80%, duration: 240 h}
    hot-operation:  {ambient: 50 C,  duration: 240 h}
    cold-operation: {ambient: 0 C,   duration: 240 h}
    hot-storage:    {storage: 60 C,  duration: 240 h}
    cold-storage:   {storage: -20 C, duration: 240 h}
    thermal-shock:  {cycles: 100, condition: 30 min at -20 C and 30 min at 60 C}
    on-off:         {ambient: 25 C, on-time: 10 s, off-time: 10 s, cycles: 30000}
    vibration:      {condition: "not operating; 1.5 Grms, half sine, 10-300 Hz, 30 min on each axis"}
    shock:          {condition: "not operating; 50 G, half sine, 11 ms, once each way on each axis"}
    esd:            {condition: "150 pF and 330 ohm; 8 kV by contact and 15 kV by air, both polarities"}
    altitude:       {duration: 24 h, condition: "10,000 ft operating; 30,000 ft not operating"}

packing:
  section: "7.1"
  per-box:    13
  box-length: 620 mm
  box-width:  348 mm
  box-height: 430 mm
  box-weight: 30.7 kg
  tests: ["ISTA random vibration, 1-200 Hz: 30 min +Z, and 10 min each -Z, X and Y",
          "drops from 31 cm on 1 corner, 3 edges and 6 faces"]

errata:
  slowest-mode: The smallest totals at 50 Hz make 58.5375 MHz, just under the clock's minimum. Each limit holds
    on its own.
  test.damp-heat.wet-bulb: The damp-heat test is a stress beyond the ratings, not a condition to work in.
