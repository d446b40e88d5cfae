format: 1
model: VAR-1
compatible: ["acme,var-1", "acme,var"]
resolution: {width: 3840, height: 2160, basis: extracted, page: 3}
lvds: {links: 4, links-basis: assumed, mapping: vesa-30, bpc: 10, de-active: high}
supplies:
  avdd: {typ: 9.6, tolerance: 2%, unit: V}
  absolute: {avdd: {max: 15 V}}
timing:
  whole-line: true
  clock: {min: 60, typ: 74.25, max: 80, unit: MHz}
  htotal: {min: 4200, typ: 4400, max: 4600}
  vtotal: {min: 30, typ: 33.33, max: 40, unit: ms}
  hblank: {min: 1 us}
power-sequence:
  order: {backlight-without-signal: {basis: assumed}}
driver: {mode: fixed, flags: [DE_HIGH], delays: {prepare: 1 ms}}
