# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "CLAA070WP03XG"
compatible: "chunghwa,claa070wp03xg"
description: "7.0\" chunghwa,claa070wp03xg from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 1280}
general: {active-width: 94 mm, active-height: 150 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  hsync-active: low
  vsync-active: low
  de-active: high
timing:
  clock:   {typ: 66.77, unit: MHz}
  refresh: {typ: 57, unit: Hz}
  htotal:  {typ: 899}
  hfront:  {typ: 49}
  hsync:   {typ: 33}
  hback:   {typ: 17}
  vtotal:  {typ: 1303}
  vfront:  {typ: 1}
  vsync:   {typ: 7}
  vback:   {typ: 15}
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
  flags: [NVSYNC, NHSYNC]
