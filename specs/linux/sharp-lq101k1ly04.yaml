# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "LQ101K1LY04"
compatible: "sharp,lq101k1ly04"
description: "10.1\" sharp,lq101k1ly04 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 217 mm, active-height: 136 mm}
lvds:
  links: 1
  mapping: jeida-24
  bpc: 8
  pixelclk-active: high
timing:
  clock:   {min: 60, typ: 65, max: 80, unit: MHz}
  refresh: {typ: 60.19, unit: Hz}
  htotal:  {typ: 1330}
  hfront:  {typ: 20}
  hsync:   {typ: 10}
  hback:   {typ: 20}
  vtotal:  {typ: 812}
  vfront:  {typ: 4}
  vsync:   {typ: 4}
  vback:   {typ: 4}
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
  flags: [PIXDATA_POSEDGE]
