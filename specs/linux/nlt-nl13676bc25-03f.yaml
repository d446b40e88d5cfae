# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "NL13676BC25-03F"
compatible: "nlt,nl13676bc25-03f"
description: "16.6\" nlt,nl13676bc25-03f from Linux 7.1-rc4"
basis: driver
resolution: {width: 1366, height: 768}
general: {active-width: 363 mm, active-height: 215 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
timing:
  clock:   {typ: 75.4, unit: MHz}
  refresh: {typ: 63.31, unit: Hz}
  htotal:  {typ: 1500}
  hfront:  {typ: 14}
  hsync:   {typ: 56}
  hback:   {typ: 64}
  vtotal:  {typ: 794}
  vfront:  {typ: 1}
  vsync:   {typ: 3}
  vback:   {typ: 22}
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
  mode: fixed
