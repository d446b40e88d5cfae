# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "UMSH-8596MD-19T"
compatible: "urt,umsh-8596md-19t"
description: "7.0\" urt,umsh-8596md-19t from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 152 mm, active-height: 91 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  hsync-active: low
  vsync-active: low
  de-active: high
  pixelclk-active: low
timing:
  clock:   {typ: 33.26, unit: MHz}
  refresh: {typ: 59.94, unit: Hz}
  htotal:  {min: 1000, typ: 1057, max: 1057}
  hfront:  {typ: 41}
  hsync:   {min: 71, typ: 128, max: 128}
  hback:   {typ: 88}
  vtotal:  {typ: 525}
  vfront:  {typ: 10}
  vsync:   {typ: 2}
  vback:   {typ: 33}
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
  flags: [DE_HIGH, PIXDATA_NEGEDGE, HSYNC_LOW, VSYNC_LOW]
