# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "CLAA101WB01"
compatible: "chunghwa,claa101wb01"
description: "10.1\" chunghwa,claa101wb01 from Linux 6.12.122"
basis: driver
resolution: {width: 1366, height: 768}
general: {active-width: 223 mm, active-height: 125 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {typ: 69.3, unit: MHz}
  refresh: {typ: 58.5, unit: Hz}
  htotal:  {typ: 1466}
  hfront:  {typ: 48}
  hsync:   {typ: 32}
  hback:   {typ: 20}
  vtotal:  {typ: 808}
  vfront:  {typ: 16}
  vsync:   {typ: 8}
  vback:   {typ: 16}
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
