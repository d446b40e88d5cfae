# A serialiser in an FPGA, with made-up figures. panel-source(5) describes the keys.
format: 1
name: my-fpga
links: [1, 2]
link-clock: {max: 107 MHz}
align: {htotal: 4}
clock-tree:
  pll:
    reference: 25 MHz
    pre-divider: [1, 2]
    multiplier: {min: 2, max: 64}
    min: 400 MHz
    max: 800 MHz
  divider: [1, 2, 4]
  gives: bit-clock
