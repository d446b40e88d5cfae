# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "TM070RVHG71"
compatible: "tianma,tm070rvhg71"
description: "6.9\" tianma,tm070rvhg71 from Linux 6.12.122"
basis: driver
resolution: {width: 800, height: 480}
general: {active-width: 154 mm, active-height: 86 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  de-active: high
timing:
  clock:   {min: 27.7, typ: 29.2, max: 39.6, unit: MHz}
  refresh: {typ: 59.76, unit: Hz}
  htotal:  {min: 901, typ: 929, max: 1140}
  hfront:  {min: 12, typ: 40, max: 212}
  hsync:   {min: 1, typ: 1, max: 40}
  hback:   {typ: 88}
  vtotal:  {min: 514, typ: 526, max: 603}
  vfront:  {min: 1, typ: 13, max: 88}
  vsync:   {min: 1, typ: 1, max: 3}
  vback:   {typ: 32}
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
