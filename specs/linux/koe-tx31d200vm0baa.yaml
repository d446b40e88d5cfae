# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "TX31D200VM0BAA"
compatible: "koe,tx31d200vm0baa"
description: "12.3\" koe,tx31d200vm0baa from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 480}
general: {active-width: 292 mm, active-height: 109 mm}
lvds:
  links: 1
  mapping: jeida-18
  bpc: 6
  de-active: high
timing:
  clock:   {min: 39.6, typ: 43.2, max: 48, unit: MHz}
  refresh: {typ: 59.93, unit: Hz}
  htotal:  {min: 1320, typ: 1360, max: 1400}
  hfront:  {min: 16, typ: 36, max: 56}
  hsync:   {typ: 8}
  hback:   {min: 16, typ: 36, max: 56}
  vtotal:  {min: 500, typ: 530, max: 554}
  vfront:  {min: 6, typ: 21, max: 33}
  vsync:   {typ: 8}
  vback:   {min: 6, typ: 21, max: 33}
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
  flags: [DE_HIGH]
