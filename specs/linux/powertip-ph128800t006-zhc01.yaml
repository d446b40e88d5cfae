# Drafted from Linux 6.12.122, panel-simple.c, not from a datasheet.
format: 1
model: "PH128800T006-ZHC01"
compatible: "powertip,ph128800t006-zhc01"
description: "10.0\" powertip,ph128800t006-zhc01 from Linux 6.12.122"
basis: driver
resolution: {width: 1280, height: 800}
general: {active-width: 216 mm, active-height: 135 mm}
lvds:
  links: 1
  links-basis: assumed  # from the clock
  mapping: vesa-24
  bpc: 8
  hsync-active: high
  vsync-active: high
  de-active: high
timing:
  clock:   {typ: 66.5, unit: MHz}
  refresh: {typ: 58.99, unit: Hz}
  htotal:  {typ: 1368}
  hfront:  {typ: 12}
  hsync:   {typ: 20}
  hback:   {typ: 56}
  vtotal:  {typ: 824}
  vfront:  {typ: 1}
  vsync:   {typ: 3}
  vback:   {typ: 20}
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
  flags: [PHSYNC, PVSYNC]
