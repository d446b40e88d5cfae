# Figures from Linux 6.12. The driver sets no limit on the clock.
format: 1
name: a64-lvds
description: Allwinner A64 LCD controller (TCON0) on LVDS
compatible: ["allwinner,sun50i-a64-tcon-lcd"]
basis: driver
from: sun4i_tcon.c
links: [1]
mappings: [vesa-24, jeida-18]  # the driver never selects JEIDA
counts:
  hactive: {max: 4096, from: sun4i_tcon.h}
  vactive: {max: 4096, from: sun4i_tcon.h}
  htotal: {max: 8192, from: sun4i_tcon.h}
  vtotal: {max: 4095, from: sun4i_tcon.h}
# No clock tree: the clock comes through two PLLs in a row, the first of which HDMI shares (ccu-sun50i-a64.c),
# so only the board's clk_summary shows what comes out.
devicetree:
  outputs: [tcon0_panel_out]
  overlay: |
    &de {
      status = "okay";
    };

    &pio {
      lcd_lvds_pins: lcd-lvds-pins {
        pins = "PD12", "PD13", "PD14", "PD15", "PD16", "PD17", "PD18", "PD19", "PD20", "PD21";
        function = "lvds0";
      };
    };

    &tcon0 {
      pinctrl-names = "default";
      pinctrl-0 = <&lcd_lvds_pins>;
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
