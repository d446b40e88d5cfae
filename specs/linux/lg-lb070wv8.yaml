# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "LB070WV8"
compatible: "lg,lb070wv8"
description: "6.9\" lg,lb070wv8 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 151 mm, active-height: 91 mm}
lvds:
  links: 1
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {min: 31.95, typ: 33.26, max: 34.6, unit: MHz}
  refresh: {typ: 59.99, unit: Hz}
  htotal:  {typ: 1056}
  hfront:  {typ: 88}
  hsync:   {typ: 80}
  hback:   {typ: 88}
  vtotal:  {typ: 525}
  vfront:  {typ: 10}
  vsync:   {typ: 25}
  vback:   {typ: 10}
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
