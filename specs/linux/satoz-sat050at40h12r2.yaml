# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "SAT050AT40H12R2"
compatible: "satoz,sat050at40h12r2"
description: "5.0\" satoz,sat050at40h12r2 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 108 mm, active-height: 65 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {min: 33.3, typ: 33.3, max: 50, unit: MHz}
  refresh: {typ: 59.89, unit: Hz}
  htotal:  {min: 863, typ: 1057, max: 1240}
  hfront:  {min: 16, typ: 210, max: 354}
  hsync:   {min: 1, typ: 1, max: 40}
  hback:   {typ: 46}
  vtotal:  {min: 511, typ: 526, max: 670}
  vfront:  {min: 7, typ: 22, max: 147}
  vsync:   {min: 1, typ: 1, max: 20}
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
  source: "Linux 6.12.122, panel-simple.c"
  mode: ranges
