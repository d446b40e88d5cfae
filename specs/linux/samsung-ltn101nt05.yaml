# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "LTN101NT05"
compatible: "samsung,ltn101nt05"
description: "10.1\" samsung,ltn101nt05 from Linux 6.12.122"
basis: driver
resolution: {width: 1024, height: 600}
general: {active-width: 223 mm, active-height: 125 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {typ: 54.03, unit: MHz}
  refresh: {typ: 60, unit: Hz}
  htotal:  {typ: 1344}
  hfront:  {typ: 24}
  hsync:   {typ: 136}
  hback:   {typ: 160}
  vtotal:  {typ: 670}
  vfront:  {typ: 3}
  vsync:   {typ: 6}
  vback:   {typ: 61}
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
  mode: fixed
