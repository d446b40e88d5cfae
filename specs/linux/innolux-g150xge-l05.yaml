# Drafted from Linux 7.1-rc4, panel-simple.c, not from a datasheet.
format: 1
model: "G150XGE-L05"
compatible: "innolux,g150xge-l05"
description: "15.0\" innolux,g150xge-l05 from Linux 7.1-rc4"
basis: driver
resolution: {width: 1024, height: 768}
general: {active-width: 304 mm, active-height: 228 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 53.35, typ: 65, max: 80, unit: MHz}
  refresh: {typ: 59.88, unit: Hz}
  htotal:  {min: 1141, typ: 1345, max: 1601}
  hfront:  {min: 58, typ: 160, max: 288}
  hsync:   {typ: 1}
  hback:   {min: 58, typ: 160, max: 288}
  vtotal:  {min: 781, typ: 807, max: 1201}
  vfront:  {min: 6, typ: 19, max: 216}
  vsync:   {typ: 1}
  vback:   {min: 6, typ: 19, max: 216}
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
  flags: [DE_HIGH]
