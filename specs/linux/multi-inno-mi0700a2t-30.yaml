# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "MI0700A2T-30"
compatible: "multi-inno,mi0700a2t-30"
description: "7.0\" multi-inno,mi0700a2t-30 from Linux 7.1-rc4"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 153 mm, active-height: 92 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-18
  bpc: 6
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {min: 26.4, typ: 33, max: 46.8, unit: MHz}
  refresh: {typ: 59.19, unit: Hz}
  htotal:  {min: 863, typ: 1056, max: 1240}
  hfront:  {min: 16, typ: 204, max: 354}
  hsync:   {min: 1, typ: 6, max: 40}
  hback:   {typ: 46}
  vtotal:  {min: 511, typ: 528, max: 670}
  vfront:  {min: 7, typ: 22, max: 147}
  vsync:   {min: 1, typ: 3, max: 20}
  vback:   {typ: 23}
power-sequence:
  intervals:
    vcc-rise: {min: 0.5, max: 10, unit: ms, basis: assumed}
    vcc-to-signal: {min: 0, max: 50, unit: ms, basis: assumed}
    signal-to-backlight: {min: 500, unit: ms, basis: assumed}
    backlight-to-signal-off: {min: 200, unit: ms, basis: assumed}
    signal-off-to-vcc: {min: 0, max: 50, unit: ms, basis: assumed}
    off-time: {min: 1000, unit: ms, basis: assumed}
driver:
  source: "Linux 7.1-rc4, panel-simple.c"
  mode: ranges
  flags: [HSYNC_LOW, VSYNC_LOW, DE_HIGH]
