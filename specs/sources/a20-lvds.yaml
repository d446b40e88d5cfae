# Figures from Linux 6.12. The driver sets no limit on the clock.
format: 1
name: a20-lvds
description: Allwinner A20 LCD controller (TCON0) on LVDS
compatible: ["allwinner,sun7i-a20-tcon0"]
basis: driver
from: sun4i_tcon.c
links: [1]
mappings: [vesa-24, jeida-18]  # the driver never selects JEIDA
counts:
  hactive: {max: 4096, from: sun4i_tcon.h}
  vactive: {max: 4096, from: sun4i_tcon.h}
  htotal: {max: 8192, from: sun4i_tcon.h}
  vtotal: {max: 4095, from: sun4i_tcon.h}
clock-tree:
  from: ccu-sun4i-a10.c
  pll:  # pll-video, or its doubled output
    reference: [3 MHz, 6 MHz]
    multiplier: {min: 9, max: 127}
  gives: bit-clock
  rounds: down
devicetree:
  outputs: [tcon0_panel_out]
  overlay: |
    &de {
      status = "okay";
    };

    &tcon0 {
      pinctrl-names = "default";
      pinctrl-0 = <&lcd_lvds0_pins>;
      status = "okay";
    };

    &tcon0_out {
      #address-cells = <1>;
      #size-cells = <0>;

      tcon0_panel_out: endpoint@0 {
        reg = <0>;
        remote-endpoint = <&${panel_in}>;
      };
    };
