# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "VGG644804"
compatible: "evervision,vgg644804"
description: "5.7\" evervision,vgg644804 from Linux 6.12.122"
basis: driver
resolution: {width: 640, height: 480}
general: {active-width: 115 mm, active-height: 86 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: jeida-18
  bpc: 6
  hsync-active: low
  vsync-active: low
  de-active: high
  pixelclk-active: high
timing:
  clock:   {typ: 25.175, unit: MHz}
  refresh: {typ: 59.94, unit: Hz}
  htotal:  {min: 743, typ: 800, max: 856}
  hfront:  {typ: 16}
  hsync:   {min: 5, typ: 30, max: 30}
  hback:   {min: 82, typ: 114, max: 170}
  vtotal:  {min: 521, typ: 525, max: 529}
  vfront:  {typ: 10}
  vsync:   {min: 1, typ: 3, max: 5}
  vback:   {min: 30, typ: 32, max: 34}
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
  flags: [HSYNC_LOW, VSYNC_LOW, DE_HIGH, PIXDATA_POSEDGE, SYNC_POSEDGE]
